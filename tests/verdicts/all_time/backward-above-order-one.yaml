# False: at order 1.9 the eigenvalues -1 +- 5i (argument 101 degrees < 171) make Z unstable for every b, so no side is stable.
title: backward-above-order-one
models:
  m: {parameters: {b: 1}, order: 1.9, equations: {x: (b-1)*x + x^2, u: -(u-1) - 5*(v-1), v: 5*(u-1) - (v-1)}, points: {Z: {x: 0, u: 1, v: 1}}}
content:
  - {claim: c, holds: "backward(Z, b)", expect: inconclusive}
