# S + I is not conserved: it goes from 10 to 6.12527874729 at t = 20.
models:
  m:
    order: {S: 0.9, I: 0.6}
    equations:
      S: -0.7*S*I/(S + I) + 0.2*I
      I: 0.7*S*I/(S + I) - 0.2*I
    initial: {S: 8, I: 2}
    until: 20
content:
  - analyze: m
  - claim: total
    holds: S(20) + I(20) ~ 6.1252787
