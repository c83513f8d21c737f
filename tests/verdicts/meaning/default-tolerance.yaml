# All are false. The second is an `==` that misses by less than the default tolerance.
content:
- claim: default-tolerance-1
  for_all: 0 < x < 0.0001
  holds: exp(x) <= 1 + x
  expect: refuted
- claim: default-tolerance-2
  for_all: 20 <= x <= 30
  holds:
  - 1 - exp(-x) == 1
  - 1 - exp(-x) < 1
  expect: holds
- claim: default-tolerance-3
  holds: max(200000000, 0) + 10 == 200000000
  expect: refuted
- claim: default-tolerance-4
  holds: exp(20) + 10 - exp(20) <= 0
  expect: refuted
