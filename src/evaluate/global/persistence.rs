//! Whether a function of the states stays above one positive level in the end, from every start.

use super::fate::{Course, Fate};
use super::flow::{middles, points};
use super::{Inquiry, Objection, doubt};
use crate::evaluate::{DoubtKind, Evaluator};
use crate::numeric::{Interval, short};

const LOOKS: usize = 400;
/// A floor has stopped falling once that of one stretch is this share of the last's.
const STEADY: f64 = 0.99;
/// Floors that differ by this factor, at no isolated equilibria, may fall to 0 with the start.
const UNIFORM: f64 = 1.5;

impl Evaluator<'_> {
    fn subject_at(&mut self, inquiry: &Inquiry, state: &[Interval]) -> Interval {
        self.stand_on(&inquiry.flow, state);
        self.value(inquiry.arguments.subject)
    }

    /// The least value between two shares of the solution's length.
    fn floor(&mut self, inquiry: &Inquiry, course: &Course, shares: [f64; 2]) -> Interval {
        let [from, to] =
            shares.map(|share| course.mesh.partition_point(|&time| time < share * course.solution.end()));
        let times = course.mesh[from.saturating_sub(1)..course.mesh.len().min(to + 1)].iter();
        let values = times
            .step_by((to + 1 - from).div_ceil(LOOKS))
            .map(|&time| self.subject_at(inquiry, &course.at(time)));
        values.reduce(Interval::min).unwrap_or(Interval::UNDEFINED)
    }

    pub(super) fn test_persistence(&mut self, inquiry: &Inquiry) -> Result<(), Objection> {
        let flow = &inquiry.flow;
        for point in self.equilibria_inside(inquiry) {
            if self.subject_at(inquiry, &point).hi <= 0.0 {
                let place = self.written(flow.states, middles(&point));
                return Err(Objection::False(format!(
                    "it is not positive at the equilibrium {place}, which lies in the region"
                )));
            }
        }
        let mut loose_floors: Vec<f64> = Vec::new();
        self.each_start(inquiry, |this, start| {
            let mut steady = Interval::UNDEFINED;
            // With no test of stability, as under a forcing, a floor that has stopped falling is all that can be seen.
            let arrives = |this: &mut Self, course: &Course| {
                let [earlier, later] =
                    [[0.1, 0.4], [0.4, 1.0]].map(|shares| this.floor(inquiry, course, shares));
                steady = later;
                flow.order().is_none()
                    && later.lo > 0.0
                    && (STEADY..1.0 / STEADY).contains(&(later.mid() / earlier.mid()))
            };
            let (floor, is_isolated) = match this.fate(flow, start, &points(start), arrives)? {
                Fate::Arrives => (steady, false),
                Fate::Rests(point) => (
                    this.subject_at(inquiry, &point),
                    flow.spectrum(&point).is_some_and(|all| !all.has_zero()),
                ),
                Fate::Cycles(solution) => {
                    (this.floor(inquiry, &Course::new(*solution, start.len()), [0.5, 1.0]), false)
                }
                Fate::BlowsUp(time) => {
                    return Err(Objection::False(format!("the solution blows up at t = {}", short(time, 4))));
                }
            };
            loose_floors.extend((!is_isolated).then(|| floor.mid()));
            match floor {
                _ if floor.lo > 0.0 => Ok(()),
                _ if floor.hi <= 0.0 => {
                    Err(Objection::False(format!("it falls in the end to {}", short(floor.mid(), 4))))
                }
                _ => Err(doubt(DoubtKind::Close, "it falls to within its error of 0").into()),
            }
        })?;
        match loose_floors.into_iter().map(Interval::point).reduce(Interval::hull) {
            Some(floors) if floors.hi > UNIFORM * floors.lo => Err(doubt(
                DoubtKind::Silent,
                "each solution keeps it positive, but at a level that depends on the start",
            )
            .into()),
            _ => Ok(()),
        }
    }
}
