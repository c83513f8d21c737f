title: The formula language
define:
  f(x): x^2 + 1
content:
  - {claim: precedence, holds: [-2^2 == -4, 2^3^2 == 512, 2**3 == 8, 2^-1 == 0.5, 8/4/2 == 1, 1 - 2 - 3 == -4], expect: proved}
  - {claim: decimals-are-exact, holds: 0.1 + 0.2 == 0.3, expect: proved}
  - {claim: rational-sides-have-no-allowance, holds: 1/3 == 0.3333333333333333333333, expect: refuted}
  - {claim: other-equations-have-one, holds: sqrt(2) == 1.41421356}
  - {claim: other-bounds-have-none, holds: pi <= 3.1415926, expect: refuted}
  - {claim: the-allowance-is-relative, holds: 1e-9*sqrt(2) == 1.42e-9, expect: refuted}
  - {claim: zero-takes-the-largest-term, holds: 1e6*sqrt(2) - 1414213.56 == 0}
  - {claim: a-stated-tolerance, holds: 100 == 101, tolerance: 0.01}
  - {claim: strict-gets-none, holds: 100 > 100.0001, tolerance: 0.01, expect: refuted}
  - {claim: equal-sides-refute-strict, holds: 0.1 + 0.2 > 0.3, expect: refuted}
  - {claim: rounding-is-inclusive, holds: [1.805 ~ 1.80, 1.795 ~ 1.80, 1249 ~ 1.2e3, -0.94 ~ -0.9]}
  - {claim: zeros-count, holds: 1201 ~ 1200, expect: refuted}
  - {claim: pasted-symbols, with: {β: 3}, holds: 2 × β² − 1 ≥ 17, expect: proved}
  - {claim: user-names-win, with: {pi: 3, gamma: 2, e: 5, E: 7}, holds: pi*gamma + e + E == 18, expect: proved}
  - {claim: functions-of-ones-own, holds: f(f(2)) == 26, expect: proved}
  - {claim: a-true-side-settles-or, holds: 1/0 > 1 or 1 < 2}
  - {claim: a-false-side-settles-and, holds: 1/0 > 1 and 1 > 2, expect: refuted}
  - {claim: undefined-is-not-false, holds: not ln(-1) > 0, expect: inconclusive}
  - {claim: a-margin-below-floats, holds: exp(1e-40) > 1}
  - {claim: a-miss-below-floats, holds: cos(1e-20) >= 1, tolerance: 0, expect: refuted}
  - claim: derivatives
    for_all: 0.1 <= x <= 3
    holds:
      - derivative(x^x, x) == x^x*(ln(x) + 1)
      - derivative(sin(x)*cosh(x)/sqrt(x), x) == (cos(x)*cosh(x) + sin(x)*sinh(x) - sin(x)*cosh(x)/(2*x))/sqrt(x)
      - derivative(integral(exp(-x*u), u, 0, 1), x) == (exp(-x)*(x + 1) - 1)/x^2
      - derivative(mittag_leffler(2, 1, x), x) == sinh(sqrt(x))/(2*sqrt(x))
  - claim: no-derivative-at-a-kink
    with: {x: 0}
    holds: derivative(abs(x), x) == 0
    expect: inconclusive
  - claim: digamma-by-differences
    with: {x: 1}
    holds: derivative(Gamma(x), x) ~ -0.577216
  - claim: integrals
    holds:
      - integral(exp(-x^2), x, -inf, inf) == sqrt(pi)
      - integral(1/sqrt(1 - x), x, 0, 1) == 2
      - integral(ln(x), x, 0, 1) == -1
      - integral(if(0.3 < x < 0.3001, 1, 0), x, 0, 1) == 0.0001
      - integral(exp(-1e6*(x - 50)^2), x, 0, 100) == sqrt(pi)/1000
      - integral(x, x, 1, 0) == -0.5
      - laplace(sin(t), t, 2) == 1/5
  - claim: a-divergent-integral
    holds: integral(1/x, x, 0, 1) > 0
    expect: inconclusive
  - claim: half-derivatives
    with: {t: 2}
    holds:
      - caputo(t, t, 0.5) == 2*sqrt(t/pi)
      - riemann_liouville(1, t, 0.5) == 1/sqrt(pi*t)
      - fractional_integral(1, t, 0.5) == 2*sqrt(t/pi)
      - caputo(t^2, t, 1.5) == 4*sqrt(t/pi)
  - claim: searches
    holds:
      - root(cos(x) - x, x, 0, 1) ~ 0.7390851332
      - maximum(x*exp(-x), x, 0, 10) == exp(-1)
      - minimum(abs(x - 0.3) + 1, x, 0, 1) == 1
      - sum(k^2, k, 1, 10) == 385
  - claim: a-pole-is-no-root
    holds: root(1/(x - 0.3), x, 0, 1) > 0
    expect: inconclusive
  - claim: complex-numbers
    holds:
      - re(mittag_leffler(1, 1, complex(0, 1))) == cos(1)
      - arg(complex(-1, 1)) == 3*pi/4
      - complex(1, 2)*complex(3, -1)/complex(1, 2) == complex(3, -1)
