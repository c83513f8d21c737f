//! A box around the points at which some assumptions are not false.

use crate::numeric::Interval;
use crate::program::{Graph, Id, Op, Operation, Var};
use std::collections::HashMap;

/// Enough for a chain such as `0 <= x <= y <= z <= 1`.
const SWEEPS: usize = 4;

/// Encloses elementary nodes, given enclosures of their variables.
pub fn enclose(graph: &Graph, nodes: &[Id], variables: &HashMap<Var, Interval>) -> Vec<Interval> {
    let mut values: HashMap<Id, Interval> = HashMap::new();
    for id in graph.reach(nodes, |id| graph[id].exact.is_none()) {
        let node = &graph[id];
        let value = match (&node.exact, node.op) {
            (Some((_, enclosure)), _) => *enclosure,
            (_, Op::Variable) => variables.get(&id).copied().unwrap_or(Interval::ALL),
            (_, Op::Apply(operation)) => operation.interval(std::array::from_fn(|k| {
                node.args.get(k).map_or(Interval::ZERO, |arg| values[arg])
            })),
            _ => Interval::UNDEFINED,
        };
        values.insert(id, value);
    }
    nodes.iter().map(|id| values[id]).collect()
}

/// Outside this range of the variable, the condition is false.
fn range(graph: &Graph, condition: Id, var: Var, known: &HashMap<Var, Interval>) -> Interval {
    let args = &graph[condition].args;
    match graph[condition].op {
        Op::Apply(Operation::Or) => range(graph, args[0], var, known).hull(range(graph, args[1], var, known)),
        Op::Apply(Operation::Compare(relation)) if args.contains(&var) => {
            let (other, direction) = if args[0] == var { (args[1], 1) } else { (args[0], -1) };
            let other = Some(enclose(graph, &[other], known)[0])
                .filter(|other| other.is_defined())
                .unwrap_or(Interval::ALL);
            Interval::new(
                if relation.admits(-direction) { f64::NEG_INFINITY } else { other.lo },
                if relation.admits(direction) { f64::INFINITY } else { other.hi },
            )
        }
        _ => Interval::ALL,
    }
}

pub fn bounds(graph: &Graph, assumptions: &[Id]) -> HashMap<Var, Interval> {
    let mut known: HashMap<Var, Interval> = HashMap::new();
    let is_small = |&&id: &&Id| graph[id].depth <= 12;
    for &condition in std::iter::repeat_n(assumptions, SWEEPS).flatten().filter(is_small) {
        for &var in graph[condition].free.iter() {
            let range = range(graph, condition, var, &known);
            known.entry(var).and_modify(|side| *side = side.meet(range)).or_insert(range);
        }
    }
    known
}
