//! Fractions as functions of some of their symbols.

use super::{Fraction, Monomial, Poly, SYMBOLS, Symbol, Symbols, Work};
use std::collections::BTreeMap;

impl Poly {
    pub fn derivative(&self, symbol: Symbol) -> Self {
        let lowered = self.terms().iter().filter(|term| term.0[symbol] > 0).map(|(monomial, value)| {
            let mut lower = *monomial;
            lower[symbol] -= 1;
            (lower, value * monomial[symbol])
        });
        Self::new(lowered.collect())
    }

    /// The coefficient of each monomial in these symbols.
    pub fn collected(&self, symbols: Symbols) -> BTreeMap<Monomial, Self> {
        let mut groups: BTreeMap<Monomial, Vec<_>> = BTreeMap::new();
        for (monomial, value) in self.terms() {
            let mut rest = *monomial;
            let mut own = [0; SYMBOLS];
            symbols.iter().for_each(|k| own[k] = std::mem::take(&mut rest[k]));
            groups.entry(own).or_default().push((rest, value.clone()));
        }
        groups.into_iter().map(|(own, terms)| (own, Self::new(terms))).collect()
    }
}

impl Fraction {
    pub fn derivative(&self, symbol: Symbol, work: &Work) -> Option<Self> {
        let mut terms = Vec::new();
        for (factor, &power) in self.factors.iter().filter(|(factor, _)| factor.degree(symbol) > 0) {
            let others = self.over(&Self::of_factor(factor))?;
            terms.push(others.times(&Self::from(&factor.derivative(symbol))).scaled(power));
        }
        Self::sum(&terms, work)
    }

    /// One symbol after another, so no value may hold a later symbol. `None` also where a denominator becomes zero.
    pub fn substitute_all(&self, values: &[(Symbol, Self)], work: &Work) -> Option<Self> {
        values.iter().try_fold(self.clone(), |all, (symbol, value)| all.substitute(*symbol, value, work))
    }

    pub fn holds(&self, symbols: Symbols) -> bool {
        self.symbols().meets(symbols)
    }

    /// As a coefficient, times the factors that hold these symbols.
    pub fn split(&self, symbols: Symbols) -> (Self, Self) {
        let (own, others) =
            self.factors.clone().into_iter().partition(|(factor, _)| factor.symbols().meets(symbols));
        (Self { constant: self.constant.clone(), factors: others }, Self { factors: own, ..Self::number(1) })
    }

    /// The degree in these symbols, if it is a polynomial in them.
    pub fn degree_in(&self, symbols: Symbols) -> Option<usize> {
        self.split(symbols).1.factors.iter().try_fold(0, |degree, (factor, &power)| {
            let each = factor
                .terms()
                .iter()
                .map(|term| symbols.iter().map(|k| usize::from(term.0[k])).sum::<usize>());
            Some(degree + each.max()? * usize::try_from(power).ok()?)
        })
    }

    pub fn is_affine_in(&self, symbols: Symbols) -> bool {
        self.degree_in(symbols).is_some_and(|degree| degree <= 1)
    }

    /// The value of a symbol at which a fraction that is linear in it vanishes.
    pub fn zero_in(&self, symbol: Symbol, work: &Work) -> Option<Self> {
        let own = self.split(Symbols::only(symbol)).1;
        let [above, _] = own.expanded(work)?;
        let [offset, slope] = &above.coefficients(symbol)[..] else { return None };
        Some(Self::from(offset).factored(work)?.over(&Self::from(slope).factored(work)?)?.scaled(-1))
    }
}
