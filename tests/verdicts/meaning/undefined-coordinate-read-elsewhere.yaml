# At d = 2 neither point exists. R is read by an uninfected rate only, and h by a branch that is not taken.
models:
  m:
    parameters: {d: 1}
    equations: {I: 2*I - I, R: I - R}
    infections: {I: 2*I}
    points: {P: {I: 0, R: 1/(d - 2)}}
  n:
    parameters: {d: 1}
    equations: {w: "-w + if(w > 1, h, 0)", h: -w}
    points: {G: {w: 0, h: 1/(d - 2)}}
content:
  - {claim: r0, with: {d: 2}, holds: reproduction_number(P) > 1, expect: inconclusive}
  - {claim: equilibrium, model: n, for_all: d > 0, holds: equilibrium(G), expect: inconclusive}
  - {claim: placed, with: {d: 2}, holds: "with(I, P) == 0", expect: inconclusive}
