# The solution of y' = -t*y is exp(-t^2/2). That of y' = -exp(-t)*y tends to y(0)/e, not 0.
models:
  m:
    parameters:
      k: 1
    equations:
      y: -k*y
    initial:
      y: 1
    until: 5
    points:
      E:
        y: 0
content:
- claim: with-time-1
  with:
    k: t
  for_all: 0 <= t <= 2
  holds: y(t) == exp(-t^2/2)
  expect: holds
- claim: with-time-2
  with:
    k: t
  for_all: 0 <= t <= 2
  holds: y(t) == exp(-t^2)
  expect: refuted
- claim: with-time-3
  with:
    k: exp(-t)
  for_all: t >= 0
  holds: stable(E)
  expect: inconclusive
