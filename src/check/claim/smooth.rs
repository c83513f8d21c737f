//! Parts of a claim as smooth functions of some of its variables, compiled for searches that use their gradients.

use crate::chapter::Proposition;
use crate::evaluate::Evaluator;
use crate::numeric::Interval;
use crate::program::{Compiler, Id, Op, Operation, Program, Scalar, Tape, Var};

/// A search in more variables than this costs more than it is likely to find.
const MOST_VARIABLES: usize = 24;
const MOST_NODES: usize = 20_000;

pub struct Smooth {
    /// The places of the variables that move, among the claim's.
    pub moving: Vec<usize>,
    /// Each function, followed by its gradient. Last, whether the point is in the domain.
    tape: Tape,
    constants: Vec<Id>,
}

/// The functions with the other variables held at one point.
pub struct Slice<'s, T> {
    machine: crate::program::Machine<'s, T>,
    functions: usize,
}

pub struct Values<T> {
    pub values: Vec<T>,
    /// A row for each function.
    pub gradients: Vec<Vec<T>>,
    pub is_inside: T,
}

impl Smooth {
    /// `None` unless the functions are elementary in those variables. `bounds` are conditions to stay within.
    pub fn new(
        program: &mut Program,
        proposition: &Proposition,
        functions: &[Id],
        bounds: &[Id],
        moving: Vec<usize>,
    ) -> Option<Self> {
        let graph = &mut program.graph;
        let variables: Vec<Var> = moving.iter().map(|&k| proposition.domain.variables[k].var).collect();
        let is_elementary = |root: Id| {
            let moves = |id: Id| variables.iter().any(|&var| graph.depends(id, var));
            let is_plain = |id: Id| {
                matches!(graph[id].op, Op::Variable)
                    || matches!(graph[id].op, Op::Apply(own) if own.is_rigorous())
            };
            let parts = graph.reach(&[root], moves);
            parts.len() <= MOST_NODES && parts.into_iter().all(|id| !moves(id) || is_plain(id))
        };
        ((1..=MOST_VARIABLES).contains(&moving.len()) && functions.iter().all(|&id| is_elementary(id)))
            .then_some(())?;
        let mut conditions: Vec<Id> =
            bounds.iter().flat_map(|&bound| graph.split(Operation::And, bound)).collect();
        conditions.retain(|&id| is_elementary(id) && variables.iter().any(|&var| graph.depends(id, var)));
        let mut outputs = Vec::new();
        for &function in functions {
            outputs.push(function);
            outputs.extend(variables.iter().map(|&var| graph.derivative(function, var)));
        }
        outputs.push(graph.join(Operation::And, &conditions));
        let unused_time = graph.variable("");
        let mut compiler = Compiler::default();
        let tape = compiler.compile(graph, &[&[unused_time], &variables[..]].concat(), &outputs);
        Some(Self { moving, tape, constants: compiler.constants })
    }

    /// The evaluator stands at the point whose other variables are held.
    pub fn slice<T: Scalar>(&self, evaluator: &mut Evaluator) -> Slice<'_, T> {
        let constants: Vec<Interval> = self.constants.iter().map(|&id| evaluator.sharp(id)).collect();
        Slice {
            machine: self.tape.machine(&constants),
            functions: (self.tape.outputs() - 1) / (self.moving.len() + 1),
        }
    }
}

impl<T: Scalar> Slice<'_, T> {
    pub fn at(&mut self, point: &[T]) -> Values<T> {
        let found = self.machine.run(T::constant(Interval::ZERO), point);
        let stride = point.len() + 1;
        Values {
            values: (0..self.functions).map(|k| found.output(k * stride)).collect(),
            gradients: (0..self.functions)
                .map(|k| (1..stride).map(|j| found.output(k * stride + j)).collect())
                .collect(),
            is_inside: found.output(self.functions * stride),
        }
    }
}

impl Slice<'_, f64> {
    /// `None` outside the domain, and where anything is undefined.
    pub fn inside(&mut self, point: &[f64]) -> Option<Values<f64>> {
        let found = self.at(point);
        let is_finite =
            found.values.iter().chain(found.gradients.iter().flatten()).all(|value| value.is_finite());
        (found.is_inside > 0.0 && is_finite).then_some(found)
    }
}
