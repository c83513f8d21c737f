# False as a claim of existence: for k <= 0 there is no positive equilibrium. Naming E makes the count vacuous there.
title: existence-assumes-itself
models:
  m: {parameters: {k: 1}, equations: {x: k - x}, points: {E: {where: x > 0}}}
content:
  - {claim: c, for_all: -1 <= k <= 1, holds: [equilibria(x > 0) == 1, stable(E)], expect: refuted}
