title: An environmental reservoir
models:
  m:
    parameters: {Lam: 1, beta: 0.9, b: 0.7, gamma: 0.4, xi: 0.3, d: 0.25, mu: 0.2}
    equations:
      S: Lam - S*(beta*I + b*W) - mu*S
      I: S*(beta*I + b*W) - (gamma + mu)*I
      R: gamma*I - mu*R
      W: xi*I - d*W
    define:
      R0: Lam*(beta + b*xi/d)/(mu*(gamma + mu))
    points:
      E0: {S: Lam/mu, I: 0, R: 0, W: 0}
      E1: {where: I > 0}
content:
  - claim: region
    for_all: &rates ["Lam, beta, b, gamma, xi, d, mu > 0"]
    holds: invariant(S >= 0 and I >= 0 and R >= 0 and W >= 0 and S + I + R <= Lam/mu and W <= xi*Lam/(mu*d))
    expect: proved
  - {claim: dies-out, for_all: *rates, given: R0 <= 1, holds: globally_stable(E0), expect: proved}
  - {claim: unique, for_all: *rates, given: R0 > 1, holds: equilibria(I > 0) == 1, expect: proved}
  - {claim: endemic, for_all: *rates, given: R0 > 1, holds: [globally_stable(E1), stable(E1)], expect: proved}
  - {claim: persists, for_all: *rates, given: R0 > 1, holds: persists(I), expect: proved}
