# E0.S is v, and v = t, so I' = (t - 1)*I: I = exp(t^2/2 - t), which is 1 at t = 2 and grows without bound.
models:
  m:
    parameters: {v: 0.5}
    equations: {S: v - S}
    points: {E0: {S: v}}
  n:
    equations: {I: (m.E0.S - 1)*I}
    initial: {I: 1}
    until: 4
    points: {Z: {I: 0}}
content:
  - {claim: control, with: {v: t}, for_all: t > 0, holds: "derivative(E0.S, t) == 1", expect: proved}
  - {claim: stable, model: n, with: {v: t, t: 0}, holds: stable(Z), expect: inconclusive}
  - {claim: solution, model: n, with: {v: t, t: 0}, holds: I(4) < 1, expect: inconclusive}
  - {claim: range, model: n, with: {v: t}, for_all: 0 <= t <= 4, holds: I(t) == exp(t^2/2 - t), expect: inconclusive}
