title: Staged progression
models:
  m:
    parameters: {Lam: 1, b1: 0.9, b2: 0.7, b3: 0.4, k1: 0.3, k2: 0.25, k3: 0.2, mu: 0.15}
    equations:
      S: Lam - S*(b1*I1 + b2*I2 + b3*I3) - mu*S
      I1: S*(b1*I1 + b2*I2 + b3*I3) - (k1 + mu)*I1
      I2: k1*I1 - (k2 + mu)*I2
      I3: k2*I2 - (k3 + mu)*I3
    define:
      R0: Lam/mu/(k1 + mu)*(b1 + k1/(k2 + mu)*(b2 + b3*k2/(k3 + mu)))
    points:
      E0: {S: Lam/mu, I1: 0, I2: 0, I3: 0}
      E1: {where: I1 > 0}
content:
  - claim: region
    for_all: &rates ["Lam, b1, b2, b3, k1, k2, k3, mu > 0"]
    holds: invariant(S >= 0 and I1 >= 0 and I2 >= 0 and I3 >= 0 and S + I1 + I2 + I3 <= Lam/mu)
    expect: proved
  - {claim: dies-out, for_all: *rates, given: R0 <= 1, holds: globally_stable(E0), expect: proved}
  - {claim: unique, for_all: *rates, given: R0 > 1, holds: equilibria(I1 > 0) == 1, expect: proved}
  - {claim: endemic, for_all: *rates, given: R0 > 1, holds: [globally_stable(E1), stable(E1)], expect: proved}
  - {claim: persists, for_all: *rates, given: R0 > 1, holds: persists(I1), expect: proved}
