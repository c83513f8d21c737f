//! Solutions by Newton's method from scattered starts, each enclosed by Krawczyk's test.

use super::{Extent, Found, System};
use crate::evaluate::{Doubt, DoubtKind, Evaluator};
use crate::formula::Relation;
use crate::numeric::precise::Precise;
use crate::numeric::seeded::unit_points;
use crate::numeric::zeros::{self, Linearised};
use crate::numeric::{Interval, largest};
use crate::program::Id;

const STARTS: usize = 60;
/// Starts spread this many powers of ten below each unknown's scale, and half as many above.
const DECADES: f64 = 4.0;
/// An unknown that ends below this share of its start is tried as exactly 0.
const VANISHED: f64 = 1e-11;

impl Evaluator<'_> {
    fn linearised(&mut self, system: &System, at: &[Interval]) -> Linearised<Interval> {
        system.unknowns.iter().zip(at).for_each(|(&var, &value)| self.set(var, value));
        let gradients = &self.graph[system.arguments.gradients].args;
        let mut values = |nodes: &[Id]| nodes.iter().map(|&node| self.value(node)).collect::<Vec<_>>();
        (values(system.equations), gradients.chunks(at.len()).map(values).collect())
    }

    fn newton(&mut self, system: &System, start: &[f64]) -> Option<Vec<f64>> {
        let free: Vec<usize> = (0..start.len()).filter(|&k| start[k] != 0.0).collect();
        let mut at = |point: &[f64]| {
            let (values, gradients) =
                self.linearised(system, &point.iter().copied().map(Interval::point).collect::<Vec<_>>());
            let middles = |row: &Vec<Interval>| {
                row.iter().map(|own| if own.is_finite() { own.mid() } else { 0.0 }).collect()
            };
            values
                .iter()
                .all(|value| value.is_finite())
                .then(|| (middles(&values), gradients.iter().map(middles).collect()))
        };
        let found = zeros::solve(&mut at, start, &free)?;
        Some(
            found
                .iter()
                .zip(start)
                .map(|(&value, first)| if value.abs() < VANISHED * first.abs() { 0.0 } else { value })
                .collect(),
        )
    }

    /// The box, and whether the solution in it is known to exist and to be the only one with its zeros.
    fn enclosed(&mut self, system: &System, point: &[f64]) -> Option<(Vec<Interval>, bool)> {
        let free: Vec<usize> = (0..point.len()).filter(|&k| point[k] != 0.0).collect();
        let near: Vec<Interval> =
            point.iter().map(|&value| Interval::around(value, VANISHED.sqrt() * value.abs())).collect();
        // An equation that the zeros alone satisfy needs no unknown.
        let is_open: Vec<bool> =
            self.linearised(system, &near).0.iter().map(|value| *value != Interval::ZERO).collect();
        if !is_open.contains(&true) {
            return Some((point.iter().copied().map(Interval::point).collect(), free.is_empty()));
        }
        let mut at = |sides: &[Interval]| {
            let (values, gradients) = self.linearised(system, sides);
            let moving = |row: Vec<Interval>| {
                row.into_iter()
                    .zip(point)
                    .map(|(slope, &own)| if own == 0.0 { Interval::ZERO } else { slope })
                    .collect()
            };
            values
                .into_iter()
                .zip(gradients.into_iter().map(moving))
                .zip(&is_open)
                .filter(|row| *row.1)
                .map(|row| row.0)
                .unzip()
        };
        let found = zeros::enclose(&mut at, point, &free)?;
        let is_isolated = free.iter().all(|&k| !found.sides[k].is_point());
        Some((found.sides, found.is_certain && is_isolated))
    }

    pub(super) fn search_solutions(&mut self, system: &System) -> Result<Found, Doubt> {
        let count = system.unknowns.len();
        let overall = largest(system.scales.iter().copied());
        let mut boxes: Vec<Vec<Interval>> = Vec::new();
        let mut points = Vec::new();
        for (trial, unit) in unit_points(0, 2 * count + 1).take(STARTS).enumerate() {
            let guess = |k: usize| match trial % 4 {
                3 if unit[count + k] < 0.5 => 0.0,
                0 => overall * libm::exp10(DECADES * (1.5 * unit[2 * count] - 1.0)) * unit[k],
                1 => overall * unit[k],
                _ => system.scales[k] * libm::exp10(DECADES * (unit[k] - 0.6)),
            };
            let start: Vec<f64> = (0..count).map(guess).collect();
            let Some((sides, is_certain)) =
                self.newton(system, &start).and_then(|point| self.enclosed(system, &point))
            else {
                continue;
            };
            if boxes.iter().any(|known| known.iter().zip(&sides).all(|(a, b)| a.meet(*b).is_defined())) {
                continue;
            }
            let point = sides.iter().copied().map(Precise::from_interval).collect::<Option<Vec<_>>>();
            let meeting = self.meeting(system, Vec::from_iter(point), &[])?;
            if !meeting.is_empty() && !is_certain {
                let reason = "an equilibrium is singular, so a search cannot tell how many lie there".into();
                return Err(Doubt { kind: DoubtKind::Solver, reason });
            }
            points.extend(meeting);
            boxes.push(sides);
        }
        let pins =
            system.conditions.iter().any(|&condition| self.relation_of(condition) == Some(Relation::Equal));
        if points.is_empty() && (boxes.is_empty() || pins) {
            return Err(Doubt {
                kind: DoubtKind::Solver,
                reason: "the equations are beyond exact algebra, and Newton's method finds no solution"
                    .into(),
            });
        }
        Ok(Found { points, extent: Extent::Searched })
    }
}
