# False: for p <= 1, I tends to 0. Only `using` names W, and it "never changes what is claimed".
title: using-narrows-the-claim
models:
  m: {parameters: {k: 1, p: 2}, equations: {I: (p-1)*I - k*I^2}, initial: {I: 1}, points: {W: {where: I > 0}}}
content:
  - {claim: plain, for_all: "k, p > 0", holds: p > 1, using: I - W.I, expect: refuted}
