# The eigenvalues are the roots of z^2 + b*z + c.
models:
  m: {parameters: {b: 1, c: 1}, equations: {x: y, y: -c*x - b*y}, points: {O: {x: 0, y: 0}}}
content:
  - {claim: sink, for_all: "b, c > 0", holds: "re(eigenvalue(O, 1)) < 0", expect: proved}
  - {claim: centre, for_all: [b >= 0, c > 0], holds: "re(eigenvalue(O, 1)) < 0", expect: refuted}
  - {claim: saddle, for_all: [b, c < 0], holds: ["re(eigenvalue(O, 1)) > 0", "re(eigenvalue(O, 2)) < 0"], expect: proved}
  - {claim: source, for_all: [b < 0, c > 0], holds: "re(eigenvalue(O, 2)) > 0", expect: proved}
  - {claim: singular, for_all: [b < 0, c >= 0], holds: "re(eigenvalue(O, 2)) > 0", expect: refuted}
