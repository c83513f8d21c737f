//! How much each parameter matters to a quantity: near the model's values, or over ranges.

use super::setup::finish;
use super::{Lowered, Setup, Sweep};
use crate::formula::{Formula, Range, Text};
use crate::model::Scope;
use crate::program::{Id, Program};

pub struct Sensitivity {
    pub name: Text,
    pub of: Formula,
    pub program: Program,
    pub parameters: Vec<String>,
    pub problem: SensitivityProblem,
}

pub enum SensitivityProblem {
    /// The normalised index of each parameter.
    Local(Vec<Id>),
    Global {
        quantity: Id,
        varied: Vec<Sweep>,
    },
}

impl Sensitivity {
    fn local(scope: &Scope, setup: &Setup, name: &Text, of: &Formula) -> Lowered<Self> {
        let mut lowerer = setup.lowerer(scope);
        lowerer.number(of);
        lowerer.require_settings_read(&setup.settings);
        let usage = lowerer.usage.clone();
        let defaults =
            usage.defaults.iter().filter(|(model, ..)| Some(*model) == setup.model).map(|(_, name, _)| name);
        let read: Vec<&String> = defaults.chain(usage.settings.iter().map(|(name, _)| name)).collect();
        let own = setup
            .model
            .iter()
            .flat_map(|&model| &scope.models[model].parameters)
            .map(|parameter| &parameter.name);
        let parameters: Vec<String> = own.filter(|name| read.contains(name)).cloned().collect();
        if parameters.is_empty() && lowerer.mistakes.is_empty() {
            lowerer.mistakes.push(
                of.mistake("this depends on no parameter of the model").hint("name a quantity such as `R0`"),
            );
        }
        let mut indices = Vec::new();
        for parameter in parameters.iter().filter(|_| lowerer.mistakes.is_empty()).collect::<Vec<_>>() {
            let text = Text {
                value: format!("sensitivity({}, {parameter})", of.written()).into(),
                ..of.text.clone()
            };
            indices.push(lowerer.number(&Formula::parse(&text).map_err(|mistake| vec![mistake])?));
        }
        Ok(Self {
            name: name.clone(),
            of: of.clone(),
            program: finish(lowerer)?,
            parameters,
            problem: SensitivityProblem::Local(indices),
        })
    }

    pub fn new(scope: &Scope, setup: &Setup, name: &Text, of: &Formula, vary: &[Range]) -> Lowered<Self> {
        if vary.is_empty() {
            return Self::local(scope, setup, name, of);
        }
        let mut lowerer = setup.lowerer(scope);
        let varied = Sweep::all(&mut lowerer, vary, &setup.settings);
        for sweep in varied.iter().filter(|sweep| sweep.choices.is_some()) {
            lowerer.mistakes.push(
                sweep
                    .name
                    .mistake("a rank correlation needs a range, not a set")
                    .hint("write `0.2 <= beta <= 1`"),
            );
        }
        let quantity = lowerer.number(of);
        varied.iter().for_each(|sweep| lowerer.require_read(&sweep.name));
        lowerer.require_settings_read(&setup.settings);
        Ok(Self {
            name: name.clone(),
            of: of.clone(),
            program: finish(lowerer)?,
            parameters: varied.iter().map(|sweep| sweep.name.value.to_string()).collect(),
            problem: SensitivityProblem::Global { quantity, varied },
        })
    }
}
