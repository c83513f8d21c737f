title: Virus dynamics
models:
  m:
    parameters: {Lam: 1, beta: 0.9, d: 0.7, a: 0.4, k: 0.3, u: 0.25}
    equations:
      X: Lam - beta*X*V - d*X
      Y: beta*X*V - a*Y
      V: k*Y - u*V
    define:
      R0: beta*Lam*k/(d*a*u)
    points:
      E0: {X: Lam/d, Y: 0, V: 0}
      E1: {where: Y > 0}
content:
  - claim: region
    for_all: &rates ["Lam, beta, d, a, k, u > 0"]
    holds: invariant(X >= 0 and Y >= 0 and V >= 0 and X + Y <= Lam/min(a, d) and V <= k*Lam/(u*min(a, d)))
    expect: proved
  - {claim: dies-out, for_all: *rates, given: R0 <= 1, holds: globally_stable(E0), expect: proved}
  - {claim: unique, for_all: *rates, given: R0 > 1, holds: equilibria(Y > 0) == 1, expect: proved}
  - {claim: endemic, for_all: *rates, given: R0 > 1, holds: [globally_stable(E1), stable(E1)], expect: proved}
  - {claim: persists, for_all: *rates, given: R0 > 1, holds: persists(Y), expect: proved}
