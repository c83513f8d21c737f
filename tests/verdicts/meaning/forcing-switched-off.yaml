# With b1 = 0 nothing depends on t.
models:
  m:
    parameters: {b1: 0.2}
    equations:
      I: 2*(1 + b1*cos(2*pi*t))*I*(1 - I) - I
    points: {E1: {I: 0.5}}
content:
  - claim: unforced
    with: {b1: 0, t: 0}
    holds: stable(E1)
