# Both are defined and true, however close to the open end.
content:
- claim: falsely-undefined-1
  for_all: x > 1
  holds: 1/ln(x) > 0
  expect: holds
- claim: falsely-undefined-2
  for_all: x > 0
  holds: 1/(1 - exp(-x)) > 0
  expect: holds
