//! Branch and bound: a bounded domain is cut into boxes, on each of which intervals settle the claim.

mod bounds;
mod mean_value;

use super::Theorem;
use crate::algebra::Work;
use crate::numeric::Interval;
use crate::program::{Compiler, Graph, Id, Machine, Op, Operation, Tape, Var};

const MOST_NODES: usize = 5000;
const MOST_SIDES: usize = 8;
/// A side is halved at most this often.
const FINEST: u32 = 48;

/// The boxes in depth-first order. Each is halved along the side with this index, or else settled.
#[derive(Clone, Debug, PartialEq)]
pub struct Bisection(pub Vec<Option<usize>>);

impl Bisection {
    pub fn boxes(&self) -> usize {
        self.0.iter().filter(|cut| cut.is_none()).count()
    }
}

/// One part of a conclusion, ready to be evaluated on boxes.
pub struct Cover {
    pub variables: Vec<Var>,
    /// A box that holds the domain.
    whole: Vec<Interval>,
    /// From the sides of a box and its centre, to whether the part holds or the assumptions fail.
    tape: Tape,
    constants: Vec<Interval>,
}

fn is_rigorous(graph: &Graph, root: Id) -> bool {
    let is_safe = |id: Id| !matches!(graph[id].op, Op::Apply(operation) if !operation.is_rigorous());
    graph[root].elementary && graph.reach(&[root], |_| true).into_iter().all(is_safe)
}

/// The middle of a bounded side. An unbounded one is never cut, and stands for its own centre.
fn centre(side: Interval) -> Interval {
    if side.is_finite() { Interval::point(side.mid().clamp(side.lo, side.hi)) } else { side }
}

fn halves(sides: &[Interval], k: usize) -> Option<[Vec<Interval>; 2]> {
    let side = *sides.get(k).filter(|side| side.is_finite())?;
    let (mut lower, mut upper, middle) = (sides.to_vec(), sides.to_vec(), centre(side).lo);
    (lower[k].hi, upper[k].lo) = (middle, middle);
    Some([lower, upper])
}

fn is_settled(machine: &mut Machine<Interval>, sides: &[Interval]) -> bool {
    let inputs: Vec<Interval> = sides.iter().copied().chain(sides.iter().copied().map(centre)).collect();
    machine.run(Interval::ZERO, &inputs).output(0) == Interval::ONE
}

impl Cover {
    /// `None` unless the part is made of rigorous operations on bounded variables.
    pub fn of(theorem: &Theorem, part: Id, work: &Work) -> Option<Self> {
        let graph = &theorem.program.graph;
        (graph[part].elementary && graph[part].free.len() <= MOST_SIDES).then_some(())?;
        work.spend(4 * graph.size())?;
        (graph.reach(&[part], |_| true).len() <= MOST_NODES && is_rigorous(graph, part)).then_some(())?;
        // Leaving out an assumption only makes the claim stronger.
        let mut assumptions =
            [theorem.domain, theorem.hypotheses].map(|id| graph.split(Operation::And, id)).concat();
        assumptions.retain(|&id| is_rigorous(graph, id));
        let bounds = bounds::bounds(graph, &assumptions);
        let side = |var: &Var| bounds.get(var).copied().unwrap_or(Interval::ALL);
        graph[part].free.iter().all(|var| side(var).is_finite()).then_some(())?;
        assumptions.retain(|&id| graph[id].free.iter().any(|&var| graph.depends(part, var)));

        let mut graph = graph.clone();
        let assumed = graph.join(Operation::And, &assumptions);
        let excused = graph.apply(Operation::Not, &[assumed]);
        let root = graph.apply(Operation::Or, &[excused, part]);
        let variables = graph[root].free.to_vec();
        let whole: Vec<Interval> = variables.iter().map(side).collect();
        (variables.len() <= MOST_SIDES && whole.iter().all(|side| side.is_defined())).then_some(())?;
        let centres: Vec<Var> = variables.iter().map(|_| graph.variable("")).collect();
        let root = mean_value::narrowed(&mut graph, root, &variables, &centres, work)?;
        let (unused_time, mut compiler) = (graph.variable(""), Compiler::default());
        let tape = compiler.compile(&graph, &[&[unused_time], &variables[..], &centres].concat(), &[root]);
        let constants = bounds::enclose(&graph, &compiler.constants, &bounds);
        Some(Self { variables, whole, tape, constants })
    }

    /// On failure, the centre of the box that could not be settled.
    pub fn bisect(&self, work: &Work) -> Result<Bisection, Vec<f64>> {
        let mut machine = self.tape.machine(&self.constants);
        let (mut cuts, mut pending) = (Vec::new(), vec![(self.whole.clone(), vec![0; self.whole.len()])]);
        while let Some((sides, mut depths)) = pending.pop() {
            let failure = || sides.iter().map(|side| side.mid()).collect::<Vec<f64>>();
            let mut settles = |sides: &[Interval]| {
                work.spend(8 + self.tape.size()).map(|()| is_settled(&mut machine, sides)).ok_or_else(failure)
            };
            if settles(&sides)? {
                cuts.push(None);
                continue;
            }
            let can_cut = |&k: &usize| sides[k].is_finite() && !sides[k].is_point() && depths[k] < FINEST;
            let k = (0..sides.len()).filter(can_cut).min_by_key(|&k| depths[k]).ok_or_else(failure)?;
            if !settles(&sides.iter().copied().map(centre).collect::<Vec<_>>())? {
                return Err(failure());
            }
            let [lower, upper] = halves(&sides, k).ok_or_else(failure)?;
            depths[k] += 1;
            cuts.push(Some(k));
            pending.extend([(upper, depths.clone()), (lower, depths)]);
        }
        Ok(Bisection(cuts))
    }

    pub fn verify(&self, bisection: &Bisection) -> bool {
        let (mut machine, mut pending) = (self.tape.machine(&self.constants), vec![self.whole.clone()]);
        let mut follows = |cut: &Option<usize>| {
            let sides = pending.pop()?;
            match *cut {
                Some(k) => halves(&sides, k).map(|[lower, upper]| pending.extend([upper, lower])),
                None => is_settled(&mut machine, &sides).then_some(()),
            }
        };
        bisection.0.iter().all(|cut| follows(cut).is_some()) && pending.is_empty()
    }
}
