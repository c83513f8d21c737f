title: Two groups
models:
  m:
    parameters: {A1: 1, A2: 0.9, b11: 0.7, b12: 0.4, b21: 0.3, b22: 0.25, g1: 0.2, g2: 0.15, m1: 0.12, m2: 0.1}
    equations:
      S1: A1 - S1*(b11*I1 + b12*I2) - m1*S1
      I1: S1*(b11*I1 + b12*I2) - (g1 + m1)*I1
      S2: A2 - S2*(b21*I1 + b22*I2) - m2*S2
      I2: S2*(b21*I1 + b22*I2) - (g2 + m2)*I2
    define:
      R0: reproduction_number(E0)
    points:
      E0: {S1: A1/m1, I1: 0, S2: A2/m2, I2: 0}
      E1: {where: I1 > 0}
content:
  - claim: region
    for_all: &rates ["A1, A2, b11, b12, b21, b22, g1, g2, m1, m2 > 0"]
    holds: invariant(S1 >= 0 and I1 >= 0 and S2 >= 0 and I2 >= 0 and S1 + I1 <= A1/m1 and S2 + I2 <= A2/m2)
    expect: proved
  - {claim: dies-out, for_all: *rates, given: R0 <= 1, holds: globally_stable(E0), expect: proved}
  - {claim: unique, for_all: *rates, given: R0 > 1, holds: equilibria(I1 > 0) == 1, expect: proved}
  - {claim: endemic, for_all: *rates, given: R0 > 1, holds: [globally_stable(E1), stable(E1)], expect: proved}
  - {claim: persists, for_all: *rates, given: R0 > 1, holds: persists(I1), expect: proved}
