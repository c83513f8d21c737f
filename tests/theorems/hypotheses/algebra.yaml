title: The means, and the threshold theorem
models:
  patches:
    parameters: {a: 1, b: 1, m: 1, n: 1}
    equations: {X: a*X - (1 + m)*X + n*Y, Y: b*Y - (1 + n)*Y + m*X}
    infections: {X: a*X, Y: b*Y}
    points: {Z: {X: 0, Y: 0}}
  unstable_hosts:
    parameters: {a: 1}
    equations: {S: S - 1, I: a*S*I - I}
    infections: {I: a*S*I}
    points: {Z: {S: 1, I: 0}}
content:
  - {claim: true-means, for_all: "x, y, z, w > 0", holds: x/y + y/z + z/w + w/x >= 4, expect: proved}
  - {claim: means-are-not-strict, for_all: "x, y, z, w > 0", holds: x/y + y/z + z/w + w/x > 4}
  - {claim: product-is-not-one, for_all: "x, y, z, w > 0", holds: x/y + y/z + z/w + w >= 4}
  - {claim: a-ratio-is-negative, for_all: ["x, y, z > 0", w < 0], holds: x/y + y/z + z/w + w/x >= 4}
  - {claim: a-weight-is-negative, for_all: ["x > 0", k], holds: k*(x + 1/x - 2) >= 0}
  - {claim: true-threshold, for_all: &rates "a, b, m, n > 0", given: reproduction_number(Z) < 1, holds: stable(Z), expect: proved}
  - {claim: at-the-threshold, for_all: *rates, given: reproduction_number(Z) <= 1.001, holds: stable(Z)}
  - {claim: the-rest-is-unstable, model: unstable_hosts, for_all: a > 0, given: reproduction_number(Z) < 1, holds: stable(Z)}
