title: Attraction and stability
models:
  logistic:
    parameters: {r: 1}
    equations: {x: r*x*(1 - x)}
    points: {Z: {x: 0}, K: {x: 1}, Off: {x: 2}}
  allee:
    equations: {x: x*(1 - x)*(x - 0.001)}
    points: {K: {x: 1}}
  volterra:
    parameters: {c: 0}
    equations: {x: x*(1 - y) - c*x*(x - 1), y: y*(x - 1)}
    initial: {x: 2, y: 1}
    until: 50
    define: {V: x - ln(x) + y - ln(y)}
    points: {K: {x: 1, y: 1}}
  runaway:
    equations: {x: -x, y: y}
    points: {Z: {x: 0, y: 0}}
  stalls:
    parameters: {q: 0.5}
    order: q
    equations: {x: -x, y: -x*(y - 1)}
    points: {K: {x: 0, y: 1}}
  semistable:
    equations: {x: -x^2}
    points: {Z: {x: 0}}
  circle:
    equations: {x: x*(1 - x^2 - y^2) - y*(1 - x), y: y*(1 - x^2 - y^2) + x*(1 - x)}
    points: {K: {x: 1, y: 0}}
  sis:
    parameters: {b: 2, g: 1}
    equations: {S: g*I - b*S*I, I: b*S*I - g*I}
    points: {Q: {S: g/b, I: 1 - g/b}}
  seir:
    parameters: {b: 1, k: 1, g: 1, p: 0}
    equations: {S: 1 - b*S*I - S, E: b*S*I - (k + 1)*E - p*E*I, I: k*E + p*E*I - (g + 1)*I}
    define: {R0: b*k/((k + 1)*(g + 1))}
    points: {E0: {S: 1, E: 0, I: 0}, E1: {where: I > 0}}
  oscillator:
    parameters: {q: 1}
    order: q
    equations: {x: -0.1*x - y, y: x - 0.1*y}
    initial_slope: {x: 0, y: 0}
    points: {Z: {x: 0, y: 0}}
  closed:
    equations: {S: -2*S*I, I: 2*S*I - I}
    initial: {S: 0.9, I: 0.1}
    until: 50
    points: {Z: {S: 0, I: 0}}
content:
  - {claim: true-capacity, for_all: r > 0, holds: globally_stable(K), expect: proved}
  - {claim: rate-may-be-zero, for_all: r >= 0, holds: globally_stable(K)}
  - {claim: no-equilibrium, holds: attracts(Off)}
  - {claim: unstable-point, holds: attracts(Z)}
  - {claim: region-holds-the-edge, holds: "attracts(K, x >= 0)"}
  - {claim: region-leaves-the-orthant, holds: "attracts(K, x > -1)"}
  - {claim: small-second-basin, model: allee, holds: globally_stable(K)}
  - {claim: true-damping, model: volterra, for_all: c > 0, holds: globally_stable(K), expect: proved}
  - {claim: function-is-constant, model: volterra, holds: globally_stable(K), using: V}
  - {claim: function-rises, model: volterra, with: {c: -0.01}, holds: globally_stable(K), using: V}
  - {claim: orbit-has-no-limit, model: volterra, holds: limit(x) > 0}
  - {claim: state-is-unbounded, model: runaway, holds: attracts(Z)}
  - {claim: strict-only-inside, model: stalls, holds: attracts(K)}
  - {claim: no-lasalle-at-order-one, model: stalls, with: {q: 1}, holds: attracts(K)}
  - {claim: true-side, model: semistable, holds: globally_stable(Z), expect: proved}
  - {claim: other-side, model: semistable, holds: "globally_stable(Z, x > -1)"}
  - {claim: attracts-and-is-unstable, model: circle, holds: globally_stable(K)}
  - {claim: sum-is-not-pinned, model: sis, holds: globally_stable(Q)}
  - {claim: pinned-at-another-level, model: sis, holds: "globally_stable(Q, S >= 0 and I > 0 and S + I == 2)"}
  - {claim: true-threshold, model: seir, for_all: &rates "b, k, g > 0", given: R0 <= 1, holds: globally_stable(E0), expect: proved}
  - {claim: block-grows, model: seir, for_all: *rates, given: R0 <= 1.001, holds: globally_stable(E0)}
  - {claim: rates-pass-the-linear-ones, model: seir, for_all: [*rates, p > 0], given: R0 < 1, holds: globally_stable(E0)}
  - {claim: no-infection-at-the-start, model: seir, for_all: *rates, given: R0 > 1, holds: "attracts(E1, S > 0 and E >= 0 and I >= 0)"}
  - {claim: memory-above-one, model: oscillator, with: {q: 1.5}, holds: "attracts(Z, x^2 + y^2 >= 0)"}
  - {claim: true-end, model: closed, holds: limit(I) == 0, expect: proved}
  - {claim: some-are-spared, model: closed, holds: limit(S) == 0}
  - {claim: a-line-of-equilibria, model: closed, holds: attracts(Z)}
