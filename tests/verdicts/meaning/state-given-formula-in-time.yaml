# exp(5*t) does not solve y' = -3*y: its derivative is 5*y.
models:
  m: {parameters: {k: 3}, equations: {y: -k*y}}
content:
  - {claim: substituted, with: {y: exp(5*t)}, for_all: t > 0, holds: "derivative(y, t) == -k*y", expect: inconclusive}
