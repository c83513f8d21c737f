# x(50) is a number, close to 1, and -(x - 1)^2 rises along the flow.
models:
  m:
    equations:
      x: x*(1 - x)
    initial:
      x: 0.5
    until: 50
content:
- claim: flow-derivative-with-solution-1
  for_all: 0.1 < x < 0.9
  holds: derivative(-(x - x(50))^2, t) <= 0
  expect: refuted
- claim: flow-derivative-with-solution-2
  for_all: 0.1 < x < 0.9
  holds: derivative((x - x(50))^2, t) < 0
  expect: holds
