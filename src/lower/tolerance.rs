//! The allowance with which a claim's `==`, `<=` and `>=` are met.

use super::Lowerer;
use crate::formula::Relation;
use crate::numeric::{Rational, rational};
use crate::program::{Exactness, Graph, Id, Op, Operation};
use foldhash::{HashMap, HashSet};

/// The size of the largest term. Products are multiplied out while `levels` of sums remain to be entered.
fn largest_term(graph: &mut Graph, id: Id, levels: usize, known: &mut HashMap<(Id, usize), Id>) -> Id {
    if let Some(&size) = known.get(&(id, levels)) {
        return size;
    }
    let args = graph[id].args.clone();
    let is_sum = |graph: &Graph, id: Id| {
        matches!(graph[id].op, Op::Apply(Operation::Add | Operation::Sub | Operation::Neg))
    };
    let size = match graph[id].op {
        Op::Apply(Operation::Neg) => largest_term(graph, args[0], levels, known),
        Op::Apply(Operation::Requires) => largest_term(graph, args[1], levels, known),
        Op::Apply(Operation::Add | Operation::Sub) if levels > 0 => {
            let sizes = [0, 1]
                .map(|k| largest_term(graph, args[k], levels - usize::from(!is_sum(graph, args[k])), known));
            graph.apply(Operation::Max, &sizes)
        }
        Op::Apply(operation @ (Operation::Mul | Operation::Div)) if levels > 0 => {
            let second =
                largest_term(graph, args[1], if operation == Operation::Mul { levels } else { 0 }, known);
            let first = largest_term(graph, args[0], levels, known);
            graph.apply(operation, &[first, second])
        }
        _ => graph.apply(Operation::Abs, &[id]),
    };
    known.insert((id, levels), size);
    size
}

/// The power of ten of the default share.
const DEFAULT_SHARE: isize = -7;
/// The same for rates that count as zero with no allowance: far below any rounded input, and above the working precision.
const NEGLIGIBLE_SHARE: isize = -60;
/// The terms of a point's rates often cancel inside brackets, so this many levels of them are opened.
const RATE_LEVELS: usize = 8;

pub enum Allowance {
    None,
    /// The default, for `equilibrium` alone.
    ForEquilibria,
    Default,
    Share(Rational),
}

impl Allowance {
    pub fn default_share() -> Rational {
        rational::power_of_ten(DEFAULT_SHARE)
    }

    fn share(&self, relation: Relation, exactness: Exactness, is_rate: bool) -> Rational {
        let by_default = match exactness {
            Exactness::Rational => false,
            Exactness::Closed => relation == Relation::Equal,
            Exactness::Estimated => true,
        };
        match self {
            Self::Share(share) => share.clone(),
            Self::Default if by_default => Self::default_share(),
            Self::ForEquilibria if by_default && is_rate => Self::default_share(),
            Self::None | Self::Default | Self::ForEquilibria => Rational::ZERO,
        }
    }
}

/// What is known of comparisons from how they were written.
#[derive(Default)]
pub struct Comparisons {
    /// Those in which a side is written as 0.
    pub against_zero: HashSet<Id>,
    /// Those that say that a rate is zero at a point.
    of_rates: HashSet<Id>,
}

impl Lowerer<'_> {
    /// A condition with an allowance wherever that helps it. What stands under a `not` is left as it is.
    pub fn with_allowance(&mut self, condition: Id, allowance: &Allowance) -> Id {
        let connects =
            |graph: &Graph, id: Id| matches!(graph[id].op, Op::Apply(Operation::And | Operation::Or));
        let mut relaxed: HashMap<Id, Id> = HashMap::default();
        for id in self.program.graph.reach(&[condition], |id| connects(&self.program.graph, id)) {
            let op = self.graph()[id].op;
            let args = self.graph()[id].args.clone();
            let is_rate = self.comparisons.of_rates.contains(&id);
            let new = match op {
                _ if connects(self.graph(), id) => {
                    self.graph().node(op, &args.iter().map(|arg| relaxed[arg]).collect::<Vec<_>>())
                }
                Op::Apply(Operation::Compare(relation)) if relation.admits(0) => {
                    let is_snapped = self.graph()[args[0]].op == Op::Apply(Operation::Snapped);
                    let left = if is_snapped { self.graph()[args[0]].args[0] } else { args[0] };
                    let exactness = self.graph()[left].exactness.max(self.graph()[args[1]].exactness);
                    let levels = if is_rate {
                        RATE_LEVELS
                    } else {
                        usize::from(self.comparisons.against_zero.contains(&id))
                    };
                    self.allow(
                        [left, args[1]],
                        relation,
                        allowance.share(relation, exactness, is_rate),
                        levels,
                    )
                }
                _ => id,
            };
            self.program.inherit_label(new, id);
            relaxed.insert(id, new);
        }
        relaxed[&condition]
    }

    /// That a rate is zero, as nearly as its value can be known.
    pub(super) fn vanishes(&mut self, rate: Id) -> Id {
        let share = match self.graph()[rate].exactness {
            Exactness::Rational => Rational::ZERO,
            Exactness::Closed => rational::power_of_ten(NEGLIGIBLE_SHARE),
            Exactness::Estimated => Allowance::default_share(),
        };
        let zero = self.graph().number(0);
        let graph = self.graph();
        let value = if share.is_zero() {
            rate
        } else {
            let factors =
                [graph.number(share), largest_term(graph, rate, RATE_LEVELS, &mut HashMap::default())];
            let slack = graph.apply(Operation::Mul, &factors);
            graph.apply(Operation::Snapped, &[rate, slack])
        };
        let condition = graph.compare(value, Relation::Equal, zero);
        self.comparisons.of_rates.insert(condition);
        condition
    }

    fn allow(&mut self, [left, right]: [Id; 2], relation: Relation, share: Rational, levels: usize) -> Id {
        let graph = &mut self.program.graph;
        let is_infinite = |side: Id| {
            graph[side].free.is_empty()
                && graph[side].elementary
                && graph
                    .reach(&[side], |_| true)
                    .into_iter()
                    .any(|id| graph[id].op == Op::Apply(Operation::Infinity))
        };
        if share.is_zero() || is_infinite(left) || is_infinite(right) {
            return graph.compare(left, relation, right);
        }
        let sizes = [left, right].map(|side| largest_term(graph, side, levels, &mut HashMap::default()));
        let factors = [graph.number(share), graph.apply(Operation::Max, &sizes)];
        let slack = graph.apply(Operation::Mul, &factors);
        graph.apply(Operation::Within(relation), &[left, right, slack])
    }
}
