//! The claim that a function under `using` does not rise in the claim's region.

use super::{Lowered, Proposition, Statement};
use crate::formula::{Expr, Formula, Kind, Range, Text};
use crate::model::{Scope, Setting};

/// The first question about a point in a formula, as its arguments.
fn question(expr: &Expr) -> Option<&[Expr]> {
    match &expr.kind {
        Kind::Call(name, arguments) if ["attracts", "globally_stable", "stable"].contains(&name.as_str()) => {
            Some(arguments)
        }
        _ => expr.children().into_iter().find_map(question),
    }
}

impl Statement {
    /// `None` if there is no such function.
    pub(super) fn hint_falls(&self, scope: &Scope) -> Option<Lowered<Proposition>> {
        let function = self.using.as_ref()?;
        let states = &scope.models[self.setup.model?].states;
        let text = |written: String| Text { value: written.into(), ..function.text.clone() };
        let term = |name: &String| format!("derivative({}, {name})*rate({name})", function.written());
        let names: Vec<&String> = states.iter().map(|state| &state.name).collect();
        // This is the rate at order 1, and a bound on it at a lower order if the function is convex.
        let falls = text(format!("{} <= 0", names.iter().copied().map(term).collect::<Vec<_>>().join(" + ")));
        let ranges = text(names.iter().map(|name| format!("{name} > 0")).collect::<Vec<_>>().join(", "));
        let region =
            self.holds.iter().find_map(|formula| Some(formula.part(question(&formula.expr)?.get(1)?)));
        let is_start = |setting: &Setting| matches!(setting, Setting::Value { name, .. } if names.iter().any(|state| **state == *name.value));
        let lower = || {
            let mut statement = Self {
                holds: vec![Formula::parse(&falls).map_err(|own| vec![own])?],
                using: None,
                tolerance: None,
                ..self.clone()
            };
            statement.for_all.extend(Range::parse(&ranges).map_err(|own| vec![own])?);
            statement.given.extend(region);
            statement.setup.settings.retain(|setting| !is_start(setting));
            statement.lower_leniently(scope)
        };
        Some(lower())
    }
}
