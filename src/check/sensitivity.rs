//! Normalised indices, and partial rank correlations on a Latin hypercube.

use crate::chapter::{Sensitivity, SensitivityProblem, Sweep};
use crate::evaluate::{Context, Effort, Evaluator, Influence, Ladder, Outcome};
use crate::numeric::ranks::{latin_hypercube, partial_correlations};
use crate::numeric::{Interval, short};
use crate::program::{Id, Op};
use rayon::prelude::*;

/// A correlation near 0 is then known to about 0.04, or to 0.08 where each point needs a solve.
const POINTS: usize = 4000;
const POINTS_WITH_SOLVES: usize = 1000;
const CHUNK: usize = 50;
/// A value's error must be below this share of it, or it could change its rank.
const SHARP: f64 = 1e-4;

fn measured(
    ladder: &mut Ladder,
    node: Id,
    stand: impl Fn(&mut Evaluator),
    first: Effort,
) -> Outcome<Interval> {
    let mut best = Interval::UNDEFINED;
    for effort in Effort::ALL.into_iter().filter(|&effort| effort >= first) {
        let evaluator = ladder.at(effort);
        stand(evaluator);
        best = Some(evaluator.sharp(node)).filter(|value| value.is_finite()).unwrap_or(best);
        if best.radius() <= SHARP * best.size() {
            break;
        }
    }
    if best.is_finite() { Ok(best) } else { Err(ladder.at(first).doubt(node).reason) }
}

fn correlations(
    entry: &Sensitivity,
    quantity: Id,
    varied: &[Sweep],
    context: Context,
    seed: u64,
) -> Outcome<Vec<Influence>> {
    let program = &entry.program;
    let needs_solves =
        program.graph.holds(quantity, |op| matches!(op, Op::Query(query) if query.is_costly()));
    let count = if needs_solves { POINTS_WITH_SOLVES } else { POINTS };
    let mut evaluator = Evaluator::new(program, context, Effort::Fine);
    let mut inputs = latin_hypercube(seed, varied.len(), count);
    for (column, sweep) in inputs.iter_mut().zip(varied) {
        let [from, to] = sweep.ends.map(|end| evaluator.nearest(end));
        if !(from < to && (to - from).is_finite()) {
            return Err(format!("the range of {} is empty or undefined", sweep.name.value));
        }
        column.iter_mut().for_each(|share| *share = from + *share * (to - from));
    }
    let at = |ladder: &mut Ladder, row: usize| {
        let stand = |evaluator: &mut Evaluator| {
            varied
                .iter()
                .zip(&inputs)
                .for_each(|(sweep, column)| evaluator.set(sweep.var, Interval::point(column[row])))
        };
        measured(ladder, quantity, stand, Effort::Rough).map(Interval::mid).map_err(|reason| {
            let values: Vec<String> = varied
                .iter()
                .zip(&inputs)
                .map(|(sweep, column)| format!("{} = {}", sweep.name.value, short(column[row], 4)))
                .collect();
            format!("{reason}, at {}", values.join(", "))
        })
    };
    let chunk = |rows: &[usize]| {
        let mut ladder = Ladder::new(program, context);
        rows.iter().map(|&row| at(&mut ladder, row)).collect::<Outcome<Vec<f64>>>()
    };
    let outputs: Vec<_> = Vec::from_iter(0..count).par_chunks(CHUNK).map(chunk).collect();
    let outputs = outputs.into_iter().collect::<Outcome<Vec<_>>>()?.concat();
    let found = partial_correlations(&inputs, &outputs).ok_or("the quantity is the same at every point")?;
    Ok(found.into_iter().map(|own| Influence { value: own.value, enclosure: own.interval }).collect())
}

pub fn influences(entry: &Sensitivity, context: Context, seed: u64) -> Outcome<Vec<Influence>> {
    entry.program.require_meaning()?;
    match &entry.problem {
        SensitivityProblem::Global { quantity, varied } => {
            correlations(entry, *quantity, varied, context, seed)
        }
        SensitivityProblem::Local(indices) => {
            let mut ladder = Ladder::new(&entry.program, context);
            let index = |&node: &Id| {
                measured(&mut ladder, node, |_| {}, Effort::Fine)
                    .map(|enclosure| Influence { value: enclosure.mid(), enclosure })
            };
            indices.iter().map(index).collect()
        }
    }
}
