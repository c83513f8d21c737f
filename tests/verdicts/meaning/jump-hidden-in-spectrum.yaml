# R0 is 2 at a = 0 and 1/2 elsewhere, and the eigenvalue is R0 - 1. So the first two functions are 2*a for every a, with slope 2, not 1. The third jumps at a = 0.
models:
  m:
    parameters: {a: 0}
    equations: {I: "if(a == 0, 2, 0.5)*I - I"}
    infections: {I: "if(a == 0, 2, 0.5)*I"}
    points: {E: {I: 0}}
content:
  # False. `refuted` would do too.
  - {claim: r0, holds: "derivative(a*if(reproduction_number(E) > 1, 1, 2), a) == 1", expect: inconclusive}
  - {claim: eigenvalue, holds: "derivative(a*if(re(eigenvalue(E, 1)) > 0, 1, 2), a) == 1", expect: inconclusive}
  - {claim: step, for_all: [-1 < a < 1], holds: "derivative(if(reproduction_number(E) > 1, 1, 0), a) == 0", expect: inconclusive}
