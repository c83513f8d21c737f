# Not true: I(t) > 0 at every t, so sqrt(-I) is nowhere defined and has no limit.
title: age-limit-undefined
models:
  m: {parameters: {k: 1}, infection_age: {max_age: 5, transmission: k, removal: 1}, initial: {S: 1, I: 0.1}, until: 20}
content:
  - {claim: c, for_all: k > 0, holds: limit(sqrt(-I)) == 0, expect: inconclusive}
