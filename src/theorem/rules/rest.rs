//! An equilibrium, with what is known of its coordinates.

use super::{Field, Knowledge, Log, Prover, Step};
use crate::algebra::{Fraction, Work, matrix};
use crate::numeric::blocks::diagonal_blocks;
use crate::proof::kernel::{Condition, Signs};
use std::sync::Arc;

#[derive(Clone)]
pub struct Rest {
    field: Arc<Field>,
    name: String,
    coordinates: Vec<Fraction>,
    /// The rates there. They are 0, but need not look so, and any multiple of them may be taken from a rate.
    residuals: Vec<Fraction>,
    pub(super) known: Knowledge,
    pub(super) log: Log,
}

impl Rest {
    fn unverified(
        prover: &Prover,
        field: &Arc<Field>,
        name: &str,
        coordinates: Vec<Fraction>,
    ) -> Option<Self> {
        (!coordinates.iter().any(|own| own.holds(field.symbols()))).then_some(())?;
        let residuals = field
            .rates
            .iter()
            .map(|rate| field.at(rate, &coordinates, prover.work))
            .collect::<Option<_>>()?;
        Some(Self {
            field: field.clone(),
            name: name.into(),
            coordinates,
            residuals,
            known: prover.base().clone(),
            log: Log::default(),
        })
    }

    /// Shows that the point is an equilibrium.
    pub fn new(prover: &Prover, field: &Arc<Field>, name: &str, coordinates: Vec<Fraction>) -> Option<Self> {
        let mut rest = Self::unverified(prover, field, name, coordinates)?;
        let defined = Condition::all(rest.coordinates.iter().map(|own| prover.is_defined(own)));
        prover.show(&rest.known, &defined, &mut rest.log)?;
        prover.show(
            &rest.known,
            &field.condition_at(&field.defined, &rest.coordinates, prover.work)?,
            &mut rest.log,
        )?;
        rest.residuals
            .iter()
            .try_for_each(|rate| prover.show_sign(&rest.known, rate, Signs::ZERO, &mut rest.log))?;
        rest.log.push(Step::Equilibrium { name: name.into(), coordinates: rest.coordinates.clone() });
        Some(rest)
    }

    /// New symbols for an equilibrium that meets a condition. The caller answers for there being one.
    pub(super) fn assumed(
        prover: &mut Prover,
        field: &Arc<Field>,
        name: &str,
        names: &[String],
        condition: &Condition,
    ) -> Option<Self> {
        let symbols =
            names.iter().map(|state| prover.symbol(format!("{state}_star"))).collect::<Option<_>>()?;
        let mut rest = Self::unverified(prover, field, name, symbols)?;
        let conditions = Condition::all([field.defined.clone(), condition.clone()]);
        rest.known.add([field.condition_at(&conditions, &rest.coordinates, prover.work)?]);
        for rate in &rest.residuals {
            rest.known.equations.push(Condition::sign(rate, Signs::ZERO, prover.work)?);
        }
        Some(rest)
    }

    /// The same point with a symbol for each coordinate, if all are positive. Formulas would only lengthen what follows.
    /// Those of the conditions on the states that it is shown to meet are kept.
    pub fn positive(&self, prover: &mut Prover, names: &[String], conditions: &[Condition]) -> Option<Self> {
        let mut rest = self.clone();
        for place in 0..self.coordinates.len() {
            let shown = prover.tentatively(|| {
                self.field.show_positive(prover, &rest.known, Some(&self.coordinates), place, &mut rest.log)
            });
            let goal = prover.has(&self.coordinates[place], Signs::POSITIVE)?;
            shown.map(drop).or_else(|| prover.show(&rest.known, &goal, &mut rest.log))?;
            rest.known.add([goal]);
        }
        let mut met: Vec<Condition> = conditions
            .iter()
            .filter(|own| self.meets_within(prover, &rest.known, own, &mut rest.log).is_some())
            .cloned()
            .collect();
        for place in 0..self.field.size() {
            met.push(prover.has(&self.field.state(place), Signs::POSITIVE)?);
        }
        let met = Condition::all(met);
        let is_symbol = |own: &Fraction| own.symbols().iter().any(|symbol| *own == Fraction::symbol(symbol));
        if self.coordinates.iter().all(is_symbol) && !self.known.equations.is_empty() {
            rest.known.add([self.field.condition_at(&met, &self.coordinates, prover.work)?]);
        } else {
            rest = Self { log: rest.log, ..Self::assumed(prover, &self.field, &self.name, names, &met)? };
        }
        rest.log.push(Step::PositivePoint { name: self.name.clone(), coordinates: rest.coordinates.clone() });
        Some(rest)
    }

    /// The other point under this one's name, if they are shown to be the same.
    pub fn identified(&self, prover: &Prover, other: &Self) -> Option<Self> {
        let mut same = Self { name: self.name.clone(), ..other.clone() };
        same.log.merge(&self.log);
        for (own, theirs) in self.coordinates.iter().zip(&other.coordinates) {
            prover.show_sign(
                &self.known.and(&other.known),
                &own.minus(theirs, prover.work)?,
                Signs::ZERO,
                &mut same.log,
            )?;
        }
        Some(same)
    }

    fn meets_within(
        &self,
        prover: &Prover,
        known: &Knowledge,
        condition: &Condition,
        log: &mut Log,
    ) -> Option<()> {
        prover.show(known, &self.field.condition_at(condition, &self.coordinates, prover.work)?, log)
    }

    /// Shows that a condition on the states holds here.
    pub fn meets(&self, prover: &Prover, condition: &Condition, log: &mut Log) -> Option<()> {
        log.merge(&self.log);
        self.meets_within(prover, &self.known, condition, log)
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn coordinates(&self) -> &[Fraction] {
        &self.coordinates
    }

    pub fn known(&self) -> &Knowledge {
        &self.known
    }

    pub fn value(&self, function: &Fraction, work: &Work) -> Option<Fraction> {
        self.field.at(function, &self.coordinates, work)
    }

    /// A function less its value here.
    pub fn offset(&self, function: &Fraction, work: &Work) -> Option<Fraction> {
        function.minus(&self.value(function, work)?, work)
    }

    /// A function's rate, less a multiple of the 0 that the residuals make of it.
    pub(super) fn rate_of(
        &self,
        function: &Fraction,
        multiplier: &Fraction,
        work: &Work,
    ) -> Option<Fraction> {
        self.field
            .rate_of(function, work)?
            .minus(&multiplier.times(&self.field.along(function, &self.residuals, work)?), work)
    }

    /// The Jacobian's block among some states, by rows.
    pub fn jacobian(&self, states: &[usize], work: &Work) -> Option<Vec<Fraction>> {
        let entry = |row: usize, column: usize| {
            self.value(&self.field.rates[row].derivative(self.field.states[column], work)?, work)
        };
        states.iter().flat_map(|&row| states.iter().map(move |&column| entry(row, column))).collect()
    }

    /// The block among states that are 0 here, if it is cooperative and irreducible.
    pub(super) fn irreducible_block(
        &self,
        prover: &Prover,
        states: &[usize],
        log: &mut Log,
    ) -> Option<Vec<Fraction>> {
        states.iter().all(|&k| self.coordinates[k].is_zero()).then_some(())?;
        let block = self.jacobian(states, prover.work)?;
        prover.show(&self.known, &prover.translator.is_cooperative(&block)?, log)?;
        let is_link = |(at, entry): (usize, &Fraction)| {
            at % (states.len() + 1) != 0
                && !entry.is_zero()
                && prover.show_sign(&self.known, entry, Signs::POSITIVE, log).is_some()
        };
        let links: Vec<bool> = block.iter().enumerate().map(is_link).collect();
        (diagonal_blocks(states.len(), |i, j| links[i * states.len() + j]).len() == 1).then_some(block)
    }

    /// Shows that the Jacobian is not singular. Each rate may be less its multiplier times its residual.
    pub fn show_regular(&self, prover: &Prover, multipliers: &[Fraction], log: &mut Log) -> Option<()> {
        let mut entries = Vec::new();
        for (row, multiplier) in multipliers.iter().enumerate() {
            prover.show(
                &self.known,
                &self.field.condition_at(&prover.is_defined(multiplier), &self.coordinates, prover.work)?,
                log,
            )?;
            let rate = self.rate_of(&self.field.state(row), multiplier, prover.work)?.scaled(-1);
            for &state in &self.field.states {
                entries.push(self.value(&rate.derivative(state, prover.work)?, prover.work)?);
            }
        }
        (multipliers.len() == self.field.size()).then_some(())?;
        let determinant = matrix::determinant(&entries, prover.work)?;
        prover.show_sign(&self.known, &determinant, Signs::POSITIVE, log)?;
        log.push(Step::Determinant(determinant));
        Some(())
    }
}
