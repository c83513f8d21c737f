title: Host and vector with latency
models:
  m:
    parameters: {Lam: 1, A: 0.9, b: 0.7, c: 0.4, k: 0.3, n: 0.25, gamma: 0.2, mu: 0.15, m: 0.12}
    equations:
      S: Lam - b*S*Y - mu*S
      E: b*S*Y - (k + mu)*E
      I: k*E - (gamma + mu)*I
      R: gamma*I - mu*R
      X: A - c*X*I - m*X
      L: c*X*I - (n + m)*L
      Y: n*L - m*Y
    define:
      R0: b*c*Lam*A*k*n/(mu*m^2*(gamma + mu)*(k + mu)*(n + m))
    points:
      E0: {S: Lam/mu, E: 0, I: 0, R: 0, X: A/m, L: 0, Y: 0}
      E1: {where: I > 0}
content:
  - claim: region
    for_all: &rates ["Lam, A, b, c, k, n, gamma, mu, m > 0"]
    holds: invariant(S >= 0 and E >= 0 and I >= 0 and R >= 0 and X >= 0 and L >= 0 and Y >= 0 and S + E + I + R <= Lam/mu and X + L + Y <= A/m)
    expect: proved
  - {claim: dies-out, for_all: *rates, given: R0 <= 1, holds: globally_stable(E0), expect: proved}
  - {claim: unique, for_all: *rates, given: R0 > 1, holds: equilibria(I > 0) == 1, expect: proved}
  - {claim: endemic, for_all: *rates, given: R0 > 1, holds: [globally_stable(E1), stable(E1)], expect: proved}
  - {claim: persists, for_all: *rates, given: R0 > 1, holds: persists(I), expect: proved}
