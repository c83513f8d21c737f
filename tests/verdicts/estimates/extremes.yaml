models:
  decay: {equations: {y: -y}, initial: {y: 1}, until: 10}
  # x = exp(-d*t/2)*sin(t) nearly, with d = 1e-5, so the first of 96 peaks is the highest: 0.999992.
  swing: {equations: {x: v, v: -x - 0.00001*v}, initial: {x: 0, v: 1}, until: 600}
content:
  # At t = pi/400 the sine is 1, and exp(-t) is 0.9922.
  - {claim: faster-than-the-solution, model: decay, holds: 0.992 < peak(y*sin(200*t)) < 0.9923}
  - {claim: first-of-many-peaks, model: swing, holds: peak(x) < 0.99998, expect: refuted}
  - {claim: place-of-that-peak, model: swing, holds: abs(peak_time(x) - pi/2) < 0.001}
  - {claim: at-all-times, model: swing, for_all: 0 <= t <= 600, holds: x(t) < 0.99998, expect: refuted}
  - {claim: narrow-spike, model: decay, holds: "maximum(1/(1 + 1e12*(s - 0.7313)^2) + s/2, s, 0, 1) > 1.36"}
  - {claim: narrow-window, model: decay, holds: "peak(if(0.5 < y and y < 0.5001, 5, 0)) == 5"}
