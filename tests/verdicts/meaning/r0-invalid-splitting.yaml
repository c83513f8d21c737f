# With the inferred splitting V = -0.4, which is no M-matrix. X is not an equilibrium.
models:
  m:
    parameters:
      beta: 0.1
      gamma: 0.1
      p: 0.5
    equations:
      S: 1 - S - beta*S*I
      I: beta*S*I + p*I - gamma*I
    points:
      E0:
        S: 1
        I: 0
      X:
        S: 0.3
        I: 7
content:
- claim: r0-invalid-splitting-1
  holds:
  - reproduction_number(E0) < 1
  - unstable(E0)
  expect: inconclusive
- claim: r0-invalid-splitting-2
  holds: reproduction_number(X) < 1
  expect: inconclusive
