# Each function jumps at the point, so it has no derivative there. O is stable for q < 1 and unstable for q > 1.
models:
  m:
    parameters: {q: 1}
    order: q
    equations: {u: v, v: -u}
    points: {O: {u: 0, v: 0}}
content:
  - {claim: power, with: {x: 0}, holds: "derivative(if(0^(x^2) > 0.5, 1, 0), x) == 0", expect: inconclusive}
  - {claim: integral, with: {x: 1}, holds: "derivative(if(integral(if(x >= 1, 1, 0), y, 0, 1) > 0.5, 1, 0), x) == 0", expect: inconclusive}
  - {claim: maximum, with: {x: 1}, holds: "derivative(floor(maximum(if(x >= 1, 1, 0) + y, y, 0, 0.5)), x) == 0", expect: inconclusive}
  - {claim: stable, holds: "derivative(if(stable(O), 1, 0), q) == 0", expect: inconclusive}
