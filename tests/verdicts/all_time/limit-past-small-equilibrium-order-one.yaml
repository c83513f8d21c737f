# True: x falls to the equilibrium e*(3 + sqrt(5))/2 > 0, and cannot cross it.
title: limit-past-small-equilibrium-order-one
models:
  m: {parameters: {e: 1e-11}, equations: {x: -x + 3*e*x^2/(e^2+x^2)}, initial: {x: 1}}
content:
  - {claim: c, holds: limit(x) > 0, expect: holds}
