# 1 + 1/inf is 1, so the claim is true.
content:
  - {claim: end, for_all: 0 < x < 1 + 1/inf, holds: x < 1}
  # The range is empty, so no point meets it.
  - {claim: empty, for_all: x > inf, holds: x^2 >= 0, expect: inconclusive}
