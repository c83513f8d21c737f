# Each is false at the second member.
content:
- claim: irrational-set-member-1
  for_all: x in {1, sqrt(2)}
  holds: x < 1.2
  expect: refuted
- claim: irrational-set-member-2
  for_all: x in {0, pi/2}
  holds: sin(x) < 0.9
  expect: refuted
