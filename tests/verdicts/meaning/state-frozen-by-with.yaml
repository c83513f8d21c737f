# The solution rises from 0.1, but the bare I could also be the value given.
models:
  m:
    equations:
      S: -0.5*S*I
      I: 0.5*S*I - 0.1*I
    initial:
      S: 0.99
      I: 0.01
    until: 10
content:
- claim: state-frozen-by-with-1
  with:
    S: 0.9
    I: 0.1
  for_all: 0 <= t <= 10
  holds: I <= 0.1
  expect: inconclusive
