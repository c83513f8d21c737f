title: SEIR
models:
  m:
    parameters: {Lam: 1, beta: 0.9, k: 0.7, gamma: 0.4, mu: 0.3}
    equations:
      S: Lam - beta*S*I - mu*S
      E: beta*S*I - (k + mu)*E
      I: k*E - (gamma + mu)*I
      R: gamma*I - mu*R
    define:
      R0: beta*Lam*k/(mu*(k + mu)*(gamma + mu))
    points:
      E0: {S: Lam/mu, E: 0, I: 0, R: 0}
      E1: {where: I > 0}
content:
  - claim: region
    for_all: &rates ["Lam, beta, k, gamma, mu > 0"]
    holds: invariant(S >= 0 and E >= 0 and I >= 0 and R >= 0 and S + E + I + R <= Lam/mu)
    expect: proved
  - {claim: dies-out, for_all: *rates, given: R0 <= 1, holds: globally_stable(E0), expect: proved}
  - {claim: unique, for_all: *rates, given: R0 > 1, holds: equilibria(I > 0) == 1, expect: proved}
  - {claim: endemic, for_all: *rates, given: R0 > 1, holds: [globally_stable(E1), stable(E1)], expect: proved}
  - {claim: persists, for_all: *rates, given: R0 > 1, holds: persists(I), expect: proved}
