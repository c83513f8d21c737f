# The function jumps from 0 to 1 at x = 1, so it has no derivative there.
content:
  - {claim: jump, with: {x: 1}, holds: "derivative(if(sum(floor(x), k, 1, 1) > 0.5, 1, 0), x) == 0", expect: inconclusive}
