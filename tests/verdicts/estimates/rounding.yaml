models:
  # Each starts exactly at an unstable equilibrium and stays there, which floats cannot show.
  allee: {parameters: {a: 0.1, b: 0.2}, equations: {y: 5*y*(y - a - b)*(1 - y)}, initial: {y: a + b}, until: 100}
  empty: {parameters: {a: 0.1, b: 0.2}, equations: {y: (y + a + b - 0.3)*(1 - y^2)}, initial: {y: 0}, until: 100}
  # The solution is x = t + 1, y = t^1.2 + 0.5, z = t^1.8 + 0.3. The root is defined only from the very start on.
  edge:
    order: {x: 0.5, y: 0.2, z: 0.6}
    equations:
      x: (((y - 0.5)*(z - 0.3))^(1/6) + sqrt(t))/sqrt(pi)
      y: Gamma(2.2)*(x - 1)
      z: Gamma(2.8)/Gamma(2.2)*(y - 0.5)
    initial: {x: 1, y: 0.5, z: 0.3}
    until: 5
content:
  - {claim: rounded-start, model: allee, holds: y(100) > 0.2, expect: inconclusive}
  - {claim: rounded-constants, model: empty, holds: abs(y(100)) < 0.1, expect: inconclusive}
  - {claim: before-it-has-grown, model: allee, holds: abs(y(5) - 0.3) < 1e-6}
  - {claim: on-the-edge, model: edge, holds: x(5) ~ 6.00000}
  - {claim: on-the-edge-by-pece, model: edge, solver: {method: pece, steps: 2000}, holds: abs(x(5) - 6) < 0.05}
