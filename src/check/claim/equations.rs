//! The equations at whose solutions a claim may fail, as `a != b` does where a = b. No sample falls on one.

use super::point::Point;
use super::tally::Tally;
use crate::chapter::Proposition;
use crate::evaluate::Evaluator;
use crate::formula::Relation;
use crate::numeric::Interval;
use crate::program::{Graph, Id, Op, Operation};

/// More ways for a claim to fail than this are not followed.
const MOST_CASES: usize = 16;

/// One node less another.
#[derive(Clone, Copy, PartialEq)]
pub struct Gap {
    pub left: Id,
    pub right: Option<Id>,
}

impl Gap {
    pub fn value(self, evaluator: &mut Evaluator) -> Interval {
        evaluator.value(self.left) - self.right.map_or(Interval::ZERO, |right| evaluator.value(right))
    }
}

/// Where all the gaps are zero, the comparisons have these truth values.
#[derive(Clone, Default, PartialEq)]
pub struct System {
    pub gaps: Vec<Gap>,
    pub truths: Vec<(Id, bool)>,
}

/// The sign of the watched gap with this index, at a point.
pub struct SignSeen {
    pub gap: usize,
    pub is_positive: bool,
    pub point: Point,
}

fn both(first: &[System], second: &[System]) -> Vec<System> {
    let join = |a: &System, b: &System| {
        let new = b.gaps.iter().filter(|gap| !a.gaps.contains(gap));
        System {
            gaps: a.gaps.iter().chain(new).copied().collect(),
            truths: [&a.truths[..], &b.truths].concat(),
        }
    };
    first.iter().flat_map(|a| second.iter().map(move |b| join(a, b))).take(MOST_CASES).collect()
}

fn either(mut first: Vec<System>, second: Vec<System>) -> Vec<System> {
    for system in second {
        if !first.contains(&system) && first.len() < MOST_CASES {
            first.push(system);
        }
    }
    first
}

/// The ways in which a node that is written so that it cannot be negative is zero. `None` if it is not so written.
fn touching(graph: &Graph, id: Id, levels: usize) -> Option<Vec<System>> {
    let args = &graph[id].args;
    let inner = |k: usize| touching(graph, args[k], levels.checked_sub(1)?);
    let of_base = || {
        inner(0).unwrap_or_else(|| {
            vec![System { gaps: vec![Gap { left: args[0], right: None }], truths: Vec::new() }]
        })
    };
    let is_even = |power: Id| {
        graph
            .exact(power)
            .is_some_and(|power| *power > 0.into() && (power / crate::numeric::Rational::from(2)).is_int())
    };
    match graph[id].op {
        _ if graph.exact(id).is_some_and(|value| *value > 0.into()) => Some(Vec::new()),
        Op::Apply(Operation::Abs) => Some(of_base()),
        Op::Apply(Operation::Pow) if is_even(args[1]) => Some(of_base()),
        Op::Apply(Operation::Mul) if args[0] == args[1] => Some(of_base()),
        Op::Apply(Operation::Sqrt) => inner(0),
        Op::Apply(Operation::Add | Operation::Max) => Some(both(&inner(0)?, &inner(1)?)),
        Op::Apply(Operation::Mul | Operation::Min) => Some(either(inner(0)?, inner(1)?)),
        _ => None,
    }
}

/// The systems on whose solutions a comparison has a truth value that it has nowhere else.
fn of_comparison(graph: &Graph, id: Id, relation: Relation, wanted: bool) -> Option<Vec<System>> {
    /// Sums of squares are looked for this deep.
    const LEVELS: usize = 8;
    let [left, right] = [0, 1].map(|k| graph[id].args[k]);
    (relation.admits(0) == wanted && !graph[id].free.is_empty()).then_some(())?;
    let squares = [(left, right, 1), (right, left, -1)].into_iter().find_map(|(side, other, sign)| {
        (graph.is_zero(other) && relation.admits(sign) != wanted).then(|| touching(graph, side, LEVELS))?
    });
    let is_equation = relation.admits(1) != wanted && relation.admits(-1) != wanted;
    let plain = || {
        is_equation.then(|| vec![System { gaps: vec![Gap { left, right: Some(right) }], truths: Vec::new() }])
    };
    Some(
        squares
            .or_else(plain)?
            .into_iter()
            .map(|system| System { truths: vec![(id, wanted)], ..system })
            .collect(),
    )
}

/// `a < b or a > b` fails, and `a <= b and a >= b` holds, only where the sides are equal.
fn of_pair(graph: &Graph, pair: [Id; 2], wanted: bool) -> Option<System> {
    let [Op::Apply(Operation::Compare(first)), Op::Apply(Operation::Compare(second))] =
        pair.map(|id| graph[id].op)
    else {
        return None;
    };
    let [a, b] = pair.map(|id| &graph[id].args);
    let direction = if a == b { 1 } else { (a[0] == b[1] && a[1] == b[0]).then_some(-1)? };
    let is_met = |sign: i8| first.admits(sign) == wanted && second.admits(sign * direction) == wanted;
    let gaps = vec![Gap { left: a[0], right: Some(a[1]) }];
    (is_met(0) && !is_met(1) && !is_met(-1))
        .then(|| System { gaps, truths: pair.map(|id| (id, wanted)).into() })
}

/// The ways in which a condition can have a truth value. One that needs no equation is an empty system.
fn ways(graph: &Graph, root: Id, wanted: bool) -> Vec<System> {
    let connects =
        |id: Id| matches!(graph[id].op, Op::Apply(Operation::And | Operation::Or | Operation::Not));
    let mut known: foldhash::HashMap<(Id, bool), Vec<System>> = Default::default();
    for (id, wanted) in graph.reach(&[root], connects).into_iter().flat_map(|id| [(id, false), (id, true)]) {
        let args = &graph[id].args;
        let of = |k: usize, truth: bool| known[&(args[k], truth)].clone();
        let found = match graph[id].op {
            Op::Apply(Operation::Not) => Some(of(0, !wanted)),
            Op::Apply(join @ (Operation::And | Operation::Or)) if (join == Operation::And) == wanted => Some(
                of_pair(graph, [args[0], args[1]], wanted)
                    .map_or_else(|| both(&of(0, wanted), &of(1, wanted)), |system| vec![system]),
            ),
            Op::Apply(Operation::And | Operation::Or) => Some(either(of(0, wanted), of(1, wanted))),
            Op::Apply(Operation::Compare(relation)) => of_comparison(graph, id, relation, wanted),
            _ => None,
        };
        known.insert((id, wanted), found.unwrap_or_else(|| vec![System::default()]));
    }
    known.remove(&(root, wanted)).unwrap_or_default()
}

/// The systems of equations on whose solutions the claim may fail.
pub fn systems(proposition: &Proposition) -> Vec<System> {
    let graph = &proposition.program.graph;
    // The sampler meets an equation that it can solve for a variable.
    let limits = || proposition.domain.variables.iter().flat_map(|variable| &variable.limits);
    let is_sampled =
        |system: &System| system.truths.iter().all(|(id, _)| limits().any(|limit| limit.source == *id));
    let mut found =
        both(&ways(graph, proposition.hypotheses, true), &ways(graph, proposition.conclusion, false));
    found.retain(|system| !system.gaps.is_empty() && !is_sampled(system));
    found
}

/// The gaps of the systems that have one equation, in their order.
pub fn watched(proposition: &Proposition) -> Vec<Gap> {
    systems(proposition)
        .into_iter()
        .filter(|system| system.gaps.len() == 1)
        .map(|system| system.gaps[0])
        .collect()
}

pub fn note_signs(watched: &[Gap], evaluator: &mut Evaluator, tally: &mut Tally, point: impl Fn() -> Point) {
    for (index, gap) in watched.iter().enumerate() {
        let value = gap.value(evaluator);
        if value.lo > 0.0 || value.hi < 0.0 {
            tally.note_sign(index, value.lo > 0.0, &point);
        }
    }
}
