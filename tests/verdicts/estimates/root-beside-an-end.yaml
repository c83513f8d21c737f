# x^2 only touches zero at 0, so the first changes of sign are at 1e-9 and at 1.
content:
  - {claim: inside, holds: "root(x^2*(x - 1e-9), x, 0, 2) > 0"}
  - {claim: outside, holds: "root(x^2*(x + 1e-7)*(x - 1), x, 0, 2) == 1"}
  # The first change is at exp(-500) = 7e-218.
  - {claim: skipped, holds: "root((ln(x) + 500)*(x - 0.5), x, 0, 1) < 0.1"}
