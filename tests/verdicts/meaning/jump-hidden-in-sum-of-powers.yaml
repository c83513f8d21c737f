# The sum is 1 at x = 0 and 0 elsewhere. So the function is 2*x for every x, with slope 2. (`refuted` would do too.)
content:
  - {claim: power, with: {x: 0}, holds: "derivative(x*if(sum(0^abs(x), k, 1, 1) > 0.5, 1, 2), x) == 1", expect: inconclusive}
