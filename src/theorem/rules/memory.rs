//! Global stability at any one order up to 1, where there is neither a chain rule nor LaSalle's principle.
//!
//! For a convex V, D^q V ≤ ∇V·f. If V is positive definite and ∇V·f is negative away from the equilibrium, faces
//! included, then D^q V ≤ −φ(V) for a φ that is positive away from 0, and V tends to 0 by comparison.

use super::limits::Origin;
use super::{Course, Knowledge, Lyapunov, Prover, Rest, Settled, Step};
use crate::algebra::Symbols;
use crate::proof::kernel::{Condition, Signs};

impl Course {
    /// Whether a state obeys D^q x = g − k·x, with a constant k > 0 and with g a function of the settled states.
    fn follows(&mut self, prover: &Prover, rest: &Rest, state: usize, settled: Symbols) -> Option<()> {
        let rate = &self.field.rates[state];
        let slope = rate.derivative(self.field.states[state], prover.work)?;
        let others = self.field.symbols().without(settled).without(Symbols::only(self.field.states[state]));
        (!slope.holds(self.field.symbols()) && !rate.holds(others)).then_some(())?;
        prover.show_sign(rest.known(), &slope, Signs::NEGATIVE, &mut self.log)
    }

    /// Whether a state is what the settled states leave of a conserved sum.
    fn is_remainder(&mut self, prover: &Prover, state: usize, settled: Symbols) -> Option<()> {
        let symbol = self.field.states[state];
        let others = self.field.symbols().without(settled).without(Symbols::only(symbol));
        let mut sums = self.region.equalities.iter().filter(|sum| !sum.holds(others));
        sums.find_map(|sum| {
            prover.show_sign(
                prover.base(),
                &sum.derivative(symbol, prover.work)?,
                Signs::NON_ZERO,
                &mut self.log,
            )
        })
    }

    /// Takes the sum of the functions. The states that it lacks must follow the others.
    pub fn converge(mut self, prover: &Prover, functions: &[Lyapunov], rest: &Rest) -> Option<Settled> {
        let field = self.field.clone();
        let work = prover.work;
        (self.region.divisors.is_empty() && !functions.is_empty()).then_some(())?;
        let domain =
            Condition::all(functions.iter().map(|own| own.domain(prover)).collect::<Option<Vec<_>>>()?);
        self.show_at_start(prover, &domain)?;
        rest.meets(prover, &Condition::all(self.inside.plain.clone()), &mut self.log)?;
        let known = self.inside.and(rest.known()).with([domain]);
        let mut at_least = known.clone();
        let mut at_rest = known.clone();
        let mut read = Symbols::default();
        for function in functions {
            function.show_convex(prover, &field, &self.inside, rest, &mut self.log)?;
            at_rest.add(function.verify(prover, &field, &self.inside, Some(rest), &mut self.log)?);
            read = read.with(Lyapunov::fall(&function.summands, &field, Some(rest), work)?.symbols());
            for summand in &function.summands {
                at_least.add([Condition::sign(&rest.offset(&summand.form, work)?, Signs::ZERO, work)?]);
                read = read.with(summand.form.symbols());
            }
            self.log.push(Step::Descent { function: function.clone(), is_proper: false });
        }
        let (core, mut waiting): (Vec<usize>, Vec<usize>) =
            (0..field.size()).partition(|&k| read.has(field.states[k]));
        let mut is_pinned = |known: &Knowledge, state: usize| {
            prover.show_sign(known, &rest.offset(&field.state(state), work)?, Signs::ZERO, &mut self.log)
        };
        core.iter()
            .try_for_each(|&state| is_pinned(&at_rest, state).and_then(|()| is_pinned(&at_least, state)))?;
        let mut settled: Symbols = core.iter().map(|&k| field.states[k]).collect();
        let mut followers = Vec::new();
        while !waiting.is_empty() {
            let is_next = |&state: &usize| {
                self.follows(prover, rest, state, settled)
                    .or_else(|| self.is_remainder(prover, state, settled))
                    .is_some()
            };
            let next = waiting.remove(waiting.iter().position(is_next)?);
            settled = settled.with(Symbols::only(field.states[next]));
            followers.push(next);
        }
        self.log.push(Step::AttractsWithMemory { name: rest.name().into(), core, followers });
        Some(Settled { origin: Origin::Course, rest: rest.clone(), log: self.log })
    }
}
