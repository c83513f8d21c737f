# False: b.N is b's parameter, 1. In a, N = 2 is an equilibrium above it, and N' = k > 0 at N = 1, so the region is left.
title: region-captures-other-models-parameter
models:
  a: {parameters: {k: 1}, equations: {N: k*(2 - N)}}
  b: {parameters: {N: 1}, equations: {I: -I/N}}
content:
  - {claim: region, model: a, for_all: k > 0, holds: invariant(N >= 0 and N <= b.N), expect: refuted}
