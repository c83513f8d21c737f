//! The ends of a variable's range, once the variables before it have values.

use crate::evaluate::Evaluator;
use crate::lower::{Limit, Variable};
use crate::numeric::{Rational, rational};

#[derive(Clone, Copy)]
pub struct End<'a> {
    pub place: f64,
    pub is_closed: bool,
    pub limit: &'a Limit,
    /// 1 for a lower end, -1 for an upper one.
    pub inward: f64,
}

/// The tightest lower and upper end, given the values of the earlier variables.
pub fn ends<'a>(variable: &'a Variable, evaluator: &mut Evaluator) -> [Option<End<'a>>; 2] {
    let mut ends = [None::<End>; 2];
    for limit in &variable.limits {
        let slope = evaluator.sharp(limit.slope).mid();
        let place = -evaluator.sharp(limit.offset).mid() / slope;
        for (end, inward) in ends.iter_mut().zip([1.0, -1.0]) {
            let is_closed = limit.relation.admits(0);
            let is_tighter = end
                .is_none_or(|end| (place - end.place) * inward > 0.0 || (place == end.place && !is_closed));
            if place.is_finite() && !limit.relation.admits(-(slope * inward).signum() as i8) && is_tighter {
                *end = Some(End { place, is_closed, limit, inward });
            }
        }
    }
    ends
}

impl End<'_> {
    /// The exact value at a distance inside this end.
    pub fn inside(&self, evaluator: &mut Evaluator, distance: f64, digits: usize) -> Option<Rational> {
        let place = self.place + self.inward * distance;
        if distance > 1e-3 * self.place.abs() {
            return place.is_finite().then(|| rational::decimal(place, digits));
        }
        let exact = evaluator.precise(self.limit.offset)?.div(&evaluator.precise(self.limit.slope)?)?.neg();
        Some(
            if self.inward > 0.0 { exact.hi } else { exact.lo }
                + rational::decimal(self.inward * distance, digits),
        )
    }
}
