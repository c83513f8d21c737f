# An argument is computed first, and 1/x is undefined at 0.
define:
  one(u): 1
content:
  - {claim: argument, for_all: x, holds: "one(1/x) == 1", expect: inconclusive}
