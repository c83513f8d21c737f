# (S + V)' = 0.1, so there is no equilibrium.
models:
  m:
    equations:
      S: 0.1 - 0.1*S + 0.05*V
      V: 0.1*S - 0.05*V
    points:
      E:
        near:
          S: 7e8
          V: 1.4e9
content:
- claim: near-no-equilibrium-1
  holds: equilibrium(E)
  expect: inconclusive
