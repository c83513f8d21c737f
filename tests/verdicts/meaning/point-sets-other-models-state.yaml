# At A and B, a.S is 1 and b.S is 7.
models:
  a: {equations: {S: 1 - S}, points: {A: {S: 1}}}
  b: {equations: {S: 7 - S}, points: {B: {S: 7}}}
content:
  - {claim: both, with: [A, B], holds: a.S == b.S, expect: inconclusive}
