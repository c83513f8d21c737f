//! Formulas compiled to a flat list of instructions, for a solver's inner loop.
//!
//! Whatever does not depend on the tape's variables is a constant, computed once outside it.

use super::{Graph, Id, Op, Operation, Var};
use crate::numeric::Interval;
use crate::numeric::ball::Ball;
use crate::numeric::lanes::{Lanes, from_fn, zip};
use foldhash::HashMap;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Instruction {
    pub operation: Operation,
    pub args: [u32; 4],
}

/// Its registers are the variables, then the constants, then one for each instruction.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Tape {
    pub(super) variables: usize,
    /// Indices into the compiler's constants. `None` is a part that no tape can compute.
    pub(super) constants: Vec<Option<usize>>,
    pub(super) instructions: Vec<Instruction>,
    /// How many of them, at the front, depend on the first variable alone.
    timed: usize,
    pub(super) outputs: Vec<usize>,
}

/// Compiles tapes that share one list of constants.
#[derive(Default)]
pub struct Compiler {
    pub constants: Vec<Id>,
    indices: HashMap<Id, usize>,
}

impl Compiler {
    pub fn compile(&mut self, graph: &Graph, variables: &[Var], outputs: &[Id]) -> Tape {
        let mut registers: HashMap<Id, usize> =
            variables.iter().enumerate().map(|(k, &var)| (var, k)).collect();
        let varies = |id: Id| graph[id].free.iter().any(|var| registers.contains_key(var));
        let computed =
            |id: Id| varies(id) && matches!(graph[id].op, Op::Apply(_)) && !registers.contains_key(&id);
        let mut nodes = graph.reach(outputs, computed);
        nodes.retain(|id| !registers.contains_key(id));
        let (mut steps, inputs): (Vec<Id>, Vec<Id>) = nodes.into_iter().partition(|&id| computed(id));
        let is_timed = |id: &Id| {
            variables
                .iter()
                .skip(1)
                .all(|&other| graph[other].op == Op::Variable && !graph.depends(*id, other))
        };
        steps.sort_by_key(|id| !is_timed(id));
        let timed = steps.partition_point(is_timed);
        let constants = inputs.iter().map(|&id| (!varies(id)).then(|| self.constant(id))).collect();
        registers.extend(inputs.iter().chain(&steps).enumerate().map(|(k, &id)| (id, variables.len() + k)));
        let instruction = |&id: &Id| {
            let Op::Apply(operation) = graph[id].op else { return None };
            let args = std::array::from_fn(|k| graph[id].args.get(k).map_or(0, |arg| registers[arg] as u32));
            Some(Instruction { operation, args })
        };
        let instructions = steps.iter().filter_map(instruction).collect();
        Tape {
            variables: variables.len(),
            timed,
            constants,
            instructions,
            outputs: outputs.iter().map(|id| registers[id]).collect(),
        }
    }

    fn constant(&mut self, id: Id) -> usize {
        *self.indices.entry(id).or_insert_with(|| {
            self.constants.push(id);
            self.constants.len() - 1
        })
    }
}

/// A kind of number that a tape can run on.
pub trait Scalar: Copy + PartialEq {
    fn constant(value: Interval) -> Self;
    fn apply(operation: Operation, argument: impl Fn(usize) -> Self) -> Self;
}

impl Scalar for f64 {
    fn constant(value: Interval) -> Self {
        value.mid()
    }

    #[inline(always)]
    fn apply(operation: Operation, x: impl Fn(usize) -> Self) -> Self {
        match operation {
            Operation::Mul => x(0) * x(1),
            Operation::Sub => x(0) - x(1),
            Operation::Add => x(0) + x(1),
            _ => operation.float([x(0), x(1), x(2), x(3)]),
        }
    }
}

impl Scalar for Lanes {
    fn constant(value: Interval) -> Self {
        [value.mid(); 8]
    }

    #[inline(always)]
    fn apply(operation: Operation, x: impl Fn(usize) -> Self) -> Self {
        match operation {
            Operation::Mul => zip(x(0), x(1), |a, b| a * b),
            Operation::Sub => zip(x(0), x(1), |a, b| a - b),
            Operation::Add => zip(x(0), x(1), |a, b| a + b),
            Operation::Div => zip(x(0), x(1), |a, b| a / b),
            Operation::Neg => zip(x(0), x(0), |a, _| -a),
            _ => from_fn(|i| operation.float([x(0)[i], x(1)[i], x(2)[i], x(3)[i]])),
        }
    }
}

impl Scalar for Interval {
    fn constant(value: Interval) -> Self {
        value
    }

    fn apply(operation: Operation, x: impl Fn(usize) -> Self) -> Self {
        operation.interval([x(0), x(1), x(2), x(3)])
    }
}

impl Scalar for Ball {
    fn constant(value: Interval) -> Self {
        value.into()
    }

    #[inline(always)]
    fn apply(operation: Operation, x: impl Fn(usize) -> Self) -> Self {
        let is_positive = |value: Self| value.mid > 0.0 && value.is_sharp();
        match operation {
            Operation::Mul => x(0) * x(1),
            Operation::Add => x(0) + x(1),
            Operation::Sub => x(0) + -x(1),
            Operation::Neg => -x(0),
            Operation::Exp => x(0).exp(),
            Operation::Div if x(1).is_sharp() => x(0) / x(1),
            Operation::Ln if is_positive(x(0)) => x(0).ln(),
            Operation::Pow if x(1).mid == 2.0 && x(1).radius == 0.0 => x(0) * x(0),
            Operation::Pow if is_positive(x(0)) => (x(0).ln() * x(1)).exp(),
            _ => operation
                .interval([x(0).enclosure(), x(1).enclosure(), x(2).enclosure(), x(3).enclosure()])
                .into(),
        }
    }
}

impl Tape {
    pub fn is_complete(&self) -> bool {
        self.constants.iter().all(Option::is_some)
    }

    pub fn outputs(&self) -> usize {
        self.outputs.len()
    }

    /// Whether the outputs may depend on the variable with this index, which is not the first.
    pub fn reads(&self, variable: usize) -> bool {
        let arguments = self.instructions.iter().flat_map(|instruction| instruction.args);
        arguments
            .map(|register| register as usize)
            .chain(self.outputs.iter().copied())
            .any(|read| read == variable)
    }

    pub fn holds_constant(&self, index: usize) -> bool {
        self.constants.contains(&Some(index))
    }

    pub fn size(&self) -> usize {
        self.instructions.len()
    }

    pub fn machine<T: Scalar>(&self, constants: &[Interval]) -> Machine<'_, T> {
        let blank = T::constant(Interval::ZERO);
        let mut registers = vec![T::constant(Interval::UNDEFINED); self.variables];
        registers.extend(
            self.constants
                .iter()
                .map(|index| T::constant(index.map_or(Interval::UNDEFINED, |k| constants[k]))),
        );
        registers.resize(registers.len() + self.instructions.len(), blank);
        Machine { tape: self, registers }
    }
}

pub struct Machine<'a, T> {
    tape: &'a Tape,
    registers: Vec<T>,
}

impl<T: Scalar> Machine<'_, T> {
    /// Runs with `first` as the first variable, which is time or age, and `rest` as the others.
    #[inline(always)]
    pub fn run(&mut self, first: T, rest: &[T]) -> &Self {
        let registers = &mut self.registers[..];
        // An implicit step runs many times at one time, and its forcing need not be computed again.
        let known = if self.tape.timed > 0 && registers[0] == first { self.tape.timed } else { 0 };
        registers[0] = first;
        registers[1..self.tape.variables]
            .iter_mut()
            .zip(rest)
            .for_each(|(register, value)| *register = *value);
        let start = registers.len() - self.tape.instructions.len();
        for (target, instruction) in (start + known..).zip(&self.tape.instructions[known..]) {
            registers[target] = T::apply(instruction.operation, |k| registers[instruction.args[k] as usize]);
        }
        self
    }

    #[inline(always)]
    pub fn output(&self, k: usize) -> T {
        self.registers[self.tape.outputs[k]]
    }

    #[inline(always)]
    pub fn write(&self, target: &mut [T]) {
        target
            .iter_mut()
            .zip(&self.tape.outputs)
            .for_each(|(target, &register)| *target = self.registers[register]);
    }
}
