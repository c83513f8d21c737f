# Only gamma varies, and beta stays 0.5.
models:
  m:
    parameters:
      beta: 0.5
      gamma: 0.25
    equations:
      I: beta*(1 - I)*I - gamma*I
content:
- claim: chain-range-1
  for_all: beta > gamma > 0
  holds: beta - gamma < 1
  expect: proved
