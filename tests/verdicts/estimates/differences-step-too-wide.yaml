# Both are true (the second is Gamma'(2) = 0.42278).
content:
  - {claim: sum, for_all: 1 < a < 1e5, holds: "derivative(sum(sin(k*a), k, 1, 2), a) == cos(a) + 2*cos(2*a)"}
  - {claim: gamma, with: {a: 2000*pi}, holds: "derivative(Gamma(2 + sin(a)), a) > 0.4"}
  # y(37.3) falls with c at the rate 1/w = 1000.
  - {claim: pulse, holds: "derivative(y(37.3), c) < -900"}
models:
  pulse: {parameters: {c: 37.3, w: 0.001}, equations: {y: exp(-((t - c)/w)^2)/w}, initial: {y: 0}, until: 100}
