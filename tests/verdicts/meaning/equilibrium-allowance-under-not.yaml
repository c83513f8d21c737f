# The rate is -1e-8 at G and -1e-70 at K, so neither is an equilibrium.
models:
  m: {equations: {y: Gamma(2) - y}, points: {G: {y: 1.00000001}}}
  n: {parameters: {r: 1}, equations: {z: sqrt(4*r) - z}, points: {K: {z: 2 + 1e-70}}}
content:
  - {claim: estimated-not, holds: not equilibrium(G)}
  - {claim: estimated-if, holds: "if(equilibrium(G), 1, 0) == 1", expect: refuted}
  - {claim: closed-not, holds: not equilibrium(K)}
  - {claim: closed-equivalence, holds: "equilibrium(K) == (1 < 2)", expect: refuted}
