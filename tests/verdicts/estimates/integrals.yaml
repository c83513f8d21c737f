content:
  - {claim: bump-as-a-product, holds: "integral(exp(-(x - 500)*(x - 500)), x, 0, 1700) == sqrt(pi)"}
  - {claim: bump-expanded, holds: "integral(exp(-x^2 + 1000*x - 250000), x, 0, 1700) > 1.77"}
  - {claim: bump-far-out, holds: "integral(1/(1 + (x*x - 250000)^2), x, 0, 1700) > 0.003"}
  - {claim: window-of-a-curve, holds: "integral(if(abs(x^2 - 2) < 0.0001, 1, 0), x, 0, 50) > 0.00007"}
