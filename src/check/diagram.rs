//! A bifurcation diagram: the branches by their stability, and marks where they turn, cross or shed a cycle.

use super::findings::{Series, Style};
use crate::chapter::{PointCurve, Sweep};
use crate::evaluate::{Evaluator, Outcome};
use crate::numeric::branches::{Bifurcation, Node};
use crate::numeric::{Interval, short};
use crate::program::{BranchesArguments, Id, Op, Program, Query};

const GAP: [f64; 2] = [f64::NAN; 2];
/// Each with its name and its dash.
const STABILITIES: [(Option<bool>, &str, usize); 3] =
    [(Some(true), "stable", 0), (Some(false), "unstable", 1), (None, "undecided", 2)];
const MARKS: [(Bifurcation, &str, Style); 3] = [
    (Bifurcation::Fold, "fold", Style::Dots),
    (Bifurcation::Crossing, "branch point", Style::Crosses),
    (Bifurcation::Hopf, "Hopf point", Style::Rings),
];

/// A place of a curve, with the stability of the stretch that leads up to it.
type Stop = ([f64; 2], Option<bool>);

pub struct Diagram<'a> {
    pub program: &'a Program,
    pub sweep: &'a Sweep,
    pub label: &'a str,
    pub colour: usize,
}

impl Diagram<'_> {
    fn lines(&self, curves: &[Vec<Stop>], name: &str, colour: usize) -> Vec<Series> {
        let line = |(kind, word, dash): (Option<bool>, &str, usize)| {
            let mut points = Vec::new();
            for curve in curves {
                let is_own = |k: usize| {
                    curve.get(k).is_some_and(|(point, stable)| *stable == kind && !point[1].is_nan())
                };
                // A stretch starts at the place before it, so that it meets the last.
                points.extend(
                    (0..curve.len())
                        .map(|k| if (k > 0 && is_own(k)) || is_own(k + 1) { curve[k].0 } else { GAP })
                        .chain([GAP]),
                );
            }
            points.dedup_by(|next, last| next[0].is_nan() && last[0].is_nan());
            let label = [name, self.label, word]
                .into_iter()
                .filter(|part| !part.is_empty())
                .collect::<Vec<_>>()
                .join(", ");
            let is_seen = points.windows(3).any(|three| three.iter().all(|point| !point[1].is_nan()));
            is_seen.then_some(Series { label, colour, style: Style::Line { dash }, points })
        };
        STABILITIES.into_iter().filter_map(line).collect()
    }

    pub fn of_branches(&self, evaluator: &mut Evaluator, branches: Id, y: Id) -> Outcome<Vec<Series>> {
        let graph = &self.program.graph;
        if graph[branches].op != Op::Query(Query::Branches) || self.sweep.choices.is_some() {
            return Err("branches are followed over a range, and not over a set".into());
        }
        let found = evaluator.branches(branches).map_err(|doubt| doubt.reason)?;
        if let Some(&place) = found.lost.first() {
            return Err(format!(
                "a branch of equilibria is lost at {} = {}",
                self.sweep.name.value,
                short(place, 6)
            ));
        }
        let states = &graph[graph.arguments::<BranchesArguments>(branches).bound].args[1..];
        let mut place = |node: &Node| {
            states
                .iter()
                .zip(node.state.iter().chain([&node.parameter]))
                .for_each(|(&var, &value)| evaluator.set(var, Interval::point(value)));
            [node.parameter, evaluator.value(y).mid()]
        };
        let curves: Vec<Vec<Stop>> = found
            .curves
            .iter()
            .map(|curve| curve.iter().map(|node| (place(node), node.is_stable)).collect())
            .collect();
        let mut series = self.lines(&curves, "", self.colour);
        for (kind, label, style) in MARKS {
            let points: Vec<[f64; 2]> = found
                .curves
                .iter()
                .flatten()
                .filter(|node| node.bifurcation == Some(kind))
                .map(&mut place)
                .collect();
            let colour = self.colour + usize::from(self.label.is_empty());
            series.extend((!points.is_empty()).then(|| Series {
                label: label.into(),
                colour,
                style,
                points,
            }));
        }
        Ok(series)
    }

    /// The model's own points, which serve where equilibria are not isolated.
    pub fn of_points(&self, evaluator: &mut Evaluator, points: &[PointCurve], places: &[f64]) -> Vec<Series> {
        let mut series = Vec::new();
        for (index, point) in points.iter().enumerate() {
            let look = |&place: &f64| {
                evaluator.set(self.sweep.var, Interval::point(place));
                let height = if evaluator.truth(point.present) == Some(false) {
                    f64::NAN
                } else {
                    evaluator.value(point.y).mid()
                };
                ([place, height], evaluator.truth(point.stable))
            };
            series.extend(self.lines(&[places.iter().map(look).collect()], &point.name, self.colour + index));
        }
        series
    }
}
