//! A point of a claim's domain.

use crate::evaluate::Evaluator;
use crate::lower::Variable;
use crate::numeric::{Rational, rational};
use crate::program::Id;

#[derive(Clone, Debug, PartialEq)]
pub struct Coordinate {
    /// Only close to the true value where there is a formula.
    pub value: Rational,
    pub formula: Option<Irrational>,
}

/// A closed end or a member of a set that no fraction holds, such as `sqrt(2)`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Irrational {
    pub node: Id,
    /// The comparison that it meets with equality, which no enclosure of it could show.
    pub meets: Option<Id>,
}

/// One coordinate for each variable.
pub type Point = Vec<Coordinate>;

impl From<Rational> for Coordinate {
    fn from(value: Rational) -> Self {
        Self { value, formula: None }
    }
}

impl Coordinate {
    /// The value of a formula in the earlier variables. It is kept even where that is undefined, to be reported.
    pub fn of_node(evaluator: &mut Evaluator, node: Id, meets: Option<Id>) -> Self {
        match evaluator.precise(node) {
            Some(found) if found.as_exact().is_some() => found.lo.into(),
            found => Self {
                value: found.map(|found| found.lo).unwrap_or_default(),
                formula: Some(Irrational { node, meets }),
            },
        }
    }

    pub fn float(&self) -> f64 {
        rational::to_float(&self.value)
    }

    pub fn place(&self, variable: &Variable, evaluator: &mut Evaluator) {
        let Some(Irrational { node, meets }) = self.formula else {
            return evaluator.set_exact(variable.var, &self.value);
        };
        evaluator.set_to_node(variable.var, node);
        if let Some(condition) = meets.filter(|_| evaluator.value(node).is_defined()) {
            evaluator.assume(condition, true);
        }
    }
}

pub fn stand_at(evaluator: &mut Evaluator, variables: &[Variable], point: &[Coordinate]) {
    variables.iter().zip(point).for_each(|(variable, coordinate)| coordinate.place(variable, evaluator));
}

/// The point with other values for the variables at these places.
pub fn with_floats(point: &[Coordinate], places: &[usize], values: &[f64], digits: usize) -> Point {
    let mut point = point.to_vec();
    for (&place, &value) in places.iter().zip(values) {
        point[place] = rational::decimal(value, digits).into();
    }
    point
}
