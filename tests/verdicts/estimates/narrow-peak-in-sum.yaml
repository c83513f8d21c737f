# Two pulses of height 1 and area 1.77e-5 each.
define:
  f(x): sum(exp(-((x - 0.37*k)*1e5)^2), k, 1, 2)
content:
  - {claim: top, holds: "maximum(f(x), x, 0, 1) > 0.9"}
  - {claim: area, holds: "integral(f(x), x, 0, 1) > 1e-5"}
  - {claim: first, holds: "root(f(x) - 0.5 + if(x > 0.9, 1, 0), x, 0, 1) < 0.5"}
