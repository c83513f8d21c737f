# Each model has an endemic state: the second at (0.1492982791, 0.07733652008).
models:
  sir:
    parameters: {beta: 1.5, d: 0.02, gamma: 0.2}
    equations: {S: d - beta*S*I - d*S, I: beta*S*I - (gamma + d)*I}
  sat:
    parameters: {beta: 1.5, d: 0.02, gamma: 0.2, k: 3}
    equations: {S: d - beta*S*I/(1 + k*I^2) - d*S, I: beta*S*I/(1 + k*I^2) - (gamma + d)*I}
content:
  - {claim: bilinear, for_all: "S, I > 0", holds: rate(S) != 0 or rate(I) != 0, expect: refuted}
  - {claim: nonmonotone, model: sat, for_all: "S, I > 0", holds: rate(S) != 0 or rate(I) != 0, expect: refuted}
