//! Integrals, sums, and mean squares against data.

use super::integrand::{Compiled, Integrand};
use super::{DoubtKind, Evaluator, UNDERFLOW};
use crate::numeric::quadrature::{Place, Trouble, integrate};
use crate::numeric::{Interval, short};
use crate::program::{Id, Var};
use std::rc::Rc;

const MAX_TERMS: f64 = 1e6;
/// A solution's steps are thinned to about this many hints, since each piece takes many of them at once.
const HINTS: usize = 10;
/// No piece takes more of a solution's nodes than this, or a brief outbreak could lie between its own.
const MOST_NODES: usize = 12;
/// Nodes within this share of the range from an edge are left to the rule, which crowds its own there.
const NEAR_AN_EDGE: f64 = 0.01;
/// A part of the range is not surveyed if it adds less than this share of the tolerance.
const NEGLIGIBLE: f64 = 1e-4;
/// An end that is known to this share of itself and of the range moves an integral by less than its rounding.
const SHARP_END: f64 = 1e-14;

/// The values of a sum's index, if its ends are whole and not too far apart.
pub(super) fn indices(from: Interval, to: Interval) -> Option<std::ops::RangeInclusive<i64>> {
    let are_whole = [from, to].iter().all(|end| end.is_point() && end.lo.fract() == 0.0 && end.size() < 1e15);
    (are_whole && to.lo - from.lo <= MAX_TERMS).then_some(from.lo as i64..=to.lo as i64)
}

/// Some of a solution's nodes, at which a quadrature is to cut its range.
fn hints(nodes: &[f64], edges: &[f64]) -> Vec<f64> {
    let width = edges[edges.len() - 1] - edges[0];
    let clear = if width.is_finite() { NEAR_AN_EDGE * width } else { 0.0 };
    let is_needed = |&k: &usize| {
        let next = edges.partition_point(|&edge| edge < nodes[k]).clamp(1, edges.len() - 1);
        let distance = (nodes[k] - edges[next - 1]).min(edges[next] - nodes[k]);
        distance > clear || nodes.get(k + MOST_NODES).is_some_and(|&later| later - nodes[k] < distance)
    };
    let needed: Vec<f64> = (0..nodes.len()).filter(is_needed).map(|k| nodes[k]).collect();
    needed.iter().copied().step_by(needed.len().div_ceil(HINTS).clamp(3, MOST_NODES)).collect()
}

impl Evaluator<'_> {
    /// Records why a body has no value at the place where its variable now stands.
    pub(super) fn fail_inside(&mut self, id: Id, var: Var, place: f64) -> Interval {
        let body = self.graph[id].args[0];
        self.value_at(body, var, place);
        let doubt = self.doubt(body);
        self.fail(
            id,
            doubt.kind,
            format!("{}, at {} = {}", doubt.reason, self.graph.name(var), short(place, 6)),
        )
    }

    pub(super) fn integral(&mut self, id: Id, var: Var, from: Interval, to: Interval) -> Interval {
        let args = &self.graph[id].args;
        let (body, reversed) = (args[0], from.mid() > to.mid());
        let (start, end, near, sign) = if reversed {
            (to.mid(), from.mid(), [args[4], args[3]], -1.0)
        } else {
            (from.mid(), to.mid(), [args[3], args[4]], 1.0)
        };
        if start == end {
            return if from.is_point() && to.is_point() || args[1] == args[2] {
                Interval::ZERO
            } else {
                self.value_at(body, var, start) * (to - from)
            };
        }
        let mesh = self.mesh(body, var, start, end);
        let tolerance = self.effort.accuracy().tolerance.min(1e-5);
        let Some(survey) = self.survey(body, var, &mesh, Interval::new(start, end), NEGLIGIBLE * tolerance)
        else {
            return self.fail(
                id,
                DoubtKind::Solver,
                "an integrand has too many jumps or peaks to be followed",
            );
        };
        let edges = survey.edges;
        let mut hints = hints(&mesh.nodes, &edges);
        hints.extend(survey.cuts);
        let graph = self.graph;
        let compiled = [body, near[0], near[1]].map(|form| {
            self.integrands
                .entry((form, var))
                .or_insert_with(|| Rc::new(Compiled::new(graph, form, var)))
                .clone()
        });
        let mut forms = compiled.each_ref().map(|compiled| Integrand::new(compiled, self));
        let mut is_zero = true;
        let mut integrand = |place: Place| {
            let found = match place {
                Place::At(x) => forms[0].at(self, x),
                Place::AfterStart(distance) => forms[1].at(self, sign * distance),
                Place::BeforeEnd(distance) => forms[2].at(self, sign * distance),
            };
            is_zero &= found == (0.0, 0.0);
            found
        };
        match integrate(&mut integrand, &edges, &hints, tolerance) {
            Ok(value) => {
                // An end that is itself uncertain, such as a peak's time, moves the integral with it.
                let mut moved = survey.neglected;
                for bound in [from, to]
                    .into_iter()
                    .filter(|bound| bound.radius() > SHARP_END * bound.size().min(end - start))
                {
                    self.set(var, bound);
                    let height = self.value(body);
                    // A singularity at a rounded end moves with that end.
                    if height.is_finite() || bound.radius() > SHARP_END * bound.size() {
                        moved += 2.0 * bound.radius() * height.abs().hi;
                    }
                }
                (value * Interval::point(sign)).widen(moved + if is_zero { 0.0 } else { UNDERFLOW })
            }
            Err(Trouble::UndefinedAt(place)) => self.fail_inside(id, var, place),
            Err(Trouble::Diverges) => {
                self.fail(id, DoubtKind::Solver, "an integral diverges, or its quadrature does not settle")
            }
        }
    }

    fn total(&mut self, id: Id, var: Var, terms: impl Iterator<Item = (f64, Option<f64>)>) -> Interval {
        let mut total = Interval::ZERO;
        for (place, observed) in terms {
            let value = self.value_at(self.graph[id].args[0], var, place);
            if !value.is_defined() {
                return self.fail_inside(id, var, place);
            }
            total = total + observed.map_or(value, |observed| (value - Interval::point(observed)).powi(2));
        }
        total
    }

    pub(super) fn sum(&mut self, id: Id, var: Var, from: Interval, to: Interval) -> Interval {
        match indices(from, to) {
            Some(indices) => self.total(id, var, indices.map(|k| (k as f64, None))),
            None => self.fail(
                id,
                DoubtKind::Undefined,
                format!("a sum needs whole numbers as its ends, at most {MAX_TERMS} apart"),
            ),
        }
    }

    pub(super) fn mean_square(&mut self, id: Id, var: Var, data: usize) -> Interval {
        let data = &self.program.data[data];
        self.total(id, var, data.times.iter().copied().zip(data.values.iter().copied().map(Some)))
            / Interval::point(data.times.len() as f64)
    }
}
