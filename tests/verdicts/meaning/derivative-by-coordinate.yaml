# The derivative of E1.S^2 by E1.S is 2*E1.S, which is positive.
models:
  m:
    parameters: {beta: 0.5, gamma: 0.25}
    equations: {S: gamma*I - beta*S*I, I: beta*S*I - gamma*I}
    points: {E1: {S: gamma/beta, I: 1 - gamma/beta}}
content:
  - {claim: square, for_all: "beta, gamma > 0", holds: "derivative(E1.S^2, E1.S) == 0", expect: inconclusive}
