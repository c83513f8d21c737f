format: '1'
title:
models:
content:
  - claim: c
    says:
    expect:
    with:
    solver:
    holds: 1 < 2
  -
---
define: {g: max(0.1, 0)}
---
define: {f(x, y): x*y, g(a, b, c): max(a, 1, b)*min(c, 2)}
---
content: [{claim: c, holds: max(1, min(2, 3)) > 0}, {text: About 1,000 cases}]
---
models:
  m: {parameters: {k: max(1, 2)}, equations: {y: -min(k, 3)*y}, points: {E: {y: min(0, 1)}}, until: max(1, 2)}
---
content:
  - table: written
    headings: [~, b]
    cells: [[a, ~]]
  - table: computed
    with: {x: 1}
    columns: [max(x, 1)]
    rows:
      Before:
      After: {x: 2}
---
models:
  longer: {from: _age.yaml, infection_age: {max_age: 40}}
