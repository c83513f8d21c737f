//! Formulas that a reader could take in another way than the rules do.

use super::frames::ITEM;
use super::{Domain, Lowerer, sorts::Uses};
use crate::formula::{Clause, Formula, Range, Span};
use crate::program::Id;
use std::sync::Arc;

impl Lowerer<'_> {
    /// An argument or a summation index that is named like a parameter also changes it in other definitions.
    pub(super) fn warn_of_capture(&mut self, source: usize, model: Option<usize>, name: &str, span: &Span) {
        let is_elsewhere =
            self.frames[source].private_to.as_ref().is_some_and(|own| !Arc::ptr_eq(own, &self.text.value));
        if is_elsewhere
            && !span.is_empty()
            && model.is_some_and(|model| self.scope.models[model].parameter(name).is_some())
        {
            let message =
                format!("an argument or a summation index named `{name}` also changes the parameter here");
            let hint = format!("give it another name; to change the parameter, write `with(…, {name} = …)`");
            self.warn(self.text.mistake_at(span, message).hint(hint));
        }
    }

    /// In `beta > gamma > 0` the parameter at the end only bounds the other.
    pub fn warn_of_fixed_ends(&mut self, ranges: &[Range]) {
        for range in ranges {
            let Clause::Chain { groups, .. } = &range.clause else { continue };
            let parameters = groups
                .iter()
                .flatten()
                .filter_map(|expr| Some((expr, expr.settable().filter(|name| self.is_parameter(name))?)));
            let (varied, fixed): (Vec<_>, Vec<_>) = parameters.partition(|(_, name)| self.is_set(name));
            for (expr, name) in fixed.into_iter().filter(|_| !varied.is_empty()) {
                let mistake = range
                    .text
                    .mistake_at(&expr.span, format!("`{name}` does not vary: it keeps the model's value"));
                self.warn(mistake.hint(format!(
                    "give it a range of its own, as in `{name} > 0`, or a value under `with`"
                )));
            }
        }
    }

    /// Starts afresh the record of what the item's formulas read.
    pub fn forget_uses(&mut self) {
        self.frames[ITEM].uses = Uses::default();
        self.frames[ITEM].memo.clear();
    }

    /// Whether the item gives `t` a value at which the solution has left its start.
    fn is_past_the_start(&mut self) -> bool {
        let time = self.is_set("t").then(|| self.tentatively(|this| this.value_of("t"))).flatten().flatten();
        time.is_some_and(|time| !self.program.graph.is_zero(time))
    }

    /// A value for the page that reads a given state, at a time that it then ignores.
    pub fn warn_of_unmoved_states(&mut self, formula: &Formula) {
        let uses = self.frames[ITEM].uses.clone();
        if let Some(state) = uses.states.first().filter(|_| !uses.reads_time && self.is_past_the_start()) {
            self.reading(self.model, &formula.text, |this| {
                this.warn_of_held_state(state, &formula.expr.span)
            });
        }
    }

    /// With values for both `t` and the states, a bare state in a conclusion may be meant as the solution.
    pub fn require_clear_states(&mut self, domain: &Domain, conclusion: Id, place: &Formula) {
        let uses = self.frames[ITEM].uses.clone();
        let Some(state) = uses.states.first().filter(|_| self.is_past_the_start()) else { return };
        let time_ranges = domain.variables.iter().any(|variable| &*variable.name.value == "t");
        let states_range = domain.variables.iter().any(|variable| variable.is_state);
        let reads_solution = self.program.graph[conclusion].solved;
        let is_unclear = match (uses.flow, uses.reads_time) {
            (true, true) => return,
            (true, false) if states_range => return,
            (true, false) => time_ranges,
            (false, true) if states_range && !reads_solution => return,
            (false, true) => time_ranges && !reads_solution && !state.is_at_point,
            (false, false) => true,
        };
        if is_unclear {
            let cause = format!(
                "`{}` has a value of its own, so it is unclear whether it moves with `t`",
                state.name
            );
            self.meaningless(&cause, &state.remedy());
        } else {
            self.reading(self.model, &place.text, |this| this.warn_of_held_state(state, &place.expr.span));
        }
    }
}
