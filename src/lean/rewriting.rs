//! Uses an equation to take a symbol out of the other facts.

use super::branch::{Atom, Branch, Reason, Rewrite};
use super::script::Place;
use crate::algebra::{Fraction, Poly, Symbol, Symbols, Work};
use crate::numeric::Rational;
use crate::proof::kernel::Signs;
use std::sync::Arc;

impl Rewrite {
    fn image(&self, value: &Fraction, work: &Work) -> Option<Fraction> {
        let term = |(power, coefficient): (usize, &Poly)| {
            let rest = Fraction::symbol(self.symbol).pow((power % self.degree) as i64)?;
            Some(self.value.pow((power / self.degree) as i64)?.times(&rest).times(&coefficient.into()))
        };
        value.map_factors(|factor| match self.applies_to(factor) {
            true => Fraction::sum(
                &factor.coefficients(self.symbol).iter().enumerate().map(term).collect::<Option<Vec<_>>>()?,
                work,
            ),
            false => Some(Fraction::of_factor(factor)),
        })
    }

    fn applies_to(&self, factor: &Poly) -> bool {
        factor.degree(self.symbol) >= self.degree
    }
}

impl Branch<'_> {
    /// With the denominators cleared, the new polynomial is the old one plus a multiple of the equation.
    fn rewritten(&mut self, atom: Atom, rewrite: &Rewrite) -> Option<Atom> {
        if !atom.value.factors.keys().any(|factor| rewrite.applies_to(factor)) {
            return Some(atom);
        }
        let image = rewrite.image(&atom.value, self.work)?;
        let divisor = |factor: &Arc<Poly>| rewrite.divisors.iter().find(|(own, ..)| own == factor);
        let mut clearing = Fraction::number(Rational::from(image.constant.denominator().clone()));
        for (factor, &power) in image.factors.iter().filter(|(_, power)| **power < 0) {
            // An even power is positive, whichever sign the factor has.
            let extra = if divisor(factor)?.1.is_strict() { 0 } else { -power % 2 };
            clearing.factors.insert(factor.clone(), extra - power);
        }
        let value = image.times(&clearing);
        let [change, _] = value.minus(&atom.value.times(&clearing), self.work)?.expanded(self.work)?;
        let (equation, place) = &rewrite.equation;
        let multiple = if change.is_zero() { change } else { change.divided(equation, self.work)? };
        let cleared = Self::product_by(&clearing, |factor| {
            divisor(factor).map(|&(_, signs, place)| self.fact(place, signs))
        })?;
        let zero = self.any(&multiple).times(self.fact(*place, Signs::ZERO));
        let sum = self.fact(atom.place, atom.signs).times(cleared).plus(zero);
        let reason = sum.cancel(&self.numbering.product(&value), Reason::number(1, Signs::POSITIVE));
        Some(Atom { value, signs: reason.signs, place: self.step(format!(".note {}", reason.text), 1) })
    }

    /// The atom in the symbols that are left, and in factors.
    pub fn refreshed(&mut self, mut atom: Atom) -> Option<Atom> {
        for rewrite in self.rewrites.clone() {
            atom = self.rewritten(atom, &rewrite)?;
        }
        Some(Atom { value: self.factored(&atom.value)?, ..atom })
    }

    /// The equation must say that this power of the symbol has the value.
    pub fn replace(
        &mut self,
        (symbol, degree): (Symbol, usize),
        value: &Fraction,
        equation: (Poly, Place),
    ) -> Option<()> {
        let mut divisors = Vec::new();
        for factor in value.factors.iter().filter(|(_, power)| **power < 0).map(|(factor, _)| factor) {
            let own = self.factored(&Fraction::of_factor(factor))?;
            let reason = self.product(&own).filter(|reason| !reason.signs.meets(Signs::ZERO))?;
            divisors.push((factor.clone(), reason.signs, self.step(format!(".note {}", reason.text), 1)));
        }
        let rewrite = Rewrite { symbol, degree, value: value.clone(), equation, divisors };
        let is_stale = |atom: &mut Atom| atom.value.factors.keys().any(|factor| rewrite.applies_to(factor));
        let stale: Vec<Atom> = self.atoms.extract_if(.., is_stale).collect();
        self.known.retain(|(poly, ..)| !rewrite.applies_to(poly));
        self.quotients = self.quotients.without(Symbols::only(symbol));
        self.roots.retain(|(root, _)| *root != symbol);
        self.rewrites.push(rewrite.into());
        for atom in stale {
            let atom = self.refreshed(atom)?;
            self.atoms.push(atom);
        }
        Some(())
    }

    /// Uses one equation that says a symbol is 0, or that defines a quotient or a root. Returns whether there was one.
    pub fn use_equation(&mut self) -> Option<bool> {
        let equations: Vec<Arc<Poly>> = self.known.iter().map(|(poly, ..)| poly.clone()).collect();
        for poly in
            equations.into_iter().filter(|poly| self.signs_of(poly) == Signs::ZERO).collect::<Vec<_>>()
        {
            let quotients = self.quotients.iter().filter(|&own| poly.symbols().has(own)).map(|own| (own, 1));
            let mut roots = self.roots.iter().copied().filter(|&(own, _)| poly.symbols().has(own));
            let target = poly.as_symbol().map(|own| (own, 1)).or(quotients.last()).or(roots.next_back());
            let Some((symbol, degree)) = target.filter(|&(own, degree)| poly.degree(own) == degree) else {
                continue;
            };
            let coefficients = poly.coefficients(symbol);
            let slope = self.factored(&(&coefficients[degree]).into())?;
            if coefficients[1..degree].iter().all(Poly::is_zero)
                && !self.product(&slope)?.signs.meets(Signs::ZERO)
            {
                let value = Fraction::from(&coefficients[0])
                    .factored(self.work)?
                    .over(&slope.factored(self.work)?)?;
                let place = self.step(format!(".note {}", self.reason(&poly).text), 1);
                return self
                    .replace((symbol, degree), &value.scaled(-1), ((*poly).clone(), place))
                    .map(|()| true);
            }
        }
        Some(false)
    }
}
