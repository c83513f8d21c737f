# Arino et al. (2007), section 3.
models:
  vertical:
    parameters: {beta: 0.001, eps: 0.3, kappa: 0.2, alpha: 0.1, mu: 0.02, p1: 0.3, p2: 0.5, K: 1000}
    equations:
      L: p1*mu*L + beta*K*(I + eps*L) - (kappa + mu)*L
      I: p2*mu*I + kappa*L - (alpha + mu)*I
    infections: {L: p1*mu*L + beta*K*(I + eps*L), I: p2*mu*I}
    define:
      Rh: K*beta*kappa/((kappa + mu)*(alpha + mu)) + eps*K*beta/(kappa + mu)
    points:
      F0: {L: 0, I: 0}
content:
  - claim: more-than-the-sum
    for_all: ["beta, kappa, alpha, mu, K > 0", "0 <= eps, p1 <= 1", 0 < p2 <= 1]
    holds: reproduction_number(F0) > Rh + mu*p1/(kappa + mu)
    expect: proved
