//! A claim over all times is tried along the whole solution: at the solver's own steps, which crowd wherever
//! something happens, and then at the bottom of each comparison's dips.

use super::ends::ends;
use super::judge::{Judge, Judgement};
use super::sampler::{Draw, Sampler};
use super::tally::{Point, Tally};
use crate::evaluate::{DoubtKind, Effort};
use crate::numeric::minimise::{dips, refine};
use crate::numeric::{Interval, rational, spaced};
use crate::program::{Id, Op};

/// An unbounded time is checked up to `until`. At a few points it is also searched this many times further.
const BEYOND: f64 = 16.0;

struct Scan<'s, 'a> {
    judge: &'s mut Judge<'a>,
    tally: &'s mut Tally,
    point: Point,
    time: usize,
    /// Times outside these are probes.
    counted: Interval,
    /// The least effort that has decided every time so far.
    effort: Effort,
}

impl Scan<'_, '_> {
    fn at(&self, time: f64) -> Point {
        let mut point = self.point.clone();
        point[self.time] = rational::shortest_decimal(time);
        point
    }

    fn exactly(&mut self, point: &Point, is_probe: bool) {
        // Times next to an open end are excused, but a short early peak may hide among them.
        let most = match is_probe {
            true if self.counted.is_defined() => self.effort.max(Effort::Fine),
            true => self.effort,
            false => Effort::Finest,
        };
        let judgement = self.judge.examine_up_to(point, most);
        if matches!(judgement, Judgement::Holds { .. }) && self.judge.last > self.effort {
            (self.effort, self.tally.sharpened) = (self.judge.last, 1);
        }
        self.tally.record(judgement, point, is_probe);
    }

    /// Most times are settled in floats. The rest get the exact decimal, and every effort.
    fn visit(&mut self, time: f64) {
        let (proposition, var) =
            (self.judge.proposition, self.judge.proposition.domain.variables[self.time].var);
        let evaluator = self.judge.evaluator(self.effort);
        evaluator.set(var, Interval::point(time));
        match Judge::judge(proposition, evaluator) {
            Judgement::Outside => {}
            Judgement::Holds { margin } => {
                let point = self
                    .tally
                    .closest
                    .as_ref()
                    .is_none_or(|(least, _)| margin < *least)
                    .then(|| self.at(time));
                self.tally.hold(margin, || point.unwrap_or_default());
            }
            _ if self.tally.witness.is_some() => {}
            Judgement::Open { doubt, .. } if doubt.kind > DoubtKind::Close && self.tally.doubt.is_some() => {}
            Judgement::Open { doubt, .. }
                if doubt.kind <= DoubtKind::Solver && !self.counted.is_defined() =>
            {
                self.tally.skipped += 1
            }
            _ => self.exactly(&self.at(time), !self.counted.contains(time)),
        }
    }

    fn follow(&mut self, places: &[f64], refined: usize) {
        let (proposition, var) =
            (self.judge.proposition, self.judge.proposition.domain.variables[self.time].var);
        let leaves = self.judge.stand_at(self.effort, &self.point).leaves(proposition.conclusion);
        let mut gaps = vec![Vec::new(); if refined > 0 { leaves.len() } else { 0 }];
        for &time in places {
            self.visit(time);
            if self.tally.witness.is_some() {
                return;
            }
            let evaluator = self.judge.evaluator(self.effort);
            gaps.iter_mut().zip(&leaves).for_each(|(gaps, &leaf)| gaps.push(evaluator.gap_of(leaf).0.abs()));
        }
        for (gaps, &leaf) in gaps.iter().zip(&leaves) {
            for best in dips(gaps, refined) {
                // A dip that is shallow beside its own height cannot reach zero between two steps.
                if gaps[best.saturating_sub(1)..(best + 2).min(gaps.len())]
                    .iter()
                    .all(|gap| *gap < 1.2 * gaps[best])
                {
                    continue;
                }
                let evaluator = self.judge.evaluator(self.effort);
                let mut gap = |time: f64| {
                    evaluator.set(var, Interval::point(time));
                    evaluator.gap_of(leaf).0
                };
                let side = gap(places[best]).signum();
                let lowest = refine(places, gaps, best, 30, |time| side * gap(time));
                self.visit(lowest);
            }
        }
    }
}

impl Sampler<'_> {
    pub(super) fn scan(
        &self,
        judge: &mut Judge,
        point: Point,
        time: usize,
        draw: &Draw,
        is_probe: bool,
        tally: &mut Tally,
    ) {
        let (proposition, variable, effort) = (judge.proposition, &self.variables[time], judge.first);
        let (graph, parts, evaluator) = (
            &proposition.program.graph,
            [proposition.conclusion, proposition.hypotheses],
            judge.evaluator(effort),
        );
        let is_timeless = |id: &Id| !graph.depends(*id, variable.var);
        let conditions = [proposition.domain.condition, proposition.hypotheses]
            .map(|part| graph.split(crate::program::Operation::And, part));
        if conditions
            .concat()
            .into_iter()
            .filter(is_timeless)
            .any(|condition| evaluator.truth(condition) == Some(false))
        {
            return;
        }
        let [lower, upper] = ends(variable, evaluator);
        let runs = parts.map(|part| evaluator.runs_along(part, variable.var)).concat();
        let until = runs.into_iter().filter_map(|run| evaluator.until(run)).fold(0.0, f64::max);
        let from = lower.map_or(0.0, |end| end.place);
        let to = upper.map_or(if until > from { until } else { 2.0 * from }, |end| end.place);
        if from > to {
            return;
        }
        let exact_ends = [lower, upper]
            .map(|end| end.filter(|end| end.is_closed).and_then(|end| end.inside(evaluator, 0.0, 1)));
        let body = parts
            .into_iter()
            .find(|&part| !evaluator.runs_along(part, variable.var).is_empty())
            .unwrap_or(parts[0]);
        let mut mesh = evaluator.mesh(body, variable.var, from, to);
        mesh.breaks.extend(evaluator.mesh(parts[1], variable.var, from, to).breaks);
        let is_alone = self.exhaustive().is_some_and(|count| count <= 10);
        let has_integrals = graph
            .reach(&parts, |id| !is_timeless(&id))
            .iter()
            .any(|id| matches!(graph[*id].op, Op::Bind(..)) && !is_timeless(id));
        let mut places = mesh.places(from, to, 3);
        // With few draws, each one carries more of the points that a claim is owed.
        let owed = super::SAMPLES_WITH_SOLVES.div_ceil(self.exhaustive().unwrap_or(usize::MAX));
        if has_integrals {
            let stride = (places.len() / owed.max(3)).max(1);
            let offset = if self.exhaustive().is_some() {
                0
            } else {
                (draw.coordinates[time] * stride as f64) as usize
            };
            places = places.into_iter().skip(offset).step_by(stride).collect();
        }
        if !mesh.is_discrete && (places.len() < owed || (is_alone && !has_integrals)) {
            places.extend(spaced(from, to, if has_integrals { owed } else { 1000 }));
            places.sort_by(f64::total_cmp);
            places.dedup();
        }
        let clearance = [lower, upper].map(|end| {
            if end.is_some_and(|end| !end.is_closed) { self.least_share() * (to - from) } else { 0.0 }
        });
        let counted = if is_probe {
            Interval::UNDEFINED
        } else {
            Interval::new(from + clearance[0], to - clearance[1])
        };
        let mut scan = Scan { judge, tally, point, time, counted, effort };
        for end in exact_ends.into_iter().flatten() {
            let mut point = scan.point.clone();
            point[time] = end;
            scan.exactly(&point, is_probe);
        }
        scan.follow(
            &places,
            if mesh.is_discrete || (has_integrals && !is_alone) {
                0
            } else if has_integrals {
                1
            } else {
                8
            },
        );
        if upper.is_none() {
            scan.tally.cut_at = Some(to);
            if !mesh.is_discrete
                && !has_integrals
                && scan.tally.witness.is_none()
                && (is_alone || draw.digits != 6)
            {
                let later = scan
                    .judge
                    .stand_at(effort, &scan.point)
                    .mesh(body, variable.var, to, BEYOND * to)
                    .places(to, BEYOND * to, 2);
                let mut further = Tally::default();
                Scan { tally: &mut further, counted: Interval::UNDEFINED, ..scan }.follow(&later, 0);
                tally.witness = further.witness;
            }
        }
    }
}
