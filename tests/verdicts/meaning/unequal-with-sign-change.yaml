# The difference is continuous and takes both signs.
content:
- claim: unequal-with-sign-change-1
  for_all: 0 < x < 1
  holds: cos(x) != x
  tolerance: 0
  expect: refuted
