//! Failures on sets too thin for a sample: where equations hold, or at the bottom of a narrow valley.

use super::Inquiry;
use super::equations::{Gap, System, systems};
use super::judge::{Judge, Judgement};
use super::point::{Point, stand_at, with_floats};
use super::smooth::Smooth;
use crate::evaluate::{DoubtKind, Effort, Evaluator};
use crate::formula::Relation;
use crate::numeric::descent::{Bottom, descend};
use crate::numeric::{Interval, rational, zeros};
use crate::program::{Id, Op, Operation, Program};

const STARTS: usize = 24;
/// Valleys are sought in this many of a conclusion's inequalities.
const MOST_INEQUALITIES: usize = 8;
/// A solution is rounded to these digits in turn, in case it is a witness as it then stands.
const ROUNDINGS: [usize; 4] = [1, 3, 8, 17];
const BISECTIONS: usize = 200;
/// A gap that is still this share of its first size at the end of a bisection has jumped over zero.
const JUMP: f64 = 1e-6;
/// A search is started again these shares of the way along a valley's floor, where it may be too flat to slide.
const ALONG_THE_FLOOR: [f64; 4] = [0.3, -0.3, 0.03, -0.03];
/// A stationary point is known to within this share of each variable.
const BLUR: f64 = 1e-11;
/// This share of a variable away from its bottom, a valley has risen clear of the rounding.
const WALL: f64 = 0.03;

/// A failure at a point that cannot be written down.
pub struct Hidden {
    pub near: Point,
    /// For each variable, how far the point may be from `near`. `None` unless the claim is known to fail there.
    pub radii: Option<Vec<f64>>,
}

enum Find {
    Witness(Point),
    Hidden(Hidden),
}

fn floats(point: &Point, places: &[usize]) -> Vec<f64> {
    places.iter().map(|&k| point[k].float()).collect()
}

impl Inquiry<'_> {
    /// The places of the variables that range over intervals and that any of the nodes depends on.
    fn continuous(&self, nodes: &[Id], program: &Program) -> Vec<usize> {
        let variables = self.sampler.variables.iter().enumerate();
        let moves = |own: &crate::lower::Variable| {
            own.choices.is_none() && nodes.iter().any(|&id| program.graph.depends(id, own.var))
        };
        variables.filter(|(_, own)| moves(own)).map(|(k, _)| k).collect()
    }

    /// The points that came closest to failing, and then ordinary ones.
    fn starts(&self, seed: u64) -> Vec<Point> {
        let mut judge = self.judge();
        let closest = self.tally.inside.iter().step_by(3).map(|(_, draw)| draw.clone());
        let draws =
            closest.chain([self.sampler.own_draw()]).chain(self.sampler.random_draws(seed).take(8 * STARTS));
        let points = draws.enumerate().filter_map(|(k, draw)| {
            let evaluator = judge.evaluator(Effort::Rough);
            let (point, standing) = self.sampler.point(evaluator, &draw)?;
            let is_wanted = standing != super::tally::Standing::Probe || k < STARTS / 4;
            (is_wanted && evaluator.truth(self.proposition.domain.condition) == Some(true)).then_some(point)
        });
        self.tally.closest.iter().map(|(_, point)| point.clone()).chain(points).take(STARTS).collect()
    }

    fn rounded_witness(
        &self,
        judge: &mut Judge,
        start: &Point,
        moving: &[usize],
        values: &[f64],
    ) -> Option<Find> {
        let mut points = ROUNDINGS.into_iter().map(|digits| with_floats(start, moving, values, digits));
        points
            .find(|point| matches!(judge.examine_up_to(point, Effort::Fine), Judgement::Fails))
            .map(Find::Witness)
    }

    /// What the claim comes to on a box about `near`, at a point of it where comparisons have the given truths.
    fn on_box(&self, near: &Point, sides: &[(usize, Interval)], truths: &[(Id, bool)]) -> Judgement {
        let mut evaluator = Evaluator::new(&self.proposition.program, self.context, Effort::Fine);
        stand_at(&mut evaluator, self.sampler.variables, near);
        sides.iter().for_each(|&(k, side)| evaluator.set(self.sampler.variables[k].var, side));
        truths.iter().for_each(|&(id, truth)| evaluator.assume(id, truth));
        Judge::judge(self.proposition, &mut evaluator)
    }

    /// Solves a system from a start, for the `free` ones of its moving variables.
    fn solve_from(
        &self,
        system: &System,
        smooth: &Smooth,
        evaluator: &mut Evaluator,
        start: &Point,
        free: &[usize],
    ) -> Option<Find> {
        stand_at(evaluator, self.sampler.variables, start);
        let mut slice = smooth.slice::<f64>(evaluator);
        let mut in_floats = |point: &[f64]| slice.inside(point).map(|found| (found.values, found.gradients));
        let solution = zeros::solve(&mut in_floats, &floats(start, &smooth.moving), free)?;
        if let Some(witness) = self.rounded_witness(&mut self.judge(), start, &smooth.moving, &solution) {
            return Some(witness);
        }
        let mut slice = smooth.slice::<Interval>(evaluator);
        let mut in_intervals = |sides: &[Interval]| {
            let found = slice.at(sides);
            (found.values, found.gradients)
        };
        let enclosure = zeros::enclose(&mut in_intervals, &solution, free)?;
        let near = with_floats(start, &smooth.moving, &solution, 17);
        let sides: Vec<_> = smooth.moving.iter().copied().zip(enclosure.sides).collect();
        let mut radii = vec![0.0; near.len()];
        for &(k, side) in &sides {
            radii[k] = (side - rational::enclose(&near[k].value)).size();
        }
        match self.on_box(&near, &sides, &system.truths) {
            Judgement::Fails => {
                Some(Find::Hidden(Hidden { near, radii: enclosure.is_certain.then_some(radii) }))
            }
            Judgement::Open { met: true, .. } => Some(Find::Hidden(Hidden { near, radii: None })),
            _ => None,
        }
    }

    /// Bisects between two points at which a gap has opposite signs. `None` if it jumps there.
    fn crossing(&self, gap: Gap, mut ends: [Point; 2]) -> Option<Point> {
        let mut judge = self.judge();
        let mut value = |point: &Point| gap.value(judge.stand_at(Effort::Fine, point));
        let first_size = value(&ends[0]).hull(value(&ends[1])).size();
        let moving: Vec<usize> = (0..ends[0].len()).filter(|&k| ends[0][k] != ends[1][k]).collect();
        moving.iter().all(|&k| self.sampler.variables[k].choices.is_none()).then_some(())?;
        for _ in 0..BISECTIONS {
            let [from, to] = ends.each_ref().map(|end| floats(end, &moving));
            let halfway: Vec<f64> = from.iter().zip(&to).map(|(from, to)| 0.5 * (from + to)).collect();
            let middle = with_floats(&ends[0], &moving, &halfway, 17);
            let found = value(&middle);
            if found.contains(0.0) || halfway == from || halfway == to {
                return (found.abs().lo <= JUMP * first_size).then_some(middle);
            }
            found.is_defined().then_some(())?;
            ends[usize::from(found.lo > 0.0)] = middle;
        }
        None
    }

    /// Points next to a zero of the watched gap with this index, between samples at which it had both signs.
    fn crossings(&self, index: usize) -> Vec<Point> {
        let seen = |is_positive: bool| {
            self.tally.signs.iter().filter(move |seen| seen.gap == index && seen.is_positive == is_positive)
        };
        let differences = |a: &Point, b: &Point| a.iter().zip(b).filter(|(a, b)| a != b).count();
        let pairs = seen(false).filter_map(|below| {
            let above = seen(true).min_by_key(|above| differences(&below.point, &above.point))?;
            Some([below.point.clone(), above.point.clone()])
        });
        pairs.filter_map(|ends| self.crossing(self.sampler.watched[index], ends)).take(STARTS / 4).collect()
    }

    fn solve_system(&self, system: &System, starts: &[Point]) -> Option<Find> {
        let watched = self.sampler.watched.iter().position(|gap| [*gap] == system.gaps[..]);
        let crossings = watched.map_or(Vec::new(), |index| self.crossings(index));
        let mut program = self.proposition.program.clone();
        let difference = |gap: &Gap| {
            gap.right.map_or(gap.left, |right| program.graph.apply(Operation::Sub, &[gap.left, right]))
        };
        let gaps: Vec<Id> = system.gaps.iter().map(difference).collect();
        let moving = self.continuous(&gaps, &program);
        let mut doubtful = None;
        if let Some(smooth) =
            Smooth::new(&mut program, self.proposition, &gaps, &[self.proposition.domain.condition], moving)
        {
            let mut evaluator = Evaluator::new(&program, self.context, Effort::Fine);
            let all: Vec<usize> = (0..smooth.moving.len()).collect();
            for (rank, start) in crossings.iter().chain(starts).enumerate() {
                // One variable alone can move where the others stand at their ends.
                let alone = all
                    .chunks(1)
                    .filter(|_| gaps.len() == 1 && all.len() > 1 && rank < crossings.len() + STARTS / 4);
                for free in [&all[..]].into_iter().chain(alone) {
                    match self.solve_from(system, &smooth, &mut evaluator, start, free) {
                        Some(Find::Hidden(hidden)) if hidden.radii.is_none() => {
                            _ = doubtful.get_or_insert(hidden)
                        }
                        Some(find) => return Some(find),
                        None => {}
                    }
                }
            }
        }
        let may_fail = |near: &Point| {
            matches!(
                self.on_box(near, &[], &system.truths),
                Judgement::Fails | Judgement::Open { met: true, .. }
            )
        };
        doubtful
            .or_else(|| crossings.into_iter().find(may_fail).map(|near| Hidden { near, radii: None }))
            .map(Find::Hidden)
    }

    /// A witness at the bottom of a valley, or a doubt where the bottom may touch zero.
    fn at_bottom(&self, start: &Point, moving: &[usize], bottom: &Bottom, is_strict: bool) -> Option<Find> {
        let near = with_floats(start, moving, &bottom.point, 17);
        let about = |centre: &[f64]| {
            let side = |(&k, &x): (&usize, &f64)| (k, Interval::around(x, BLUR * x.abs()));
            self.on_box(&near, &moving.iter().zip(centre).map(side).collect::<Vec<_>>(), &[])
        };
        // Where the claim is no clearer a step away, the valley is only a lack of digits.
        let has_a_wall = |k: usize| {
            let mut aside = bottom.point.clone();
            aside[k] = if aside[k] == 0.0 { WALL } else { aside[k] * (1.0 + WALL) };
            !matches!(about(&aside), Judgement::Open { .. })
        };
        let may_touch = is_strict
            && bottom.is_stationary
            && matches!(about(&bottom.point), Judgement::Open { met: true, doubt } if doubt.kind == DoubtKind::Close)
            && (0..moving.len()).any(has_a_wall);
        let witness = (bottom.value < 0.0 || may_touch)
            .then(|| self.rounded_witness(&mut self.judge(), start, moving, &bottom.point));
        witness.flatten().or(may_touch.then_some(Find::Hidden(Hidden { near, radii: None })))
    }

    /// Goes downhill on the room that a comparison has, in the states alone if it has any, and in all its variables.
    fn descend_valleys(&self, comparison: Id, relation: Relation, starts: &[Point]) -> Option<Find> {
        let mut program = self.proposition.program.clone();
        let [left, right] = [0, 1].map(|k| program.graph[comparison].args[k]);
        let room = program
            .graph
            .apply(Operation::Sub, &if relation.admits(1) { [left, right] } else { [right, left] });
        let all = self.continuous(&[room], &program);
        let states: Vec<usize> =
            all.iter().copied().filter(|&k| self.sampler.variables[k].is_state).collect();
        let choices = if states == all { vec![all] } else { vec![states, all] };
        let bounds = [self.proposition.domain.condition, self.proposition.hypotheses];
        let searches: Vec<Smooth> = choices
            .into_iter()
            .filter_map(|moving| Smooth::new(&mut program, self.proposition, &[room], &bounds, moving))
            .collect();
        let mut evaluator = Evaluator::new(&program, self.context, Effort::Rough);
        let mut doubtful = None;
        for (smooth, start) in
            searches.iter().flat_map(|smooth| starts.iter().map(move |start| (smooth, start)))
        {
            stand_at(&mut evaluator, self.sampler.variables, start);
            let mut slice = smooth.slice::<f64>(&mut evaluator);
            let mut objective = |point: &[f64]| {
                slice.inside(point).map(|mut found| (found.values[0], found.gradients.remove(0)))
            };
            let Some(first) = descend(&mut objective, &floats(start, &smooth.moving)) else { continue };
            let aside = |share: f64| -> Vec<f64> {
                first.point.iter().zip(&first.flattest).map(|(x, way)| x * (1.0 + share * way)).collect()
            };
            let again: Vec<Bottom> = ALONG_THE_FLOOR
                .into_iter()
                .filter(|_| first.is_stationary)
                .filter_map(|share| descend(&mut objective, &aside(share)))
                .collect();
            let lowest = again
                .iter()
                .filter(|bottom| bottom.value < first.value.min(0.0))
                .min_by(|a, b| a.value.total_cmp(&b.value));
            match self.at_bottom(start, &smooth.moving, lowest.unwrap_or(&first), !relation.admits(0)) {
                Some(Find::Hidden(hidden)) => _ = doubtful.get_or_insert(hidden),
                Some(witness) => return Some(witness),
                None => {}
            }
        }
        doubtful.map(Find::Hidden)
    }

    /// The inequalities that help the conclusion, each with the relation that it should have.
    fn inequalities(&self) -> Vec<(Id, Relation)> {
        let graph = &self.proposition.program.graph;
        let connects = |id: Id| matches!(graph[id].op, Op::Apply(Operation::And | Operation::Or));
        let inequality = |id: Id| match graph[id].op {
            Op::Apply(Operation::Compare(relation) | Operation::Within(relation)) => Some((id, relation)),
            Op::Apply(Operation::Not) => match graph[graph[id].args[0]].op {
                Op::Apply(Operation::Compare(relation)) => Some((graph[id].args[0], relation.denied())),
                _ => None,
            },
            _ => None,
        };
        let found = graph.reach(&[self.proposition.conclusion], connects).into_iter().filter_map(inequality);
        // A gap that is to be nowhere zero may touch zero from either side.
        let one_sided = |(id, relation)| match relation {
            Relation::Equal => vec![],
            Relation::Unequal => vec![(id, Relation::Greater), (id, Relation::Less)],
            _ => vec![(id, relation)],
        };
        found
            .filter(|(id, _)| !graph[*id].free.is_empty())
            .flat_map(one_sided)
            .take(MOST_INEQUALITIES)
            .collect()
    }

    pub(super) fn search_thin_sets(&mut self, seed: u64) {
        if self.tally.witness.is_some() {
            return;
        }
        let starts = self.starts(seed);
        let systems = systems(self.proposition);
        let on_equations = systems.iter().filter_map(|system| self.solve_system(system, &starts));
        let inequalities = self.inequalities().into_iter().filter(|_| self.sampler.scanned.is_none());
        let in_valleys =
            inequalities.filter_map(|(id, relation)| self.descend_valleys(id, relation, &starts));
        let strength = |find: &Find| match find {
            Find::Witness(_) => 2,
            Find::Hidden(hidden) => usize::from(hidden.radii.is_some()),
        };
        match on_equations.chain(in_valleys).max_by_key(strength) {
            Some(Find::Witness(point)) => self.tally.witness = Some(point),
            Some(Find::Hidden(hidden)) if hidden.radii.is_some() || self.hidden.is_none() => {
                self.hidden = Some(hidden)
            }
            _ => {}
        }
    }
}
