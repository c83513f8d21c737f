//! The tests' own syntax tree, and its text as a formula.

use std::fmt::{self, Display, Formatter};
use std::ops::{Add, Div, Mul, Sub};

pub type Name = &'static str;
/// Names with their formulas, in the order in which they are written.
pub type Formulas = Vec<(Name, Tree)>;

#[derive(Clone)]
pub enum Tree {
    Number(f64),
    Name(Name),
    Operation(Box<Tree>, char, Box<Tree>),
    /// An elementary function, `min` or `max`.
    Function(Name, Vec<Tree>),
    /// `if(left < right, then, otherwise)`, in that order.
    IfLess(Box<[Tree; 4]>),
    With(Box<Tree>, Formulas),
    /// A parameter's value in `with(…)` that is made of `t` alone.
    Schedule(Box<Tree>),
    WithPoint(Box<Tree>, Name),
    /// A definition with its arguments.
    Call(Name, Vec<Tree>),
    /// A state, or a definition without arguments, at a time.
    AtTime(Name, Box<Tree>),
    Derivative(Box<Tree>, Name),
    /// The variable, then the integrand and the two ends.
    Integral(Name, Box<[Tree; 3]>),
    /// The sum from 1 to the given number.
    Sum(Box<Tree>, Name, usize),
    Rate(Name),
    Coordinate(Name, Name),
    /// The point, the equation's state, and the state by which it is differentiated.
    Jacobian(Name, Name, Name),
}

macro_rules! operator {
    ($operator:ident, $method:ident, $sign:literal) => {
        impl $operator for Tree {
            type Output = Tree;
            fn $method(self, other: Tree) -> Tree {
                Tree::Operation(Box::new(self), $sign, Box::new(other))
            }
        }
    };
}
operator!(Add, add, '+');
operator!(Sub, sub, '-');
operator!(Mul, mul, '*');
operator!(Div, div, '/');

impl Tree {
    pub fn squared(self) -> Tree {
        Tree::Operation(Box::new(self), '^', Box::new(Tree::Number(2.0)))
    }
}

fn listed(members: impl IntoIterator<Item = impl ToString>) -> String {
    members.into_iter().map(|member| member.to_string()).collect::<Vec<_>>().join(", ")
}

impl Display for Tree {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        match self {
            Tree::Number(number) if *number < 0.0 => write!(out, "({number})"),
            Tree::Number(number) => write!(out, "{number}"),
            Tree::Name(name) => write!(out, "{name}"),
            Tree::Operation(left, sign, right) => write!(out, "({left} {sign} {right})"),
            Tree::Function(name, arguments) | Tree::Call(name, arguments) => {
                write!(out, "{name}({})", listed(arguments))
            }
            Tree::IfLess(parts) => write!(out, "if({} < {})", parts[0], listed(&parts[1..])),
            Tree::With(body, values) => {
                let values = values.iter().map(|(name, value)| format!("{name} = {value}"));
                write!(out, "with({body}, {})", listed(values))
            }
            Tree::Schedule(formula) => write!(out, "{formula}"),
            Tree::WithPoint(body, point) => write!(out, "with({body}, {point})"),
            Tree::AtTime(name, time) => write!(out, "{name}({time})"),
            Tree::Derivative(body, name) => write!(out, "derivative({body}, {name})"),
            Tree::Integral(name, parts) => {
                write!(out, "integral({}, {name}, {})", parts[0], listed(&parts[1..]))
            }
            Tree::Sum(term, index, last) => write!(out, "sum({term}, {index}, 1, {last})"),
            Tree::Rate(state) => write!(out, "rate({state})"),
            Tree::Coordinate(point, state) => write!(out, "{point}.{state}"),
            Tree::Jacobian(point, row, column) => write!(out, "jacobian({point}, {row}, {column})"),
        }
    }
}
