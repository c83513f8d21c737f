# SEIR's Volterra function, used for SEIRS. By SymPy, V' = +7.12e-6 at the witness.
models:
  seirs:
    parameters: {beta: 1.5, d: 0.02, eps: 0.3, gamma: 0.2, w: 0.001}
    equations:
      S: d - beta*S*I - d*S + w*(1 - S - L - I)
      L: beta*S*I - (eps + d)*L
      I: eps*L - (gamma + d)*I
    define:
      R0: beta*eps/((gamma + d)*(eps + d))
      Is: (d + w)*(1 - 1/R0)/((eps + d)*(gamma + d)/eps + w*(1 + (gamma + d)/eps))
      V: S - Q.S*ln(S) + L - Q.L*ln(L) + (eps + d)/eps*(I - Q.I*ln(I))
    points:
      Q: {S: 1/R0, L: (gamma + d)/eps*Is, I: Is}
content:
  - claim: v-decreases
    for_all: S, L, I > 0
    given: S + L + I <= 1
    holds: derivative(V, t) <= 0
    expect: refuted
  - claim: at-the-witness
    with: {S: 0.1524, L: 0.3496, I: 0.4816}
    holds: derivative(V, t) <= 0
    expect: refuted
