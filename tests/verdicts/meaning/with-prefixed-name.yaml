# A name with a prefix cannot be set, and the setting must not be passed over.
models:
  m: {parameters: {r: 1}, equations: {x: r - x}, points: {E: {x: r}}}
  n: {parameters: {k: 3}, equations: {y: -k*y}}
content:
  - {claim: parameter, holds: "with(n.k^2, n.k = 5) == 9", expect: inconclusive}
  - {claim: parameter-true, holds: "with(n.k^2, n.k = 5) == 25", expect: inconclusive}
  - {claim: coordinate, holds: "with(E.x, E.x = 5) == 1", expect: inconclusive}
