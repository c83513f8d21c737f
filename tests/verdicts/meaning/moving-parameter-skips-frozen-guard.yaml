# Along the flow the derivative is -S. A value that was made from S before it moves must not give 0.
models:
  m: {parameters: {beta: 1}, equations: {S: -S}}
content:
  - {claim: zero, for_all: S > 0, holds: "with(derivative(beta, t), beta = S) == 0", expect: inconclusive}
  - {claim: key, for_all: S > 0, with: {beta: S}, holds: "derivative(beta, t) == -S", expect: proved}
