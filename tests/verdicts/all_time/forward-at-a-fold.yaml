# False: E is an equilibrium at p = 1 alone, which is a fold. Near there I > 0 needs p - 1 = -k*I^2/(1 - I) < 0, the side where E's eigenvalue p - 1 is negative.
title: forward-at-a-fold
models:
  m: {parameters: {k: 1, p: 2}, equations: {I: (p-1)*I - k*I^2 - (p-1)}, points: {E: {I: 0}}}
content:
  - {claim: c, for_all: k > 0, holds: "forward(E, p)", expect: inconclusive}
