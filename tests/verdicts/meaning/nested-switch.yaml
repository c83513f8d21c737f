# For every I > 0 the growth rate near 0 is 4, and the rate has no derivative at 0.
models:
  m:
    equations:
      I: b*I*(1 - I) - I
    define:
      alarm: if(I > 0, 1, 0)
      b: if(alarm == 1, 5, 0.5)
    points:
      E:
        I: 0
content:
- claim: nested-switch-1
  holds: stable(E)
  expect: inconclusive
