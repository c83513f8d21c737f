# False: I(t) > 0 at every t, so 0^I is always 0 and its limit is 0.
title: age-limit-of-power
models:
  m: {parameters: {k: 1}, infection_age: {max_age: 5, transmission: k, removal: 1}, initial: {S: 1, I: 0.1}, until: 20}
content:
  - {claim: c, holds: limit(0^I) == 1, expect: inconclusive}
