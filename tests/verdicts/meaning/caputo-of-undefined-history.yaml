# The function is undefined for t <= 1, and a Caputo derivative at 2 needs it on all of (0, 2).
content:
  - {claim: history, with: {t: 2}, holds: "caputo(t + 0*ln(t - 1), t, 0.5) > 1", expect: inconclusive}
