# True: 0 < x' <= 1e20*x, so every positive solution exists for all time and stays positive.
title: false-blow-up
models:
  m: {equations: {x: x^2/(1 + x/1e20)}}
content:
  - {claim: c, holds: invariant(x > 0), expect: holds}
