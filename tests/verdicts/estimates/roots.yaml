content:
  - {claim: a-touch-is-no-root, holds: "root((x - 1)^2*(x - 3), x, 0, 4) == 3"}
  - {claim: two-close-roots, holds: "root((x - 1)*(x - 2)*(x - 600), x, 0, 1000) == 1"}
  - {claim: a-narrow-dip, holds: "abs(root(1 - 2*exp(-1e8*(x - 0.3)^2) - x^2, x, 0, 2) - 0.3) < 0.001"}
  - {claim: a-pole-is-no-root, holds: "root(1/(x - 1), x, 0, 3) == 1", expect: inconclusive}
