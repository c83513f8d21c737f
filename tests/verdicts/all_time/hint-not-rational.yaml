# All false: every start in (0, 1) falls to 0. The hint is 2 - ln(x), which rises, but abs(2/x) passes for a constant.
title: hint-not-rational
models:
  m: {parameters: {k: 1}, equations: {x: -k*x*(x-1)^2}, initial: {x: 0.5}, points: {E: {x: 1}}}
content:
  - {claim: stability, for_all: k > 0, holds: globally_stable(E), using: x*abs(2/x) - ln(x), expect: refuted}
  - {claim: end, for_all: k > 0, holds: limit(x) == 1, using: x*abs(2/x) - ln(x), expect: refuted}
  - {claim: persistence, for_all: k > 0, holds: persists(x), using: x*abs(2/x) - ln(x), expect: refuted}
