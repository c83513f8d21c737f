//! The first change of sign of a formula, enclosed between two places at which its sign is certain.

use super::{DoubtKind, Evaluator};
use crate::numeric::{Interval, spaced};
use crate::program::{Id, Var};

fn sign(value: Interval) -> i8 {
    i8::from(value.lo > 0.0) - i8::from(value.hi < 0.0)
}

impl Evaluator<'_> {
    pub(super) fn root(&mut self, id: Id, var: Var, from: f64, to: f64) -> Interval {
        let body = self.graph[id].args[0];
        let mesh = self.mesh(body, var, from, to);
        let cells = if self.graph[body].elementary { 256 } else { 12 };
        let places = match from > 0.0 && to > 1e3 * from {
            _ if !mesh.nodes.is_empty() => mesh.places(from, to, 3),
            true => {
                spaced(0.0, 1.0, cells).map(|share| (from * libm::pow(to / from, share)).min(to)).collect()
            }
            false => spaced(from, to, cells).collect(),
        };
        let mut last: Option<(f64, Interval)> = None;
        for place in places {
            let value = self.value_at(body, var, place);
            match last {
                _ if value == Interval::ZERO => return Interval::point(place),
                _ if !value.is_defined() && place != from => return self.fail_inside(id, var, place),
                Some(before) if sign(before.1) * sign(value) < 0 => {
                    return self.narrow(id, var, [before, (place, value)]);
                }
                _ => last = Some((place, value)).filter(|_| sign(value) != 0).or(last),
            }
        }
        self.fail(id, DoubtKind::Undefined, "`root` finds no change of sign in its range")
    }

    /// The Illinois method, until the sign is lost in the error; then out from there until it is found again.
    fn narrow(&mut self, id: Id, var: Var, bracket: [(f64, Interval); 2]) -> Interval {
        let (body, first_sign, first_size) =
            (self.graph[id].args[0], sign(bracket[0].1), bracket[0].1.hull(bracket[1].1).size());
        let (mut ends, mut heights, mut kept) = (bracket.map(|end| end.0), bracket.map(|end| end.1.mid()), 2);
        for round in 0..300 {
            let secant = ends[0] + (ends[1] - ends[0]) * heights[0] / (heights[0] - heights[1]);
            let place = if ends[0] < secant && secant < ends[1] && round % 8 != 7 {
                secant
            } else {
                0.5 * (ends[0] + ends[1])
            };
            let value = self.value_at(body, var, place);
            if !value.is_defined() || (value.abs().lo > 1e6 * first_size) {
                return self.fail(id, DoubtKind::Undefined, "`root` meets a pole or a gap, not a zero");
            }
            if value == Interval::ZERO {
                return Interval::point(place);
            }
            if sign(value) == 0 {
                let guess = (value.size() * (ends[1] - ends[0]) / (heights[0] - heights[1]).abs())
                    .max(f64::EPSILON * place.abs())
                    .max(1e-300);
                for (side, direction) in [(0, -1), (1, 1)] {
                    let tries = (0..200).map(|k| place + f64::from(direction) * 2.0 * guess * 4f64.powi(k));
                    let end = ends[side];
                    let mut inside = tries.take_while(|x| (end - x) * f64::from(direction) > 0.0);
                    ends[side] = inside
                        .find(|&x| sign(self.value_at(body, var, x)) == -direction * first_sign)
                        .unwrap_or(end);
                }
                break;
            }
            if place <= ends[0] || place >= ends[1] {
                break;
            }
            let moved = usize::from(sign(value) != first_sign);
            (ends[moved], heights[moved]) = (place, value.mid());
            heights[1 - moved] *= if kept == 1 - moved { 0.5 } else { 1.0 };
            kept = 1 - moved;
        }
        Interval::new(ends[0], ends[1])
    }
}
