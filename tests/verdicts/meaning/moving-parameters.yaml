models:
  m:
    parameters: {a: 2, c: 1}
    equations: {x: a - c*x}
    initial: {x: 1}
    until: 5
    points:
      E: {near: {x: 1.5}}
content:
  # With c = x the rate is 2 - x^2.
  - {claim: a-point-follows-them, with: {c: x}, holds: abs(E.x - sqrt(2)) < 1e-9}
  - {claim: no-derivative-by-one, with: {c: 1 + t, t: 1}, holds: "derivative(x(2), c) < 0", expect: inconclusive}
  - {claim: the-nearest-start-wins, with: {x(0): 7}, holds: "abs(with(x(3), x = 2) - 2) < 1e-6"}
  # At E = a/c the partial derivative of a - c*x by c is -a/c. The point does not move under it.
  - {claim: a-point-is-computed-first, holds: "abs(with(derivative(rate(x), c), E) + 2) < 1e-9"}
  - {claim: with-the-values-beside-it, holds: "abs(with(x, E, c = 4) - 0.5) < 1e-9"}
