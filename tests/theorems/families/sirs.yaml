title: SIRS
models:
  m:
    parameters: {Lam: 1, beta: 0.9, gamma: 0.7, mu: 0.4, d: 0.3, w: 0.25}
    equations:
      S: Lam - beta*S*I - mu*S + w*R
      I: beta*S*I - (gamma + mu + d)*I
      R: gamma*I - (mu + w)*R
    define:
      R0: beta*Lam/(mu*(gamma + mu + d))
    points:
      E0: {S: Lam/mu, I: 0, R: 0}
      E1: {where: I > 0}
content:
  - claim: region
    for_all: &rates ["Lam, beta, gamma, mu, d, w > 0"]
    holds: invariant(S >= 0 and I >= 0 and R >= 0 and S + I + R <= Lam/mu)
    expect: proved
  - {claim: dies-out, for_all: *rates, given: R0 <= 1, holds: globally_stable(E0), expect: proved}
  - {claim: unique, for_all: *rates, given: R0 > 1, holds: equilibria(I > 0) == 1, expect: proved}
  - {claim: endemic, for_all: *rates, given: R0 > 1, holds: [globally_stable(E1), stable(E1)], expect: proved}
  - {claim: persists, for_all: *rates, given: R0 > 1, holds: persists(I), expect: proved}
