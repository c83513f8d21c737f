title: Where counterexamples hide
content:
  - {claim: at-a-closed-end, for_all: 0 <= x <= 1, holds: sin(x) > 0, expect: refuted}
  - {claim: not-at-an-open-end, for_all: 0 < x <= 1, holds: sin(x) < x}
  - {claim: far-out, for_all: x > 0, holds: ln(x) < 40, expect: refuted}
  - {claim: close-in, for_all: x > 0, holds: ln(x) > -40, expect: refuted}
  - {claim: at-one-fraction, for_all: x > 0, holds: (7*x - 3)^2 > 0, expect: refuted}
  - {claim: at-one-irrational, for_all: x > 0, holds: (x^2 - 2)^2 > 0, expect: refuted}
  - {claim: on-a-sliver, for_all: x > 0, holds: (x - 2.5)^2 > 1e-30, expect: refuted}
  - {claim: at-1e40, for_all: x > 0, holds: x < 1e40, expect: refuted}
  - {claim: in-a-narrow-dip, for_all: 0 <= x <= 100, holds: 1 - 2*exp(-1e8*(x - 31.4159)^2) > 0, expect: refuted}
  - {claim: negative-too, for_all: x, holds: exp(x) > 0.001, expect: refuted}
  - {claim: overflow-is-no-doubt, for_all: x > 0, holds: Gamma(x + 1) == x*Gamma(x)}
  - {claim: a-pole, for_all: 0 <= x <= 1, holds: 1/(3*x - 1)^2 > 0, expect: inconclusive}
  - {claim: a-removable-gap, for_all: 0 <= x <= 1, holds: sin(x)/x > 0, expect: inconclusive}
  - {claim: a-witness-beats-a-gap, for_all: -1 <= x <= 1, holds: sqrt(x) < 0.5, expect: refuted}
  - {claim: no-point-meets-it, for_all: x > 0, given: x < 0, holds: x > 1, expect: inconclusive}
  - claim: next-to-a-linear-boundary
    for_all: x, y > 0
    given: y > 2*x
    holds: exp(y/x - 2) > 1.00001
    expect: refuted
  - claim: next-to-a-curved-boundary
    for_all: 0 < x, y < 2
    given: exp(x) + exp(y) > 5
    holds: ln(exp(x) + exp(y)) > ln(5.000001)
    expect: refuted
  - claim: on-a-simplex
    for_all: x, y, z >= 0
    given: x + y + z == 1
    holds: exp(x)*exp(y)*exp(z) == exp(1)
  - claim: off-a-simplex
    for_all: x, y, z >= 0
    given: x + y + z == 1
    holds: x*y*z < 0.03
    expect: refuted
  - claim: one-member-of-a-set
    for_all: k in {1, 2, 3, 4}
    holds: sin(k) > 0
    expect: refuted
  - claim: dependent-ranges
    for_all: [0 <= y <= 1 - x, 0 <= x <= 1]
    holds: Gamma(1 + x + y) <= 1
