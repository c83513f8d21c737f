# caputo is defined for 0 < q <= 2 only.
models:
  m: {parameters: {q: 1}, order: q, equations: {S: -S}}
content:
  - {claim: negative, for_all: [S, q < 0], holds: "caputo(S, t, q) == -S", expect: inconclusive}
