# The rate ln(u) is undefined at u = -1, so there is no Jacobian.
models:
  g: {equations: {u: ln(u)}, points: {G: {u: -1}}}
content:
  - {claim: entry, holds: "jacobian(G, u, u) == -1", expect: inconclusive}
  - {claim: trace, holds: trace(G) < 0, expect: inconclusive}
  - {claim: eigenvalue, holds: "re(eigenvalue(G, 1)) < 0", expect: inconclusive}
