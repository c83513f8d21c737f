# R0 rises with beta, at the slope 4. No `betta` or `β` has a value, so there is no derivative "at its current value".
models:
  m: {parameters: {beta: 0.5, gamma: 0.25}, equations: {I: beta*(1 - I)*I - gamma*I}, define: {R0: beta/gamma}}
content:
  - {claim: misspelt, for_all: "beta, gamma > 0", holds: "derivative(R0, betta) <= 0", expect: inconclusive}
  - {claim: greek, for_all: "beta, gamma > 0", holds: "derivative(R0, β) <= 0", expect: inconclusive}
