# Two ranges on a line: x is any positive number, so x = 1/2 is a witness.
content:
  - {claim: opposite, for_all: "0 < x, y > 1", holds: x*y > 1, expect: refuted}
  - {claim: equation, for_all: "0 < x, y == 1", holds: x == y, expect: refuted}
