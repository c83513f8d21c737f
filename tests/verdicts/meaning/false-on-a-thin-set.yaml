# The first has a zero eigenvalue at a = 0 alone. The sides of the second meet within 1e-9 of a corner.
models:
  m:
    parameters: {a: 1}
    order: 1.5
    equations: {x: -a^2*x + a*y, y: a*x - (a^2 + 2)*y}
    points:
      E: {x: 0, y: 0}
content:
  - {claim: one-value, for_all: -2 < a <= 3, holds: stable(E), expect: inconclusive}
  - {claim: near-a-corner, for_all: [1 < u <= 3, 0 < w < 1], holds: u*w*(u + w) - u - w != -2.999999999, expect: refuted}
