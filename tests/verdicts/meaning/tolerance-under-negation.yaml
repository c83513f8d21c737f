# All are true. An allowance would make each of them stronger, and false.
content:
- claim: tolerance-under-negation-1
  for_all: x > 0
  holds: exp(x) != 1
  expect: holds
- claim: tolerance-under-negation-2
  for_all: x > 1
  holds: not (sqrt(x) <= 1)
  expect: holds
- claim: tolerance-under-negation-3
  for_all: b, g > 0
  holds: (sqrt(b/g) <= 1) == (b <= g)
  expect: holds
