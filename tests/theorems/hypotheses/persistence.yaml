title: Persistence, and counts of equilibria
models:
  sir:
    parameters: {b: 3, g: 1, q: 1}
    equations: {S: 1 - b*S*I - S, I: b*S*I - (g + 1)*I, V: -V}
    define: {R0: b/(g + 1)}
    points: {E0: {S: 1, I: 0, V: 0}}
  cycles:
    equations: {I: I*(1 - X), X: X*(I - 1)}
  strains:
    parameters: {b1: 4, b2: 3}
    equations: {S: 1 - S*(b1*I1 + b2*I2) - S, I1: b1*S*I1 - 2*I1, I2: b2*S*I2 - 2*I2}
  bistable:
    equations: {S: -S*(S - 1)*(S - 4) - S*I, I: S*I - 2*I}
  twice:
    parameters: {a: 0.1, r: 1}
    equations: {I: I*(r*I*(1 - I) - a)}
  quadratic:
    parameters: {b: 1, c: 1}
    equations: {I: b*I - I + c*I^2 - I^3}
    points: {Z: {I: 0}}
content:
  - {claim: true-persistence, for_all: &rates "b, g > 0", given: R0 > 1, holds: persists(I), expect: proved}
  - {claim: no-growth, for_all: *rates, given: R0 >= 0.9, holds: persists(I)}
  - {claim: starts-on-the-face, for_all: *rates, given: R0 > 1, holds: "persists(I, S > 0 and I >= 0 and V >= 0)"}
  - {claim: another-state, for_all: *rates, given: R0 > 1, holds: persists(V)}
  - {claim: function-vanishes, for_all: *rates, given: R0 > 1, holds: persists(I*V)}
  - {claim: no-absorbing-set, model: cycles, holds: persists(I)}
  - {claim: reducible-block, model: strains, holds: persists(I2)}
  - {claim: second-point-on-the-face, model: bistable, holds: persists(I)}
  - {claim: true-count, for_all: *rates, given: R0 > 1, holds: equilibria(I > 0) == 1, expect: proved}
  - {claim: none-below, for_all: *rates, holds: equilibria(I > 0) == 1}
  - {claim: one-above, for_all: *rates, holds: equilibria(I > 0) == 0}
  - {claim: the-free-one-counts, for_all: *rates, given: R0 > 1, holds: equilibria(I >= 0) == 1}
  - {claim: two-of-them, model: twice, for_all: "a, r > 0", holds: equilibria(I > 0) <= 1}
  - {claim: a-continuum, model: strains, with: {b2: b1}, for_all: b1 > 2, holds: equilibria(I1 > 0) <= 1}
  - {claim: true-direction, model: quadratic, for_all: c > 0, holds: "backward(Z, b)", expect: proved}
  - {claim: other-direction, model: quadratic, for_all: c > 0, holds: "forward(Z, b)"}
  - {claim: degenerate-direction, model: quadratic, for_all: c >= 0, holds: "backward(Z, b)"}
