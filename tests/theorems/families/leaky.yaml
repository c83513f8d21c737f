title: A leaky vaccine
models:
  m:
    parameters: {Lam: 1, beta: 0.9, gamma: 0.7, phi: 0.4, mu: 0.3, s: 0.4}
    equations:
      S: Lam - beta*S*I - (phi + mu)*S
      V: phi*S - s*beta*V*I - mu*V
      I: beta*(S + s*V)*I - (gamma + mu)*I
      R: gamma*I - mu*R
    define:
      R0: beta*Lam*(mu + s*phi)/(mu*(phi + mu)*(gamma + mu))
    points:
      E0: {S: Lam/(phi + mu), V: phi*Lam/(mu*(phi + mu)), I: 0, R: 0}
      E1: {where: I > 0}
content:
  - claim: region
    for_all: &rates ["Lam, beta, gamma, phi, mu > 0", 0 < s < 1]
    holds: invariant(S >= 0 and V >= 0 and I >= 0 and R >= 0 and S + V + I + R <= Lam/mu)
    expect: proved
  - {claim: dies-out, for_all: *rates, given: R0 <= 1, holds: globally_stable(E0), expect: proved}
  - {claim: unique, for_all: *rates, given: R0 > 1, holds: equilibria(I > 0) == 1, expect: proved}
  - {claim: endemic, for_all: *rates, given: R0 > 1, holds: [globally_stable(E1), stable(E1)], expect: proved}
  - {claim: persists, for_all: *rates, given: R0 > 1, holds: persists(I), expect: proved}
