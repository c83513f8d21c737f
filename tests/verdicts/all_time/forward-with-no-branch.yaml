# False: in m the rate is negative but at I = 0, p = 1 (discriminant 1 - 4k^2 < 0). In n every equilibrium has S = p, so I = 0. Neither has an endemic branch.
title: forward-with-no-branch
models:
  m: {parameters: {k: 1, p: 2}, equations: {I: (p-1)*I - k*I^2 - k*(p-1)^2}, points: {E: {I: 0}}}
  n: {parameters: {k: 1, p: 2}, equations: {S: p - S, I: (p-S)*I - k*I^2}, points: {G: {S: 1, I: 0}}}
content:
  - {claim: second-order, model: m, for_all: k > 1, holds: "forward(E, p)", expect: inconclusive}
  - {claim: other-state, model: n, for_all: k > 0, holds: "forward(G, p)", expect: inconclusive}
