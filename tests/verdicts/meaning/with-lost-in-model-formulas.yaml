# with(...) reaches other points and parameters from inside a point, a start or an equation.
models:
  m:
    parameters: {v: 0.5}
    equations: {S: 1 - v - S}
    initial: {S: "with(E0.S, v = 0)"}
    until: 1
    points:
      E0: {S: 1 - v}
      Before: {S: "with(E0.S, v = 0)"}
      Slope: {S: "derivative(E0.S, v)"}
  n:
    parameters: {a: 1, b: 2*a}
    equations: {y: "(with(b, a = 3) - 4)*y"}
    points: {Z: {y: 0}}
content:
  - {claim: point, holds: Before.S == 0.5, expect: refuted}   # it is 1
  - {claim: slope, holds: Slope.S == 0, expect: refuted}      # it is -1
  - {claim: start, holds: S(0) == 1}                          # true
  - {claim: stable, model: n, holds: stable(Z), expect: refuted}   # y' = 2y
  - {claim: rate, model: n, for_all: y, holds: rate(y) == 2*y, expect: proved}
