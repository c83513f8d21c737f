//! An integrand's arithmetic, compiled to a tape. Solutions and inner integrals still go through the evaluator.

use super::Evaluator;
use crate::numeric::Interval;
use crate::numeric::ball::Ball;
use crate::program::{Compiler, Graph, Id, Machine, Op, Operation, Tape, Var};

pub(super) struct Compiled {
    var: Var,
    /// The parts that move with the variable and that the tape takes as given.
    given: Vec<Id>,
    constants: Vec<Id>,
    tape: Tape,
}

impl Compiled {
    pub fn new(graph: &Graph, body: Id, var: Var) -> Self {
        // A tape runs both branches of an `if`, which only arithmetic can afford.
        let is_arithmetic = |id: Id| matches!(graph[id].op, Op::Apply(operation) if operation != Operation::If || graph[id].elementary);
        let mut given = graph.reach(&[body], |id| graph.depends(id, var) && is_arithmetic(id));
        given.retain(|&id| id != var && graph.depends(id, var) && !is_arithmetic(id));
        let mut compiler = Compiler::default();
        let tape = compiler.compile(graph, &[&[var], &given[..]].concat(), &[body]);
        Self { var, given, constants: compiler.constants, tape }
    }
}

pub(super) struct Integrand<'c> {
    compiled: &'c Compiled,
    machine: Machine<'c, Ball>,
    given: Vec<Ball>,
}

impl<'c> Integrand<'c> {
    pub fn new(compiled: &'c Compiled, evaluator: &mut Evaluator) -> Self {
        let constants: Vec<Interval> = compiled.constants.iter().map(|&id| evaluator.value(id)).collect();
        Self { compiled, machine: compiled.tape.machine(&constants), given: Vec::new() }
    }

    /// The value and its error.
    pub fn at(&mut self, evaluator: &mut Evaluator, place: f64) -> (f64, f64) {
        if !self.compiled.given.is_empty() {
            evaluator.set(self.compiled.var, Interval::point(place));
            self.given.clear();
            self.given.extend(self.compiled.given.iter().map(|&id| Ball::from(evaluator.value(id))));
        }
        evaluator.work += 1 + self.compiled.tape.size() as u64 / 2;
        let value = self.machine.run(Ball { mid: place, radius: 0.0 }, &self.given).output(0);
        (value.mid, value.radius)
    }
}
