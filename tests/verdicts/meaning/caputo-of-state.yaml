# D^q I = I*(0.5*S - 0.1), which is positive for S > 0.2.
models:
  m:
    parameters:
      q: 0.8
    equations:
      S: -0.5*S*I
      I: 0.5*S*I - 0.1*I
    order: q
    define:
      V: I
content:
- claim: caputo-of-state-1
  with:
    q: 1
  for_all:
  - 0 < S, I < 1
  - t > 0
  holds: caputo(V, t, q) <= 0
  expect: refuted
- claim: caputo-of-state-2
  for_all:
  - 0 < S, I < 1
  - t > 0
  holds: caputo(V, t, q) <= 0
  expect: refuted
