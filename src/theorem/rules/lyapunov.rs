//! Functions that do not rise along the flow, and the inequality of the means that shows it.

use super::{Course, Field, Grade, Knowledge, Log, Prover, Rest, Step};
use crate::algebra::{Fraction, Poly, Symbol, Work};
use crate::proof::kernel::{Condition, Signs};
use std::collections::BTreeMap;
use std::sync::Arc;

/// A function of a form x, whose value at the equilibrium is x*.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    /// x itself.
    Linear,
    /// x − x* − x*·ln(x/x*).
    Volterra,
    /// (x − x*)²/2.
    Square,
    /// −ln x.
    Logarithm,
}

#[derive(Clone, Debug)]
pub struct Summand {
    pub weight: Fraction,
    pub part: Part,
    /// A polynomial in the states.
    pub form: Fraction,
    /// The multiple of the form's rate at the equilibrium, which is 0, that is taken from its rate.
    pub multiplier: Fraction,
}

/// weight·(m − 1), where m is the shape over its value at the centre.
#[derive(Clone, Debug)]
pub struct Mean {
    pub weight: Fraction,
    pub shape: Fraction,
}

/// A product of two factors, neither of which is negative.
#[derive(Clone, Debug)]
pub struct Piece {
    pub weight: Fraction,
    pub shape: Fraction,
}

/// A sum that is not negative. Where Π m^weight = 1, the means add up to Σ weight·(m − 1 − ln m).
#[derive(Clone, Debug)]
pub struct Decomposition {
    pub centre: Vec<(Symbol, Fraction)>,
    /// A positive factor on the means.
    pub factor: Fraction,
    pub means: Vec<Mean>,
    pub pieces: Vec<Piece>,
}

#[derive(Clone, Debug)]
pub struct Lyapunov {
    pub summands: Vec<Summand>,
    /// Minus its rate.
    pub fall: Decomposition,
}

impl Decomposition {
    pub fn ratio(centre: &[(Symbol, Fraction)], shape: &Fraction, work: &Work) -> Option<Fraction> {
        shape.over(&shape.substitute_all(centre, work)?)
    }

    /// Returns whether the weight is positive.
    fn show_weight(prover: &Prover, known: &Knowledge, weight: &Fraction, log: &mut Log) -> Option<bool> {
        let is_positive = |log: &mut Log| prover.show_sign(known, weight, Signs::POSITIVE, log).is_some();
        if prover.tentatively(|| is_positive(log)) {
            return Some(true);
        }
        prover.show_sign(known, weight, Signs::NON_NEGATIVE, log)?;
        Some(is_positive(log))
    }

    /// Shows that it is the value, and that the value is not negative. Returns what holds where that is 0.
    pub fn verify(
        &self,
        prover: &Prover,
        known: &Knowledge,
        value: &Fraction,
        log: &mut Log,
    ) -> Option<Vec<Condition>> {
        let work = prover.work;
        let mut terms = vec![value.scaled(-1)];
        let mut at_zero = Vec::new();
        let mut exponents: BTreeMap<Arc<Poly>, Vec<Fraction>> = BTreeMap::new();
        prover.show_sign(known, &self.factor, Signs::POSITIVE, log)?;
        for Mean { weight, shape } in &self.means {
            let excess = Self::ratio(&self.centre, shape, work)?.minus(&Fraction::number(1), work)?;
            let term = weight.times(&excess);
            let is_strict = Self::show_weight(prover, known, weight, log)?;
            at_zero.push(Condition::sign(if is_strict { &excess } else { &term }, Signs::ZERO, work)?);
            terms.push(term.times(&self.factor));
            shape.factors.iter().for_each(|(factor, &power)| {
                exponents.entry(factor.clone()).or_default().push(weight.scaled(power))
            });
        }
        for (factor, shares) in exponents {
            let factor = Fraction::of_factor(&factor);
            prover.show_sign(known, &factor.substitute_all(&self.centre, work)?, Signs::NON_ZERO, log)?;
            prover.show_sign(known, &Self::ratio(&self.centre, &factor, work)?, Signs::POSITIVE, log)?;
            prover.show_sign(known, &Fraction::sum(&shares, work)?, Signs::ZERO, log)?;
        }
        for Piece { weight, shape } in &self.pieces {
            let term = weight.times(shape);
            let is_strict = Self::show_weight(prover, known, weight, log)?;
            prover.show_sign(known, shape, Signs::NON_NEGATIVE, log)?;
            at_zero.push(Condition::sign(if is_strict { shape } else { &term }, Signs::ZERO, work)?);
            terms.push(term);
        }
        prover.show_sum_vanishes(known, terms, log)?;
        Some(at_zero)
    }
}

impl Summand {
    pub fn has_logarithm(&self) -> bool {
        matches!(self.part, Part::Volterra | Part::Logarithm)
    }

    pub fn rate(&self, field: &Field, rest: Option<&Rest>, work: &Work) -> Option<Fraction> {
        let slope = match self.part {
            Part::Linear => Fraction::number(1),
            Part::Volterra => rest?.offset(&self.form, work)?.over(&self.form)?,
            Part::Square => rest?.offset(&self.form, work)?,
            Part::Logarithm => self.form.pow(-1)?.scaled(-1),
        };
        let rate = rest.map_or_else(
            || field.rate_of(&self.form, work),
            |rest| rest.rate_of(&self.form, &self.multiplier, work),
        )?;
        Some(self.weight.times(&slope).times(&rate))
    }
}

impl Lyapunov {
    /// That it is defined.
    pub(super) fn domain(&self, prover: &Prover) -> Option<Condition> {
        let forms = self
            .summands
            .iter()
            .filter(|own| own.has_logarithm())
            .map(|own| prover.has(&own.form, Signs::POSITIVE));
        forms.collect::<Option<Vec<_>>>().map(Condition::all)
    }

    /// Minus its rate.
    pub fn fall(summands: &[Summand], field: &Field, rest: Option<&Rest>, work: &Work) -> Option<Fraction> {
        let rates: Option<Vec<_>> = summands.iter().map(|own| own.rate(field, rest, work)).collect();
        Some(Fraction::sum(&rates?, work)?.scaled(-1))
    }

    /// Shows that it does not rise where it is defined, and grows without bound towards the edge of its domain.
    /// Returns what holds where its rate is 0.
    pub(super) fn verify(
        &self,
        prover: &Prover,
        field: &Field,
        known: &Knowledge,
        rest: Option<&Rest>,
        log: &mut Log,
    ) -> Option<Vec<Condition>> {
        let constants = rest.map_or(prover.base(), Rest::known);
        let known = known.and(constants).with([self.domain(prover)?]);
        let hidden = field.hidden_functions(prover);
        for Summand { weight, part, form, multiplier } in &self.summands {
            (!weight.holds(hidden) && !form.holds(hidden)).then_some(())?;
            (!weight.holds(field.symbols()) && form.degree_in(field.symbols()).is_some()).then_some(())?;
            prover.show_sign(constants, weight, Signs::POSITIVE, log)?;
            prover.show(constants, &prover.is_defined(form), log)?;
            prover.show(&known, &prover.is_defined(multiplier), log)?;
            if *part == Part::Volterra {
                prover.show_sign(constants, &rest?.value(form, prover.work)?, Signs::POSITIVE, log)?;
            }
        }
        self.fall.verify(prover, &known, &Self::fall(&self.summands, field, rest, prover.work)?, log)
    }

    /// Whether a rule would accept that it does not rise.
    pub fn falls(&self, prover: &Prover, course: &Course, rest: &Rest) -> bool {
        self.verify(prover, &course.field, &course.inside, Some(rest), &mut Log::default()).is_some()
    }

    /// Shows that each summand is convex, and least where its form has the value that it has at the equilibrium.
    pub(super) fn show_convex(
        &self,
        prover: &Prover,
        field: &Field,
        known: &Knowledge,
        rest: &Rest,
        log: &mut Log,
    ) -> Option<()> {
        self.summands.iter().try_for_each(|own| match own.part {
            _ if !own.form.is_affine_in(field.symbols()) => None,
            Part::Volterra | Part::Square => Some(()),
            Part::Linear => prover.show_sign(
                &known.and(rest.known()),
                &rest.offset(&own.form, prover.work)?,
                Signs::NON_NEGATIVE,
                log,
            ),
            Part::Logarithm => None,
        })
    }
}

impl Course {
    /// At order 1. A function that does not rise keeps a bounded solution away from the edge of its domain, and
    /// its rate is 0 on the solution's limit set (LaSalle, 1960).
    pub fn descend(&mut self, prover: &Prover, function: Lyapunov, rest: Option<&Rest>) -> Option<()> {
        let field = self.field.clone();
        field.is_ordinary.then_some(())?;
        rest.iter().for_each(|rest| self.log.merge(&rest.log));
        let domain = function.domain(prover)?;
        prover.show(&self.along, &domain, &mut self.log)?;
        let at_zero = function.verify(prover, &field, &self.inside, rest, &mut self.log)?;
        let is_convex = rest.is_some_and(|rest| {
            function.show_convex(prover, &field, &self.inside, rest, &mut self.log).is_some()
        });
        let bounded: Vec<usize> = (0..field.size())
            .filter(|&k| is_convex && function.summands.iter().any(|own| own.form == field.state(k)))
            .collect();
        bounded.iter().for_each(|&state| self.raise(state, Grade::Bounded));
        self.ultimately =
            self.ultimately.and(rest.map_or(prover.base(), Rest::known)).with([domain]).with(at_zero);
        self.log.push(Step::Descent { function, is_proper: !bounded.is_empty() });
        Some(())
    }
}
