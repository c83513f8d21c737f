title: SEIAR
models:
  m:
    parameters: {Lam: 1, beta: 0.9, b: 0.7, k: 0.4, gamma: 0.3, g: 0.25, mu: 0.2, p: 0.4}
    equations:
      S: Lam - S*(beta*I + b*A) - mu*S
      E: S*(beta*I + b*A) - (k + mu)*E
      I: p*k*E - (gamma + mu)*I
      A: (1 - p)*k*E - (g + mu)*A
      R: gamma*I + g*A - mu*R
    define:
      R0: Lam*k/(mu*(k + mu))*(beta*p/(gamma + mu) + b*(1 - p)/(g + mu))
    points:
      E0: {S: Lam/mu, E: 0, I: 0, A: 0, R: 0}
      E1: {where: I > 0}
content:
  - claim: region
    for_all: &rates ["Lam, beta, b, k, gamma, g, mu > 0", 0 < p < 1]
    holds: invariant(S >= 0 and E >= 0 and I >= 0 and A >= 0 and R >= 0 and S + E + I + A + R <= Lam/mu)
    expect: proved
  - {claim: dies-out, for_all: *rates, given: R0 <= 1, holds: globally_stable(E0), expect: proved}
  - {claim: unique, for_all: *rates, given: R0 > 1, holds: equilibria(I > 0) == 1, expect: proved}
  - {claim: endemic, for_all: *rates, given: R0 > 1, holds: [globally_stable(E1), stable(E1)], expect: proved}
  - {claim: persists, for_all: *rates, given: R0 > 1, holds: persists(I), expect: proved}
