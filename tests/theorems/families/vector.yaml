title: Host and vector
models:
  m:
    parameters: {Lam: 1, A: 0.9, b: 0.7, c: 0.4, gamma: 0.3, mu: 0.25, m: 0.2}
    equations:
      S: Lam - b*S*Y - mu*S
      I: b*S*Y - (gamma + mu)*I
      R: gamma*I - mu*R
      X: A - c*X*I - m*X
      Y: c*X*I - m*Y
    define:
      R0: b*c*Lam*A/(mu*m^2*(gamma + mu))
    points:
      E0: {S: Lam/mu, I: 0, R: 0, X: A/m, Y: 0}
      E1: {where: I > 0}
content:
  - claim: region
    for_all: &rates ["Lam, A, b, c, gamma, mu, m > 0"]
    holds: invariant(S >= 0 and I >= 0 and R >= 0 and X >= 0 and Y >= 0 and S + I + R <= Lam/mu and X + Y <= A/m)
    expect: proved
  - {claim: dies-out, for_all: *rates, given: R0 <= 1, holds: globally_stable(E0), expect: proved}
  - {claim: unique, for_all: *rates, given: R0 > 1, holds: equilibria(I > 0) == 1, expect: proved}
  - {claim: endemic, for_all: *rates, given: R0 > 1, holds: [globally_stable(E1), stable(E1)], expect: proved}
  - {claim: persists, for_all: *rates, given: R0 > 1, holds: persists(I), expect: proved}
