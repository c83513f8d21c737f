# The endemic state 1 - gamma/beta is stable throughout, though from the guess Newton's method falls to 0 at beta = 1.
models:
  m:
    parameters:
      beta: 0.5
      gamma: 0.4
    equations:
      I: beta*(1 - I)*I - gamma*I
    points:
      E1:
        near:
          I: 0.2
content:
- claim: near-wrong-equilibrium-1
  for_all: 0.5 <= beta <= 2
  holds: stable(E1)
  expect: holds
