# F is not stable: in n every start below 1 runs away from it. E's global proof serves F, since their Jacobians are one node.
models:
  m: {equations: {x: -(x + (1 - 1))^2}, points: {E: {x: 0}}}
  n: {equations: {x: -(0 + (x - 1))^2}, points: {F: {x: 1}}}
content:
  - {claim: control, model: n, holds: stable(F), expect: inconclusive}
  - {claim: both, model: m, holds: stable(E) and stable(F), expect: inconclusive}
  - {claim: alone, model: n, given: stable(E) or 1 > 0, holds: stable(F), expect: inconclusive}
