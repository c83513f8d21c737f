//! The ends of a variable's range, once the variables before it have values.

use super::point::Coordinate;
use crate::evaluate::Evaluator;
use crate::lower::{Limit, Variable};
use crate::numeric::rational;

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
    pub fn inside(&self, evaluator: &mut Evaluator, distance: f64, digits: usize) -> Option<Coordinate> {
        /// Nearer than this share of the end, the distance has digits of its own.
        const NEAR: f64 = 1e-3;
        let place = self.place + self.inward * distance;
        if distance > NEAR * self.place.abs() {
            return place.is_finite().then(|| rational::decimal(place, digits).into());
        }
        if distance == 0.0 && self.is_closed {
            return Some(Coordinate::of_node(evaluator, self.limit.bound, Some(self.limit.source)));
        }
        let exact = evaluator.precise(self.limit.bound)?;
        let end = if self.inward > 0.0 { exact.hi } else { exact.lo };
        Some((end + rational::decimal(self.inward * distance, digits)).into())
    }
}
