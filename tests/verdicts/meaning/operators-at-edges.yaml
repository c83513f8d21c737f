# The rules for powers, at t = 0 and at orders next to 1.
content:
  - claim: at-zero
    for_all: 0 <= t <= 1
    holds: riemann_liouville(t^3, t, 0.6) == 6*t^2.4/Gamma(3.4)
  - claim: near-order-one
    for_all: [0 < q < 1, 1e-9 <= t <= 10]
    holds: caputo(t, t, q) == t^(1 - q)/Gamma(2 - q)
