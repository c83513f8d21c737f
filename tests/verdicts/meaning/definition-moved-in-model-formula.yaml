# E.x is 1/R0 with R0 = 4. So Q.x is -1/16, as derivative(E.x, R0) is in a claim, and W.x is 1/2 + 2.
models:
  m:
    parameters: {beta: 1, gamma: 0.25}
    equations: {x: gamma - beta*x}
    define: {R0: beta/gamma}
    points:
      E: {x: 1/R0}
      Q: {x: "derivative(E.x, R0)"}
      W: {x: "with(E.x + R0, R0 = 2)"}
content:
  - {claim: in-a-claim, holds: "derivative(E.x, R0) == -1/16", expect: proved}
  - {claim: slope, holds: Q.x == 0, expect: refuted}
  - {claim: value, holds: W.x == 2.5, expect: proved}
