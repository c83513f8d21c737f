# False at the closed end alone.
content:
- claim: irrational-closed-end-1
  for_all: 0 <= x <= sqrt(2)
  holds: x^2 < 2
  expect: inconclusive
