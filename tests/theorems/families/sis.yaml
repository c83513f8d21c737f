title: SIS with births
models:
  m:
    parameters: {Lam: 1, beta: 0.9, gamma: 0.7, mu: 0.4}
    equations:
      S: Lam - beta*S*I + gamma*I - mu*S
      I: beta*S*I - (gamma + mu)*I
    define:
      R0: beta*Lam/(mu*(gamma + mu))
    points:
      E0: {S: Lam/mu, I: 0}
      E1: {where: I > 0}
content:
  - claim: region
    for_all: &rates ["Lam, beta, gamma, mu > 0"]
    holds: invariant(S >= 0 and I >= 0 and S + I <= Lam/mu)
    expect: proved
  - {claim: dies-out, for_all: *rates, given: R0 <= 1, holds: globally_stable(E0), expect: proved}
  - {claim: unique, for_all: *rates, given: R0 > 1, holds: equilibria(I > 0) == 1, expect: proved}
  - {claim: endemic, for_all: *rates, given: R0 > 1, holds: [globally_stable(E1), stable(E1)], expect: proved}
  - {claim: persists, for_all: *rates, given: R0 > 1, holds: persists(I), expect: proved}
