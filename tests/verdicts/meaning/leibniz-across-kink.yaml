# The integral is x^2 - x + 1/2.
content:
- claim: leibniz-across-kink-1
  with:
    x: 0.3
  holds: derivative(derivative(integral(abs(x - y), y, 0, 1), x), x) == 2
  expect: holds
