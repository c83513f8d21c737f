title: Regions and bounds
models:
  drain: {parameters: {a: 1, q: 1}, order: q, equations: {x: -a*x}, initial_slope: {x: 0}, initial: {x: 1}, until: 10}
  leak: {parameters: {a: 1}, equations: {x: -a}}
  root: {equations: {x: -sqrt(x)}}
  forced: {equations: {x: cos(t) - x}}
  square: {equations: {x: x^2}}
  product: {equations: {x: x*y, y: x*y}}
  pole: {equations: {x: -1/x}}
  ratio: {equations: {x: -x/(x + y), y: -y/(x + y)}}
  turn: {parameters: {a: 0}, equations: {x: a*x - y, y: x + a*y}}
  exchange: {parameters: {p: 1, q: 1}, order: {x: p, y: q}, equations: {x: y - x, y: x - y}}
  births: {parameters: {b: 1, m: 1}, equations: {x: b - m*x}, initial: {x: 0.5}, until: 10}
  cubic: {equations: {x: 1}}
content:
  - {claim: true-half-line, model: drain, for_all: [a > 0, 0 < q <= 1], holds: invariant(x > 0), expect: proved}
  - {claim: order-above-one, model: drain, with: {q: 1.9}, holds: invariant(x >= 0)}
  - {claim: order-ranges-above-one, model: drain, for_all: 0 < q < 2, holds: invariant(x >= 0)}
  - {claim: face-is-crossed, model: leak, for_all: a > 0, holds: invariant(x >= 0)}
  - {claim: not-lipschitz, model: root, holds: invariant(x > 0)}
  - {claim: depends-on-time, model: forced, holds: invariant(x >= 0)}
  - {claim: blows-up, model: square, holds: invariant(x >= 0)}
  - {claim: blows-up-together, model: product, holds: invariant(x >= 0 and y >= 0)}
  - {claim: reaches-a-pole, model: pole, holds: invariant(x > 0)}
  - {claim: empties-its-divisor, model: ratio, holds: invariant(x > 0 and y > 0)}
  - {claim: true-disc, model: turn, for_all: a < 0, holds: invariant(x^2 + y^2 <= 1), expect: proved}
  - {claim: curved-face-is-crossed, model: turn, for_all: a > 0, holds: invariant(x^2 + y^2 <= 1)}
  - {claim: gradient-vanishes, model: cubic, holds: invariant(x^3 <= 0)}
  - {claim: true-sum, model: exchange, holds: invariant(x + y == 1), expect: proved}
  - {claim: unequal-orders, model: exchange, with: {p: 0.5}, holds: invariant(x + y == 1)}
  - {claim: equality-moves, model: births, for_all: "b, m > 0", holds: invariant(x == 1)}
  - {claim: true-level, model: births, for_all: "b, m > 0", holds: invariant(0 <= x <= b/m), expect: proved}
  - {claim: level-too-low, model: births, for_all: "b, m > 0", holds: invariant(0 <= x <= 0.999*b/m)}
  - {claim: true-bound, model: births, for_all: t >= 0, holds: x(t) <= 1, expect: proved}
  - {claim: start-outside, model: births, for_all: t >= 0, with: {x(0): 2}, holds: x(t) <= 1}
  - {claim: not-at-the-start, model: births, for_all: t >= 0, with: {x(0): 0}, holds: x(t) > 0}
