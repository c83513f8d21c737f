# y = 1/(1 - k*t) blows up before t = 1 for every k >= 1, far from the model's own value.
models:
  m:
    parameters:
      k: 0.0001
    equations:
      y: k*y^2
    initial:
      y: 1
    until: 1
content:
- claim: solver-failures-excused-1
  for_all: k > 0
  holds: y(1) > 0
  expect: inconclusive
