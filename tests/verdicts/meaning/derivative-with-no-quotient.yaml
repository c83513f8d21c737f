# No difference quotient exists: the first is inf - inf, and the second function is defined at x = 0 alone.
content:
  - {claim: infinite, with: {x: 0}, holds: "derivative(x + inf, x) == 1", expect: inconclusive}
