# ln(t - 5) has no value for t < 5, so neither has its derivative. derivative(...) rightly says inconclusive.
content:
  - {claim: whole, for_all: 0 < t < 4, holds: "caputo(ln(t - 5), t, 1) < 0", expect: inconclusive}
  - {claim: rl, for_all: 0 < t < 4, holds: "riemann_liouville(ln(t - 5), t, 1) < 0", expect: inconclusive}
  - {claim: half, with: {t: 1}, holds: "caputo(ln(t - 5), t, 0.5) < 0", expect: inconclusive}
