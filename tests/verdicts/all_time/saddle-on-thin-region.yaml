# True: the region is the half-axis y = 0, x > 0, on which x = x0*exp(-t) tends to Z.
title: saddle-on-thin-region
models:
  m: {equations: {x: -x, y: y}, points: {Z: {x: 0, y: 0}}}
content:
  - {claim: c, holds: "attracts(Z, x > 0 and y >= 0 and x*y == 0)", expect: holds}
