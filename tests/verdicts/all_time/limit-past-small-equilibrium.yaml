# True: a scalar solution cannot cross the equilibrium 15 + sqrt(125) = 26.18, and tends to it from above.
title: limit-past-small-equilibrium
models:
  m: {parameters: {h: 1}, order: 0.9, equations: {x: -x + 30*x^2/(100+x^2)}, initial: {x: 1000000}}
content:
  - {claim: c, holds: limit(x) > 1, expect: holds}
