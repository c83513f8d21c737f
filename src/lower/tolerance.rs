//! The allowance with which a claim's `==`, `<=` and `>=` are met.

use super::Lowerer;
use crate::formula::{Formula, Relation};
use crate::numeric::{Rational, rational};
use crate::program::{Graph, Id, Op, Operation};
use foldhash::HashMap;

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

impl Lowerer<'_> {
    /// A claim's conclusion, with its allowance.
    pub fn conclusion(&mut self, formula: &Formula) -> Id {
        let exact = self.condition(formula);
        let connects = |graph: &Graph, id: Id| {
            matches!(graph[id].op, Op::Apply(Operation::And | Operation::Or | Operation::Not))
        };
        let mut relaxed: HashMap<Id, Id> = HashMap::default();
        for id in self.program.graph.reach(&[exact], |id| connects(&self.program.graph, id)) {
            let (op, args) = (self.graph()[id].op, self.graph()[id].args.clone());
            let new = match op {
                Op::Apply(Operation::Compare(Relation::Less | Relation::Greater)) => id,
                Op::Apply(Operation::Compare(relation)) => {
                    self.allow(args[0], relation, args[1], usize::from(self.against_zero.contains(&id)))
                }
                _ if connects(self.graph(), id) => {
                    self.graph().node(op, &args.iter().map(|arg| relaxed[arg]).collect::<Vec<_>>())
                }
                _ => id,
            };
            self.program.inherit_label(new, id);
            relaxed.insert(id, new);
        }
        relaxed[&exact]
    }

    /// That a rate is zero. The terms of a point's rates often cancel inside brackets, so all are opened.
    pub(super) fn vanishes(&mut self, rate: Id) -> Id {
        let zero = self.graph().number(0);
        self.allow(rate, Relation::Equal, zero, 8)
    }

    fn allow(&mut self, left: Id, relation: Relation, right: Id, levels: usize) -> Id {
        let graph = &mut self.program.graph;
        let default = if graph[left].rational && graph[right].rational {
            Rational::ZERO
        } else {
            rational::power_of_ten(-7)
        };
        let tolerance = self.tolerance.clone().unwrap_or(default);
        if tolerance.is_zero() {
            return graph.compare(left, relation, right);
        }
        let sizes = [left, right].map(|side| largest_term(graph, side, levels, &mut HashMap::default()));
        let factors = [graph.number(tolerance), graph.apply(Operation::Max, &sizes)];
        let slack = graph.apply(Operation::Mul, &factors);
        graph.apply(Operation::Within(relation), &[left, right, slack])
    }
}
