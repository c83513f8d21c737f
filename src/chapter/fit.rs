//! A least-squares fit of some of a model's values to a data set.

use super::setup::finish;
use super::{Lowered, Setup, Sweep};
use crate::formula::{Formula, Range, Text};
use crate::model::Scope;
use crate::program::{Id, Program, Var};

pub struct Fit {
    pub name: Text,
    pub data: usize,
    pub setup: Setup,
    pub observe: Formula,
    pub problem: FitProblem,
}

pub struct FitProblem {
    pub program: Program,
    pub observed: Id,
    pub time: Var,
    pub varied: Vec<Sweep>,
}

impl FitProblem {
    pub fn new(scope: &Scope, setup: &Setup, observe: &Formula, vary: &[Range]) -> Lowered<Self> {
        let mut lowerer = setup.lowerer(scope);
        let varied = Sweep::all(&mut lowerer, vary, &setup.settings);
        for sweep in varied.iter().filter(|sweep| sweep.choices.is_some()) {
            lowerer
                .mistakes
                .push(sweep.name.mistake("a fit needs a range, not a set").hint("write `0.05 <= q <= 1`"));
        }
        let time = lowerer.vary("t");
        let observed = lowerer.along_solution(observe, time);
        varied.iter().for_each(|sweep| lowerer.require_read(&sweep.name));
        lowerer.require_settings_read(&setup.settings);
        Ok(Self { program: finish(lowerer)?, observed, time, varied })
    }

    /// In the order of the fit's values.
    pub fn varied_names(&self) -> Vec<String> {
        self.varied.iter().map(|sweep| sweep.name.value.to_string()).collect()
    }
}
