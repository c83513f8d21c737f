//! The steps of a proof, and the replay that checks one.

use super::{Condition, Facts, Signs};
use crate::algebra::line::{self, Cell};
use crate::algebra::{Fraction, Poly, SYMBOLS, Symbol, Symbols, Work};
use crate::numeric::Rational;
use std::sync::Arc;

/// A fact is known by its place in the list.
#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// Replaces a symbol so that a fact that is linear in it holds by construction.
    Solve { fact: usize, symbol: Symbol },
    /// The polynomial is negative, zero or positive.
    Split(Poly),
    /// One of the fact's alternatives holds.
    Cases { fact: usize },
    /// Times a power of a positive multiplier, the fact's polynomial shows the wrong sign.
    Polya { fact: usize, multiplier: Poly, power: usize },
    /// A quadratic can have the stated sign only if its discriminant allows it.
    Discriminant { fact: usize, symbol: Symbol },
    /// No real number meets the facts that speak of this symbol alone.
    Sturm(Symbol),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Derivation {
    /// The facts contradict each other as they stand.
    Evident,
    /// With one derivation for each branch of the step.
    By(Step, Vec<Derivation>),
}

impl Condition {
    /// The cells of a line on which it may hold. A polynomial with an `unknown` symbol may have any sign.
    pub fn possible_cells(
        &self,
        point: &[Rational],
        axis: Symbol,
        unknown: Symbols,
        work: &Work,
    ) -> Option<Vec<Cell>> {
        let mut polys = self.polys();
        work.spend(polys.len())?;
        polys.retain(|poly| !poly.symbols().meets(unknown));
        polys.sort();
        polys.dedup();
        let restricted: Option<Vec<_>> =
            polys.iter().map(|poly| Some(poly.along(point, Some(axis), work)?.0)).collect();
        let mut cells = line::cells(&restricted?, work)?;
        cells.retain(|cell| {
            let signs_of = |poly: &Arc<Poly>| {
                polys.binary_search(&poly).map_or(Signs::ANY, |k| Signs::of(cell.signs[k]))
            };
            self.decide(&signs_of) != Some(false)
        });
        Some(cells)
    }
}

impl Facts {
    fn cases(&self, fact: usize, work: &Work) -> Option<Vec<Self>> {
        let mut rest = self.clone();
        let is_goal = self.list.get(fact)?.is_goal;
        let Condition::Any(options) = rest.list.remove(fact).condition else { return None };
        let branch = |option: Condition| {
            work.spend(rest.list.len())?;
            let facts = rest.clone().assuming(option.clone(), is_goal, work);
            // Once a zero is dealt with, the later cases may divide by the polynomial.
            if option.as_single().is_some_and(|(_, signs)| signs == Signs::ZERO) && is_goal {
                rest.insert(rest.list.len(), option.negation(), false);
            }
            facts
        };
        options.into_iter().map(branch).collect()
    }

    fn polya(&self, fact: usize, multiplier: &Poly, power: usize, work: &Work) -> Option<()> {
        let (poly, signs) = self.list.get(fact)?.condition.as_single()?;
        let product = (0..power).try_fold((**poly).clone(), |product, _| product.times(multiplier, work))?;
        (self.by_terms(multiplier) == Signs::POSITIVE && !self.by_terms(&product).meets(signs)).then_some(())
    }

    /// What follows from a·x² + b·x + c being negative, or not positive, where a is positive.
    pub fn discriminant(&self, fact: usize, symbol: Symbol, work: &Work) -> Option<Condition> {
        let (poly, signs) = self.list.get(fact)?.condition.as_single()?;
        let [c, b, a] = &poly.coefficients(symbol)[..] else { return None };
        let (direction, on_half_line) = (self.by_terms(a), self.signs[symbol].within(Signs::NON_NEGATIVE));
        // On a half-line the conclusion also holds where a is zero.
        let direction = direction.and(if on_half_line { Signs::NON_ZERO } else { Signs::ANY });
        let below = signs.times(direction);
        (direction.is_strict() && below.within(Signs::NON_POSITIVE)).then_some(())?;
        let below = below.or(Signs::NEGATIVE);
        let value = b.times(b, work)?.plus(&a.times(c, work)?.scaled(&(-4).into()));
        let has = |poly: &Poly, signs: Signs| Condition::sign(&poly.into(), signs, work);
        let has_roots = has(&value, below.negated())?;
        if !on_half_line {
            return Some(has_roots);
        }
        let dips = Condition::all([has(b, direction.negated())?, has_roots]);
        Some(Condition::any([has(c, below.times(direction))?, dips]))
    }

    /// The branches, or `None` if the step does not apply.
    pub fn apply(&self, step: &Step, work: &Work) -> Option<Vec<Self>> {
        work.spend(20 + self.list.len())?;
        match *step {
            Step::Solve { symbol, .. } | Step::Discriminant { symbol, .. } | Step::Sturm(symbol)
                if symbol >= SYMBOLS =>
            {
                None
            }
            Step::Solve { fact, symbol } => Some(vec![self.solve(fact, symbol, work)?]),
            Step::Split(ref poly) => {
                let value = Fraction::from(poly);
                let branch = |sign| {
                    self.clone().assuming(Condition::sign(&value, Signs::of(sign), work)?, false, work)
                };
                (-1..=1).map(branch).collect()
            }
            Step::Cases { fact } => self.cases(fact, work),
            Step::Polya { fact, ref multiplier, power } => {
                self.polya(fact, multiplier, power, work).map(|()| Vec::new())
            }
            Step::Discriminant { fact, symbol } => {
                Some(vec![self.clone().assuming(self.discriminant(fact, symbol, work)?, true, work)?])
            }
            Step::Sturm(symbol) => {
                let (own, origin) = (self.about(Symbols::only(symbol)), vec![Rational::ZERO; SYMBOLS]);
                own.possible_cells(&origin, symbol, Symbols::default(), work)?.is_empty().then(Vec::new)
            }
        }
    }
}

impl Derivation {
    /// Whether this shows that the facts cannot all hold.
    pub fn refutes(&self, facts: &Facts, work: &Work) -> bool {
        match self {
            Self::Evident => facts.absurd,
            Self::By(step, rest) => facts.apply(step, work).is_some_and(|branches| {
                branches.len() == rest.len()
                    && rest.iter().zip(&branches).all(|(next, facts)| next.refutes(facts, work))
            }),
        }
    }
}
