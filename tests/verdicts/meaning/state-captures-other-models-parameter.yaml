# m.N is m's parameter, 5, also in the equation of n's state N.
models:
  m: {parameters: {N: 5}, equations: {S: N - S}}
  n: {equations: {N: m.N - N}, initial: {N: 1}, until: 10, points: {Z: {N: 7}, K: {N: 5}}}
content:
  - {claim: equilibrium, model: n, holds: equilibrium(Z), expect: refuted}        # the rate is -2
  - {claim: slope, model: n, holds: "jacobian(K, N, N) == 0", expect: refuted}    # it is -1
  - {claim: grows, model: n, holds: N(10) > 4}                                    # it is 4.9998
