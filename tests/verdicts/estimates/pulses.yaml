models:
  # c is the time, so y gains 1 between t = 200 and 201.
  floors: {equations: {c: 1, y: floor(c/200) - floor(c/201)}, initial: {c: 0, y: 0}, until: 365}
  bell: {equations: {c: 1, y: exp(-(c - 200)*(c - 200))}, initial: {c: 0, y: 0}, until: 365}
  tent: {equations: {c: 1, y: "max(0, 1 - abs(c - 200))"}, initial: {c: 0, y: 0}, until: 365}
  clock: {equations: {y: exp(-t^2 + 400*t - 40000)}, initial: {y: 0}, until: 365}
content:
  - {claim: floors, model: floors, holds: abs(y(365) - 1) < 0.001}
  - {claim: bell, model: bell, holds: abs(y(365) - sqrt(pi)) < 0.001}
  - {claim: tent, model: tent, holds: abs(y(365) - 1) < 0.001}
  - {claim: clock, model: clock, holds: abs(y(365) - sqrt(pi)) < 0.001}
