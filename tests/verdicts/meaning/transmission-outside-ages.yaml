# There is no age below 0 or past max_age.
models:
  m:
    infection_age: {max_age: 30, transmission: a, removal: 0.1}
    initial: {S: 10, I: 1}
    until: 5
content:
  - {claim: negative, holds: transmission(-1) < 0, expect: inconclusive}
