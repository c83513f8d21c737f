# Not true on the whole domain: at k = 0 the rate, and so the count, is undefined.
title: count-of-undefined-rates
models:
  m: {parameters: {k: 1}, equations: {x: 1 + x/k^2}}
content:
  - {claim: c, for_all: 0 <= k <= 1, holds: equilibria(x > 0) == 0, expect: inconclusive}
