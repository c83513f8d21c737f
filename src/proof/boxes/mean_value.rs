//! The mean-value form f(c) + Σ ∂f(X)·(X − c), whose excess shrinks with the square of a box's size.

use crate::algebra::Work;
use crate::program::{Graph, Id, Op, Operation, Var};
use std::collections::HashMap;

/// The cost of adding a node, against that of evaluating one.
const WORK_PER_NODE: usize = 10;

fn with_mean_value(graph: &mut Graph, id: Id, variables: &[Var], centres: &[Var]) -> Id {
    if graph[id].free.is_empty() || graph[id].depth < 2 {
        return id;
    }
    let pairs: Vec<(Var, Var)> = variables.iter().copied().zip(centres.iter().copied()).collect();
    let mut form = graph.substitute_all(&[id], &pairs)[0];
    for (var, centre) in pairs {
        let (slope, offset) = (graph.derivative(id, var), graph.minus(var, centre));
        let change = graph.times(slope, offset);
        form = graph.plus(form, change);
    }
    if graph[form].elementary { graph.apply(Operation::Narrowed, &[id, form]) } else { id }
}

/// The same condition, with each largest smooth part narrowed by its mean-value form.
pub fn narrowed(graph: &mut Graph, root: Id, variables: &[Var], centres: &[Var], work: &Work) -> Option<Id> {
    // Only the nodes that are not smooth have an image.
    let mut images: HashMap<Id, Id> = HashMap::new();
    for id in graph.reach(&[root], |id| !graph[id].free.is_empty()) {
        let (Op::Apply(operation), mut args) = (graph[id].op, graph[id].args.to_vec()) else { continue };
        let is_smooth = |arg: &Id| !images.contains_key(arg);
        if graph[id].free.is_empty() || operation.is_smooth() && args.iter().all(is_smooth) {
            continue;
        }
        let is_comparison = matches!(operation, Operation::Compare(_) | Operation::Within(_));
        if is_comparison && args[..2].iter().all(|side| is_smooth(side) && !graph[*side].free.is_empty()) {
            (args[0], args[1]) = (graph.apply(Operation::Sub, &args[..2]), graph.number(0));
        }
        let before = graph.size();
        for arg in &mut args {
            *arg =
                images.get(arg).copied().unwrap_or_else(|| with_mean_value(graph, *arg, variables, centres));
        }
        work.spend(WORK_PER_NODE * (1 + graph.size() - before))?;
        images.insert(id, graph.apply(operation, &args));
    }
    Some(images.get(&root).copied().unwrap_or(root))
}
