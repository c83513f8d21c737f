content:
  # E(1, -n, z) = z^(n + 1)*exp(z).
  - {claim: identity, for_all: -40 <= z <= -1, holds: "mittag_leffler(1, -1, z) == z^2*exp(z)"}
  - {claim: false-sign, holds: "mittag_leffler(1, -8, -42.662) > 0", expect: refuted}
  # E(2, -1, -x^2) = -x^2*cos(x).
  - {claim: wave, for_all: 2 <= x <= 20, holds: "abs(mittag_leffler(2, -1, -x^2) + x^2*cos(x)) < 1e-6"}
