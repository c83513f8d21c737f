# It is unclear whether the other model's k moves too.
models:
  m: {parameters: {k: 1}, equations: {x: -k*x}}
  n: {parameters: {k: 3}, equations: {y: -k*y}}
content:
  - {claim: product, holds: "derivative(k*n.k, k) == 2", expect: inconclusive}   # 3 (4 if both move)
  - {claim: other, holds: "derivative(m.k^2, n.k) == 6", expect: inconclusive}   # 0 (2 if both move)
