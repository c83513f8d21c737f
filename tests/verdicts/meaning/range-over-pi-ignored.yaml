# The model's own pi is a parameter like any other. The claim is false at pi = 0.5.
models:
  m: {parameters: {pi: 2, mu: 1}, equations: {S: pi - mu*S}, points: {E: {S: pi/mu}}}
content:
  - {claim: large, for_all: "pi, mu > 0", holds: mu*E.S > 1, expect: refuted}
