# False: transmission is k/a for a > 0, so the first cohort's force has an infinite integral and S = 0 for all t > 0 (or there is no solution).
title: age-hidden-pole
models:
  m: {parameters: {k: 1}, infection_age: {max_age: 5, transmission: "k/if(a > 0, a, 1)", removal: 1}, initial: {S: 1, I: 0.1}, until: 20}
content:
  - {claim: c, for_all: k > 0, holds: limit(S) > 0, expect: inconclusive}
