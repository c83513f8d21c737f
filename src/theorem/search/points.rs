//! The equilibria that an argument may aim at.

use super::Search;
use super::regions::Stated;
use super::terms::Pins;
use crate::algebra::Fraction;
use crate::proof::kernel::{Condition, Signs};
use crate::theorem::rules::Rest;

impl Search<'_, '_> {
    /// The equilibrium at which these states are 0, where the other equations can be solved one by one.
    fn derived(&self, empty: &[usize], equalities: &[Fraction]) -> Option<Vec<Fraction>> {
        let work = self.prover.work;
        let mut pins =
            Pins(empty.iter().map(|&state| (self.field.states[state], Fraction::default())).collect());
        for equation in self.field.rates.iter().chain(equalities) {
            // Of a product, the longest factor is taken to vanish, as that of a population with logistic growth does.
            let own = pins.apply(equation, work)?.factored(work)?.split(self.field.symbols()).1;
            let factor = own
                .factors
                .iter()
                .filter(|(_, power)| **power > 0)
                .map(|(factor, _)| factor)
                .max_by_key(|factor| factor.size());
            factor.map_or(Some(()), |factor| {
                pins.add(&Fraction::of_factor(factor), &self.field.states, work)
            })?;
        }
        self.states().map(|state| pins.apply(&self.field.state(state), work)).collect()
    }

    /// The equilibria at which some states are 0: the model's own, and else the one without the infected.
    pub fn free_points(&self, equalities: &[Fraction]) -> Vec<Rest> {
        let named =
            self.points.iter().filter(|(_, coordinates)| coordinates.iter().any(Fraction::is_zero)).cloned();
        let derived = self
            .derived(&self.infected, equalities)
            .filter(|own| !self.infected.is_empty() && self.points.iter().all(|(_, known)| known != own));
        let is_pinned = |rest: &Rest| {
            equalities.iter().all(|sum| {
                rest.value(sum, self.prover.work)
                    .is_some_and(|value| self.prover.knows(rest.known(), &value, Signs::ZERO))
            })
        };
        let points = named.chain(derived.map(|coordinates| ("E_0".to_owned(), coordinates)));
        points
            .filter_map(|(name, coordinates)| Rest::new(self.prover, &self.field, &name, coordinates))
            .filter(is_pinned)
            .collect()
    }

    /// The model's other equilibria that have formulas.
    pub fn named_points(&self) -> Vec<Rest> {
        let points = self.points.iter().filter(|(_, coordinates)| !coordinates.iter().any(Fraction::is_zero));
        points
            .filter_map(|(name, coordinates)| Rest::new(self.prover, &self.field, name, coordinates.clone()))
            .collect()
    }

    /// The same point in the form that suits the search: symbols if it is positive, and formulas if it is a free point.
    pub(super) fn simplest(&mut self, rest: &Rest, stated: &Stated) -> Rest {
        if rest.coordinates().iter().any(Fraction::is_zero) {
            return rest.clone();
        }
        let each = |forms: &[Fraction], signs| {
            forms.iter().filter_map(|form| self.prover.has(form, signs)).collect::<Vec<Condition>>()
        };
        let conditions =
            [each(&stated.equalities, Signs::ZERO), each(&self.hidden_states(), Signs::POSITIVE)].concat();
        rest.positive(self.prover, &self.names, &conditions).unwrap_or_else(|| {
            let same = self
                .free_points(&stated.equalities)
                .into_iter()
                .find_map(|free| rest.identified(self.prover, &free));
            same.unwrap_or_else(|| rest.clone())
        })
    }
}
