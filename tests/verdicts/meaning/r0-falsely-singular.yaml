# V is triangular with a positive diagonal, at any size of the rates.
models:
  m:
    parameters: {A: 374125, beta: 1e-10, mu: 0.000525, rho: 0.8, sigma: 2, gamma: 1.579, q: 0.5}
    order: q
    equations:
      S: A^q*(1 - rho) - beta^q*S*I - mu^q*S
      E: beta^q*S*I - (sigma^q + mu^q)*E
      I: sigma^q*E - (gamma^q + mu^q)*I
    points:
      E0: {S: (1 - rho)*A^q/mu^q, E: 0, I: 0}
content:
  - claim: r0
    for_all: ["A, beta, mu, sigma, gamma > 0", 0 <= rho < 1, 0 < q <= 1]
    holds: reproduction_number(E0) == (A*beta*sigma/mu)^q*(1 - rho)/((sigma^q + mu^q)*(gamma^q + mu^q))
