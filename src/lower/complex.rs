//! Arithmetic in which a value may be complex. A complex number is lowered to its two real parts.

use super::{Lowerer, Value};
use crate::formula::functions::Complex;
use crate::formula::{Expr, Relation, Span};
use crate::program::{Graph, Id, Op, Operation, Query};

fn product(graph: &mut Graph, [a, b]: [Id; 2], [c, d]: [Id; 2]) -> [Id; 2] {
    let [ac, bd, ad, bc] = [[a, c], [b, d], [a, d], [b, c]].map(|pair| graph.apply(Operation::Mul, &pair));
    [graph.minus(ac, bd), graph.plus(ad, bc)]
}

fn squared_modulus(graph: &mut Graph, parts: [Id; 2]) -> Id {
    let [re, im] = parts.map(|part| graph.squared(part));
    graph.plus(re, im)
}

/// One part of a number, which is defined only where the other is.
fn part(graph: &mut Graph, own: Id, other: Id) -> Id {
    let is_eigenvalue = [own, other].iter().all(|&id| matches!(graph[id].op, Op::Query(Query::Spectral(_))));
    let are_defined_together = is_eigenvalue && graph[own].args == graph[other].args;
    if are_defined_together || graph.is_total(other) {
        own
    } else {
        graph.apply(Operation::Requires, &[other, own])
    }
}

fn polar(graph: &mut Graph, modulus: Id, angle: Id) -> Value {
    let [re, im] = [Operation::Cos, Operation::Sin].map(|wave| {
        let share = graph.apply(wave, &[angle]);
        graph.apply(Operation::Mul, &[modulus, share])
    });
    Value::Complex(re, im)
}

/// Twice the angle whose tangent is y/(r + x), or (r − x)/y where that would cancel.
fn argument(graph: &mut Graph, [x, y]: [Id; 2]) -> Id {
    let (square, zero, pi) =
        (squared_modulus(graph, [x, y]), graph.number(0), graph.apply(Operation::Pi, &[]));
    let modulus = graph.apply(Operation::Sqrt, &[square]);
    let (sum, difference) = (graph.plus(modulus, x), graph.minus(modulus, x));
    let [right, left] = [[y, sum], [difference, y]].map(|ratio| {
        let tangent = graph.apply(Operation::Div, &ratio);
        let half = graph.apply(Operation::Atan, &[tangent]);
        graph.apply(Operation::Add, &[half, half])
    });
    let (on_axis, on_left) =
        (graph.compare(y, Relation::Equal, zero), graph.compare(x, Relation::Less, zero));
    let left = graph.apply(Operation::If, &[on_axis, pi, left]);
    graph.apply(Operation::If, &[on_left, left, right])
}

impl Lowerer<'_> {
    pub(super) fn parts(&mut self, value: Value, span: &Span) -> [Id; 2] {
        match value {
            Value::Complex(re, im) => [re, im],
            _ => [self.as_real(value, span), self.graph().number(0)],
        }
    }

    pub(super) fn arithmetic(&mut self, operation: Operation, operands: [(Value, &Span); 2]) -> Value {
        let is_complex = operands.iter().any(|(value, _)| matches!(value, Value::Complex(..)));
        let [a, b] = operands.map(|(value, span)| self.parts(value, span));
        let graph = self.graph();
        let [re, im] = match operation {
            _ if !is_complex => return Value::Real(graph.apply(operation, &[a[0], b[0]])),
            Operation::Mul => product(graph, a, b),
            Operation::Div => {
                let (conjugate, size) = ([b[0], graph.negative(b[1])], squared_modulus(graph, b));
                product(graph, a, conjugate).map(|part| graph.apply(Operation::Div, &[part, size]))
            }
            _ => [0, 1].map(|k| graph.apply(operation, &[a[k], b[k]])),
        };
        Value::Complex(re, im)
    }

    pub(super) fn elementary(&mut self, operation: Operation, operand: &Expr) -> Value {
        let value = self.lower(operand);
        let graph = &mut self.program.graph;
        match (operation, value) {
            (Operation::Neg, Value::Complex(re, im)) => {
                Value::Complex(graph.negative(re), graph.negative(im))
            }
            (Operation::Exp, Value::Complex(re, im)) => {
                let modulus = graph.apply(operation, &[re]);
                polar(graph, modulus, im)
            }
            (Operation::Abs, Value::Complex(re, im)) => {
                let square = squared_modulus(graph, [re, im]);
                Value::Real(graph.apply(Operation::Sqrt, &[square]))
            }
            _ => {
                let real = self.as_real(value, &operand.span);
                Value::Real(self.graph().apply(operation, &[real]))
            }
        }
    }

    pub(super) fn mittag_leffler(&mut self, arguments: &[Expr]) -> Value {
        let (alpha, beta, z) =
            (self.real(&arguments[0]), self.real(&arguments[1]), self.lower(&arguments[2]));
        let [re, im] = self.parts(z, &arguments[2].span);
        let mut part =
            |imaginary| self.graph().apply(Operation::MittagLeffler { imaginary }, &[alpha, beta, re, im]);
        if matches!(z, Value::Complex(..)) {
            Value::Complex(part(false), part(true))
        } else {
            Value::Real(part(false))
        }
    }

    pub(super) fn complex(&mut self, function: Complex, arguments: &[Expr]) -> Value {
        let parts = if let [first, second] = arguments {
            [self.real(first), self.real(second)]
        } else {
            let value = self.lower(&arguments[0]);
            self.parts(value, &arguments[0].span)
        };
        match function {
            Complex::Cartesian => Value::Complex(parts[0], parts[1]),
            Complex::Polar => polar(self.graph(), parts[0], parts[1]),
            Complex::RealPart => Value::Real(part(self.graph(), parts[0], parts[1])),
            Complex::ImaginaryPart => Value::Real(part(self.graph(), parts[1], parts[0])),
            Complex::Argument => Value::Real(argument(self.graph(), parts)),
        }
    }
}
