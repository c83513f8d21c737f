# At d = 2 the point P does not exist.
models:
  m:
    parameters: {d: 1}
    equations: {I: -d*I, R: d*I}
    infections: {I: 0}
    points: {P: {I: 0, R: 1/(d - 2)}}
content:
  - {claim: equilibrium, for_all: d > 0, holds: equilibrium(P), expect: inconclusive}
  - {claim: trace, with: {d: 2}, holds: trace(P) == -2, expect: inconclusive}
  - {claim: r0, with: {d: 2}, holds: reproduction_number(P) == 0, expect: inconclusive}
