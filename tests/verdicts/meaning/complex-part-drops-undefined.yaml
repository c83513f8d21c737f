# sqrt(x) is undefined (or imaginary) for x < 0, and 1/x at 0.
content:
  - {claim: real-roots, for_all: [b, c], holds: im((-b + sqrt(b^2 - 4*c))/2) == 0, expect: inconclusive}
  - {claim: i, holds: im(sqrt(-1)) == 0, expect: inconclusive}
  - {claim: pole, for_all: x, holds: "re(complex(1, 1/x)) == 1", expect: inconclusive}
