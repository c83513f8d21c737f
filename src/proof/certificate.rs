//! A proof as data, and its check, which starts again from the theorem and does no searching.

use super::boxes::{Bisection, Cover};
use super::kernel::{Condition, Derivation, Facts};
use super::translate::Translator;
use super::{ALGEBRA_WORK, INTERVAL_WORK, Theorem};
use crate::algebra::Work;
use crate::program::Id;

#[derive(Clone, Debug, Default)]
pub struct Certificate {
    /// The parts of the conclusion that intervals settle.
    pub bisections: Vec<(Id, Bisection)>,
    /// For all other parts together.
    pub derivation: Option<Derivation>,
    /// Whether that derivation compares R0 and stability through their growth rate.
    pub by_growth: bool,
}

/// That the domain and the hypotheses are not false, and yet some part of the conclusion is not true.
pub struct Denial<'a> {
    /// Its facts are the denial.
    pub translator: Translator<'a>,
    /// The same facts, without the denied conclusion.
    pub assumptions: Facts,
    pub denied: Condition,
    /// How many of the translator's remarks are about the assumptions.
    pub assumed: usize,
}

impl<'a> Denial<'a> {
    pub fn of(theorem: &Theorem<'a>, parts: &[Id], by_growth: bool, work: &'a Work) -> Option<Self> {
        let mut translator = theorem.assumed(by_growth, work)?;
        let assumed = translator.remarks.len();
        let holds: Option<Vec<Condition>> =
            parts.iter().map(|&part| Some(translator.truth(part)?.holds)).collect();
        let denied = Condition::all(holds?).negation();
        let assumptions = translator.facts.clone();
        translator.assume(denied.clone(), true)?;
        Some(Self { translator, assumptions, denied, assumed })
    }
}

impl Certificate {
    pub fn left_to_algebra(&self, theorem: &Theorem) -> Vec<Id> {
        let mut parts = theorem.parts();
        parts.retain(|part| self.bisections.iter().all(|(settled, _)| settled != part));
        parts
    }

    pub fn proves(&self, theorem: &Theorem) -> bool {
        let (algebra, intervals) = (Work::new(ALGEBRA_WORK), Work::new(INTERVAL_WORK));
        let covers = |(part, bisection): &(Id, Bisection)| {
            Cover::of(theorem, *part, &intervals).is_some_and(|cover| cover.verify(bisection))
        };
        let rest = self.left_to_algebra(theorem);
        let derives = |derivation: &Derivation| {
            Denial::of(theorem, &rest, self.by_growth, &algebra)
                .is_some_and(|denial| derivation.refutes(&denial.translator.facts, &algebra))
        };
        self.bisections.iter().all(covers)
            && (rest.is_empty() || self.derivation.as_ref().is_some_and(derives))
    }
}
