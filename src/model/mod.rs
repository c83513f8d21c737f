//! Models as a chapter states them.

pub mod flows;
pub mod infections;
mod kinds;

pub use kinds::*;

use crate::formula::{Expr, Formula, Text};
use crate::program::{DataSet, Method};
use std::sync::Arc;

/// A named formula: a parameter, or an entry of `define`, which may take arguments.
#[derive(Clone, Debug)]
pub struct Definition {
    pub name: String,
    pub arguments: Vec<String>,
    pub formula: Formula,
}

#[derive(Clone, Debug)]
pub struct Solver {
    pub place: Text,
    /// `None` keeps the model's method.
    pub method: Option<Method>,
    pub steps: Option<Formula>,
}

#[derive(Clone, Debug, Default)]
pub struct State {
    pub name: String,
    pub initial: Option<Formula>,
}

#[derive(Clone, Debug)]
pub struct Model {
    pub name: Text,
    pub parameters: Vec<Definition>,
    pub defines: Vec<Definition>,
    pub states: Vec<State>,
    pub dynamics: Dynamics,
    pub until: Option<Formula>,
    pub solver: Option<Solver>,
}

fn named<'a>(definitions: &'a [Definition], name: &str) -> Option<&'a Definition> {
    definitions.iter().find(|definition| definition.name == name)
}

impl Model {
    pub fn state(&self, name: &str) -> Option<usize> {
        self.states.iter().position(|state| state.name == name)
    }

    pub fn parameter(&self, name: &str) -> Option<&Definition> {
        named(&self.parameters, name)
    }

    pub fn define(&self, name: &str) -> Option<&Definition> {
        named(&self.defines, name)
    }

    pub fn points(&self) -> &[Point] {
        self.dynamics.points()
    }

    /// Whether `with` can set this name.
    pub fn owns(&self, name: &str) -> bool {
        let bare = name.strip_suffix("(0)").unwrap_or(name);
        let is_limit = self.dynamics.limits().contains(&name);
        self.parameter(name).is_some() || self.state(bare).is_some() || name == "until" || is_limit
    }

    /// The names that a formula uses, directly or through `define`.
    pub fn names_behind<'a>(&'a self, expr: &'a Expr) -> Vec<&'a str> {
        let (mut found, mut pending) = (Vec::new(), expr.names());
        while let Some(name) = pending.pop() {
            if !found.contains(&name) {
                found.push(name);
                pending.extend(self.define(name).into_iter().flat_map(|define| define.formula.expr.names()));
            }
        }
        found
    }

    /// The states that a formula uses, in the model's order.
    pub fn states_in(&self, expr: &Expr) -> Vec<usize> {
        let mut states: Vec<usize> =
            self.names_behind(expr).into_iter().filter_map(|name| self.state(name)).collect();
        states.sort_unstable();
        states
    }
}

/// An entry of `with`.
#[derive(Clone, Debug)]
pub enum Setting {
    Value {
        name: Text,
        value: Formula,
    },
    /// A fit, for its parameters, or a point, for its states.
    Named(Text),
}

/// What a formula needs to know of a fit.
#[derive(Clone, Debug)]
pub struct FitNames {
    pub name: String,
    pub model: Option<usize>,
    pub varied: Vec<String>,
    /// The values under which it was fitted.
    pub settings: Vec<Setting>,
}

/// What a formula needs to know of an entry of `sensitivities`.
#[derive(Clone, Debug)]
pub struct SensitivityNames {
    pub name: String,
    pub parameters: Vec<String>,
}

/// Everything that a chapter's formulas can name.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub models: Vec<Model>,
    pub defines: Vec<Definition>,
    pub data: Vec<Arc<DataSet>>,
    pub fits: Vec<FitNames>,
    pub sensitivities: Vec<SensitivityNames>,
}

impl Scope {
    pub fn model(&self, name: &str) -> Option<usize> {
        self.models.iter().position(|model| *model.name.value == name.replace('-', "_"))
    }

    pub fn define(&self, name: &str) -> Option<&Definition> {
        named(&self.defines, name)
    }

    /// A point's model and its index there. The preferred model is searched first.
    pub fn point(&self, name: &str, preferred: Option<usize>) -> Option<(usize, usize)> {
        let find = |model: usize| {
            Some((model, self.models[model].points().iter().position(|point| point.name == name)?))
        };
        preferred.into_iter().chain(0..self.models.len()).find_map(find)
    }

    /// Whether the user has given this name a meaning, which then hides a built-in function.
    pub fn defines_name(&self, model: Option<usize>, name: &str) -> bool {
        let in_model = |model: &Model| model.owns(name) || model.define(name).is_some();
        self.define(name).is_some() || model.is_some_and(|model| in_model(&self.models[model]))
    }
}
