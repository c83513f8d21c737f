# The first root is 2 for x < 0 and 1 - sqrt(x) for x > 0. The second is 1 for x < 1 and 2 for x > 1. Both jump.
content:
  - {claim: end, with: {x: 1}, holds: "derivative(root((y - 1)*(y - 2), y, x, 3), x) == 0", expect: inconclusive}
