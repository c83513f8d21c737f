# The integral is x^3/x^2 = x, and 0 at x = 0. So its derivative is 1. (`inconclusive` would do for both.)
content:
  - {claim: one, with: {x: 0}, holds: "derivative(integral(x^3*y^(x^2 - 1), y, 0, 1), x) == 1", expect: inconclusive}
  - {claim: small, with: {x: 0}, holds: "derivative(integral(x^3*y^(x^2 - 1), y, 0, 1), x) < 0.5", expect: inconclusive}
