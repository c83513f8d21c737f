# Neither value is defined.
content:
- claim: infinity-arithmetic-1
  holds: inf/inf == 0
  expect: inconclusive
- claim: infinity-arithmetic-2
  holds: 0*inf == 0
  expect: inconclusive
