//! Derivatives by differences, for what has no rule.

use super::{DoubtKind, Evaluator};
use crate::numeric::Interval;
use crate::program::{Id, Var};

/// From one attempt's steps to the next. It is no simple fraction, so that a wave cannot look alike at both.
const SHRINKING: f64 = 23.7;
const MOST_ATTEMPTS: usize = 6;
/// The steps resolve the formula once the error that they cause is this share of the slope.
const RESOLVED: f64 = 1e-3;

struct Estimate {
    /// Its width is from the values' own errors.
    slope: Interval,
    /// What the size of the steps adds.
    error: f64,
}

impl Estimate {
    fn enclosure(&self) -> Interval {
        self.slope.widen(self.error)
    }
}

impl Evaluator<'_> {
    /// Central differences at three steps, extrapolated. A kink shows as a gap between the one-sided slopes.
    fn extrapolated(&mut self, body: Id, var: Var, at: Interval, step: f64) -> Option<Estimate> {
        let centre = at.mid();
        let middle = self.value_at(body, var, centre);
        let [wide, medium, narrow] = [step, step / 2.0, step / 4.0].map(|step| {
            let [left, right] = [centre - step, centre + step].map(|place| self.value_at(body, var, place));
            let slope = (right - left) / Interval::point((centre + step) - (centre - step));
            (slope, (right.mid() - 2.0 * middle.mid() + left.mid()) / step)
        });
        let extrapolate =
            |coarse: Interval, fine: Interval| (fine * Interval::point(4.0) - coarse) / Interval::point(3.0);
        let rough = extrapolate(wide.0, medium.0);
        let slope = extrapolate(medium.0, narrow.0);
        let kink = (16.0 * narrow.1 - 10.0 * medium.1 + wide.1) / 7.0;
        let error = (slope.mid() - rough.mid()).abs() + kink.abs();
        let slope = slope.widen(8.0 * at.radius() * narrow.1.abs() / step);
        (rough.is_defined() && slope.is_defined() && middle.is_defined()).then_some(Estimate { slope, error })
    }

    /// The steps shrink until they resolve the formula, and until far shorter ones agree.
    pub(super) fn difference(&mut self, id: Id, var: Var, at: Interval) -> Interval {
        let body = self.graph[id].args[0];
        let scale = if at.mid() == 0.0 { 0.1 } else { at.mid().abs() };
        let mut step = 0.1 * libm::pow(self.effort.accuracy().tolerance, 0.2) * scale;
        let mut last: Option<Estimate> = None;
        for attempts_left in (0..MOST_ATTEMPTS).rev() {
            let next = self.extrapolated(body, var, at, step);
            if let (Some(last), Some(next)) = (&last, &next) {
                let is_resolved = last.error <= RESOLVED * last.slope.size() + 8.0 * last.slope.radius();
                if is_resolved && last.enclosure().meet(next.enclosure()).is_defined() {
                    return last.enclosure();
                } else if attempts_left == 0 {
                    return last.enclosure().hull(next.enclosure());
                }
            }
            last = next;
            step /= SHRINKING;
        }
        self.fail(
            id,
            DoubtKind::Undefined,
            "a derivative is taken by differences, and the formula is undefined on one side",
        )
    }
}
