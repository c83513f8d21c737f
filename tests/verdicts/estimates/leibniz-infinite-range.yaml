# The integral equals a for every a, though the integrand's derivative is 0 at a = 0.
content:
  - {claim: one, with: {a: 0}, holds: "derivative(integral(a^3*exp(-a^2*x), x, 0, inf), a) == 1"}
