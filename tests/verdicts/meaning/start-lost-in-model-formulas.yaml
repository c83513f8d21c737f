# with(y(0), y = 5) is 5 wherever it is written. So W.y is 5, V.y is 5/e = 1.84, and x' = 3x.
models:
  m:
    equations: {y: -y}
    initial: {y: 1}
    until: 2
    points:
      W: {y: "with(y(0), y = 5)"}
      V: {y: "with(y(1), y(0) = 5)"}
  n:
    equations: {x: "(with(m.y(0), y(0) = 5) - 2)*x"}
    points: {Z: {x: 0}}
content:
  - {claim: control, holds: "with(y(0), y = 5) == 5", expect: proved}
  - {claim: point, holds: W.y == 1, expect: refuted}
  - {claim: solved, holds: V.y < 1, expect: refuted}
  - {claim: stable, model: n, holds: stable(Z), expect: refuted}
