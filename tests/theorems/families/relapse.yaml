title: Relapse
models:
  m:
    parameters: {Lam: 1, beta: 0.9, gamma: 0.7, r: 0.4, mu: 0.3}
    equations:
      S: Lam - beta*S*I - mu*S
      I: beta*S*I - (gamma + mu)*I + r*R
      R: gamma*I - (r + mu)*R
    define:
      R0: beta*Lam*(r + mu)/(mu^2*(gamma + r + mu))
    points:
      E0: {S: Lam/mu, I: 0, R: 0}
      E1: {where: I > 0}
content:
  - claim: region
    for_all: &rates ["Lam, beta, gamma, r, mu > 0"]
    holds: invariant(S >= 0 and I >= 0 and R >= 0 and S + I + R <= Lam/mu)
    expect: proved
  - {claim: dies-out, for_all: *rates, given: R0 <= 1, holds: globally_stable(E0), expect: proved}
  - {claim: unique, for_all: *rates, given: R0 > 1, holds: equilibria(I > 0) == 1, expect: proved}
  - {claim: endemic, for_all: *rates, given: R0 > 1, holds: [globally_stable(E1), stable(E1)], expect: proved}
  - {claim: persists, for_all: *rates, given: R0 > 1, holds: persists(I), expect: proved}
