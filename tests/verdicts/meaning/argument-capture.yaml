# The argument `a` also changes the parameter `a` inside R0.
models:
  m:
    parameters:
      a: 0.5
      g: 0.25
    equations:
      x: a*x
    define:
      R0: a/g
      weight(a): a*R0
content:
- claim: argument-capture-2
  holds: weight(2) == 16
  expect: holds
