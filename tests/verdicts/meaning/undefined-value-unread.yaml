# Arguments and the values in with(...) are computed first, and 1/x is undefined at 0.
models:
  m: {parameters: {beta: 1, gamma: 2}, equations: {I: (beta - gamma)*I}}
define:
  pick(a, b): if(a > 0, a, b)
  hidden(u): with(u, u = 1)
content:
  - {claim: branch, for_all: x, holds: "pick(1, 1/x) == 1", expect: inconclusive}
  - {claim: shadowed, for_all: x, holds: "hidden(1/x) == 1", expect: inconclusive}
  - {claim: with, for_all: x, holds: "with(gamma, beta = 1/x) == 2", expect: inconclusive}
