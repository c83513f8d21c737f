//! A claim over all times is tried along the whole solution: at the solver's own steps, which crowd wherever
//! something happens, and then at the bottom of each comparison's dips.

use super::draws::Draw;
use super::ends::ends;
use super::equations::{Gap, note_signs};
use super::judge::{Judge, Judgement};
use super::point::Point;
use super::sampler::Sampler;
use super::tally::{Standing, Tally};
use crate::evaluate::{DoubtKind, Effort, Mesh};
use crate::numeric::minimise::{dips, refine};
use crate::numeric::{Interval, largest, rational, spaced};
use crate::program::{Id, Op, Operation};

/// An unbounded time is checked up to `until`. At a few points it is also searched this many times further.
const BEYOND: f64 = 16.0;
/// Each of the solver's steps is cut into this many parts.
const PARTS: usize = 3;
/// With no more draws than this, each is scanned at `EVEN_TIMES` equal steps as well.
const FEW_DRAWS: usize = 10;
const EVEN_TIMES: usize = 1000;
/// The lowest dips are followed to their bottoms; any other only if it may reach zero.
const LOWEST_DIPS: usize = 8;
const ROUNDS: usize = 30;
/// A dip whose neighbours are within this factor of it is too shallow to reach zero between two steps.
const SHALLOW: f64 = 1.2;

struct Scan<'s, 'a> {
    judge: &'s mut Judge<'a>,
    tally: &'s mut Tally,
    watched: &'s [Gap],
    point: Point,
    /// The place of the time among the variables.
    time: usize,
    standing: Standing,
    /// Times outside these are next to an open end, and so are probes.
    counted: Interval,
    /// The least effort that has decided every time so far.
    effort: Effort,
}

/// Which dips are followed to their bottoms.
#[derive(Clone, Copy, PartialEq)]
enum Refinement {
    None,
    Lowest,
    All,
}

fn at_time(point: &Point, place: usize, time: f64) -> Point {
    let mut point = point.clone();
    point[place] = rational::shortest_decimal(time).into();
    point
}

impl Scan<'_, '_> {
    fn exactly(&mut self, point: &Point, standing: Standing) {
        // Times next to an open end are excused, but a short early peak may hide among them.
        let most = match self.standing {
            _ if standing == Standing::Counted => Effort::Finest,
            Standing::Counted => self.effort.max(Effort::Fine),
            _ => self.effort,
        };
        let judgement = self.judge.examine_up_to(point, most);
        if matches!(judgement, Judgement::Holds { .. }) && self.judge.last > self.effort {
            self.effort = self.judge.last;
            self.tally.draws.sharpened = 1;
        }
        self.tally.record(judgement, point, standing);
    }

    /// Most times are settled in floats. The rest get the exact decimal, and every effort.
    fn visit(&mut self, time: f64) {
        let proposition = self.judge.proposition;
        let evaluator = self.judge.evaluator(self.effort);
        evaluator.set(proposition.domain.variables[self.time].var, Interval::point(time));
        let here = || at_time(&self.point, self.time, time);
        match Judge::judge(proposition, evaluator) {
            Judgement::Outside => {}
            Judgement::Holds { margin, fit } => {
                if self.tally.reach.is_empty() {
                    self.tally
                        .extend_reach(here().iter().map(|coordinate| Interval::point(coordinate.float())));
                }
                self.tally.reach[self.time] = self.tally.reach[self.time].hull(Interval::point(time));
                note_signs(self.watched, evaluator, self.tally, here);
                self.tally.hold(margin, fit, here);
            }
            _ if self.tally.witness.is_some() => {}
            Judgement::Open { doubt, .. } if doubt.kind > DoubtKind::Close && self.tally.doubt.is_some() => {}
            Judgement::Open { doubt, .. }
                if self.standing.excuses(doubt.kind) && self.standing != Standing::Counted =>
            {
                self.tally.skipped += 1
            }
            _ => self
                .exactly(&here(), if self.counted.contains(time) { self.standing } else { Standing::Probe }),
        }
    }

    fn follow(&mut self, places: &[f64], refinement: Refinement) {
        let proposition = self.judge.proposition;
        let var = proposition.domain.variables[self.time].var;
        let leaves = self.judge.stand_at(self.effort, &self.point).leaves(proposition.conclusion);
        let mut gaps = vec![Vec::new(); if refinement == Refinement::None { 0 } else { leaves.len() }];
        for &time in places {
            self.visit(time);
            if self.tally.witness.is_some() {
                return;
            }
            let evaluator = self.judge.evaluator(self.effort);
            gaps.iter_mut().zip(&leaves).for_each(|(gaps, &leaf)| gaps.push(evaluator.gap_of(leaf).0.abs()));
        }
        for (gaps, &leaf) in gaps.iter().zip(&leaves) {
            let most = if refinement == Refinement::Lowest { 1 } else { usize::MAX };
            for (rank, best) in dips(gaps, most).into_iter().enumerate() {
                let highest =
                    largest(gaps[best.saturating_sub(1)..(best + 2).min(gaps.len())].iter().copied());
                // A parabola through the three falls short of the middle one by less than its neighbour exceeds it.
                let factor = if rank < LOWEST_DIPS { SHALLOW } else { 2.0 };
                if highest <= factor * gaps[best] || self.tally.witness.is_some() {
                    continue;
                }
                let evaluator = self.judge.evaluator(self.effort);
                let mut gap = |time: f64| {
                    evaluator.set(var, Interval::point(time));
                    evaluator.gap_of(leaf).0
                };
                let side = gap(places[best]).signum();
                let lowest = refine(places, gaps, best, ROUNDS, |time| side * gap(time));
                self.visit(lowest);
            }
        }
    }
}

impl Sampler<'_> {
    fn has_few_draws(&self) -> bool {
        self.exhaustive().is_some_and(|count| count <= FEW_DRAWS)
    }

    /// The times to try. `phase`, from 0 to 1, says where a thinned scan starts.
    fn times(&self, mesh: &Mesh, [from, to]: [f64; 2], is_dear: bool, phase: f64) -> Vec<f64> {
        let mut places = mesh.places(from, to, PARTS);
        // With few draws, each one carries more of the points that a claim is owed.
        let owed = super::SAMPLES_WITH_SOLVES.div_ceil(self.exhaustive().unwrap_or(usize::MAX));
        if is_dear {
            let stride = (places.len() / owed.max(PARTS)).max(1);
            let offset = if self.exhaustive().is_some() { 0 } else { (phase * stride as f64) as usize };
            places = places.into_iter().skip(offset).step_by(stride).collect();
        }
        if !mesh.is_discrete && (places.len() < owed || (self.has_few_draws() && !is_dear)) {
            places.extend(spaced(from, to, if is_dear { owed } else { EVEN_TIMES }));
            places.sort_by(f64::total_cmp);
            places.dedup();
        }
        places
    }

    pub(super) fn scan(
        &self,
        judge: &mut Judge,
        point: Point,
        time: usize,
        draw: &Draw,
        standing: Standing,
        tally: &mut Tally,
    ) {
        let proposition = judge.proposition;
        let graph = &proposition.program.graph;
        let var = self.variables[time].var;
        let effort = judge.first;
        let evaluator = judge.evaluator(effort);
        let is_timeless = |id: &Id| !graph.depends(*id, var);
        let conditions = [proposition.domain.condition, proposition.hypotheses]
            .map(|part| graph.split(Operation::And, part));
        if conditions
            .concat()
            .into_iter()
            .filter(is_timeless)
            .any(|condition| evaluator.truth(condition) == Some(false))
        {
            return;
        }
        let parts = [proposition.conclusion, proposition.hypotheses];
        let [lower, upper] = ends(&self.variables[time], evaluator);
        let runs = parts.map(|part| evaluator.runs_along(part, var));
        let until = runs.concat().into_iter().filter_map(|run| evaluator.until(run)).fold(0.0, f64::max);
        let from = lower.map_or(0.0, |end| end.place);
        let to = upper.map_or(if until > from { until } else { 2.0 * from }, |end| end.place);
        if from > to {
            return;
        }
        let closed_ends =
            [lower, upper].map(|end| end.filter(|end| end.is_closed)?.inside(evaluator, 0.0, 1));
        let closed_ends = closed_ends
            .map(|end| end.map(|end| (end.formula.is_some_and(|own| evaluator.is_estimate(own.node)), end)));
        let body = if runs[0].is_empty() && !runs[1].is_empty() { parts[1] } else { parts[0] };
        let mut mesh = evaluator.mesh(body, var, from, to);
        mesh.breaks.extend(evaluator.mesh(proposition.hypotheses, var, from, to).breaks);
        let moving = graph.reach(&parts, |id| !is_timeless(&id));
        let has_integrals = moving.iter().any(|id| matches!(graph[*id].op, Op::Bind(..)) && !is_timeless(id));
        let places = self.times(&mesh, [from, to], has_integrals, draw.coordinates[time]);
        let clearance = [lower, upper].map(|end| {
            if end.is_some_and(|end| !end.is_closed) { self.least_share() * (to - from) } else { 0.0 }
        });
        let counted = Interval::new(from + clearance[0], to - clearance[1]);
        let mut scan = Scan { judge, tally, watched: &self.watched, point, time, standing, counted, effort };
        for (is_estimate, end) in closed_ends.into_iter().flatten() {
            let mut point = scan.point.clone();
            point[time] = end;
            scan.exactly(&point, if is_estimate { standing.max(Standing::Remote) } else { standing });
        }
        let refinement = match has_integrals {
            _ if mesh.is_discrete => Refinement::None,
            true if self.has_few_draws() => Refinement::Lowest,
            true => Refinement::None,
            false => Refinement::All,
        };
        scan.follow(&places, refinement);
        scan.tally.cut_at = upper.is_none().then_some(to);
        let looks_further =
            !mesh.is_discrete && !has_integrals && (self.has_few_draws() || draw.looks_further());
        if upper.is_none() && looks_further && scan.tally.witness.is_none() {
            let mesh = scan.judge.stand_at(effort, &scan.point).mesh(body, var, to, BEYOND * to);
            let mut further = Tally::default();
            Scan { tally: &mut further, standing: Standing::Probe, ..scan }
                .follow(&mesh.places(to, BEYOND * to, 2), Refinement::None);
            tally.witness = further.witness;
        }
    }
}
