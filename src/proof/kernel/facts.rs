//! What is assumed at one place in a proof, and what follows from it by reading signs.

use super::{Condition, Signs};
use crate::algebra::{Fraction, Poly, SYMBOLS, Symbol, Symbols, Work};
use crate::numeric::rational;
use dashu_base::Sign;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Fact {
    pub condition: Condition,
    /// Whether it comes from denying the conclusion. This only guides the search.
    pub is_goal: bool,
}

#[derive(Clone, Debug)]
pub struct Facts {
    pub signs: [Signs; SYMBOLS],
    pub list: Vec<Fact>,
    /// Whether they have been seen to contradict each other.
    pub absurd: bool,
}

impl Default for Facts {
    fn default() -> Self {
        Self { signs: [Signs::ANY; SYMBOLS], list: Vec::new(), absurd: false }
    }
}

impl Facts {
    /// The signs that a polynomial can have, judged term by term.
    pub fn by_terms(&self, poly: &Poly) -> Signs {
        let (symbols, mut total) = (poly.symbols(), Signs::ZERO);
        for (monomial, value) in poly.terms() {
            let own = if value.sign() == Sign::Positive { Signs::POSITIVE } else { Signs::NEGATIVE };
            let powers =
                symbols.iter().filter(|&k| monomial[k] > 0).map(|k| self.signs[k].pow(monomial[k].into()));
            total = total.plus(powers.fold(own, Signs::times));
            if total == Signs::ANY {
                break;
            }
        }
        total
    }

    fn stated(&self, product: &[Arc<Poly>]) -> Signs {
        self.list.iter().fold(Signs::ANY, |known, fact| match &fact.condition {
            Condition::Sign(factors, signs) if factors == product => known.and(*signs),
            _ => known,
        })
    }

    fn of_poly(&self, poly: &Arc<Poly>) -> Signs {
        let own = self.by_terms(poly).and(self.stated(std::slice::from_ref(poly)));
        let known = self.list.iter().filter_map(|fact| fact.condition.as_single());
        known.filter_map(|(other, signs)| self.by_comparison(poly, other, signs)).fold(own, Signs::and)
    }

    /// What a short fact says of a polynomial with the same first term, as q − 1 ≤ 0 does of q − 2.
    fn by_comparison(&self, poly: &Poly, other: &Poly, signs: Signs) -> Option<Signs> {
        let ((first, lead), (other_first, other_lead)) = (poly.terms().first()?, other.terms().first()?);
        let is_alike = first == other_first && lead.sign() == other_lead.sign();
        (is_alike && other_lead.sign() == Sign::Positive && poly.size().max(other.size()) <= 3)
            .then(|| signs.plus(self.by_terms(&poly.scaled(other_lead).plus(&other.scaled(&-lead)))))
    }

    /// The signs that a fraction can have where its denominators are not zero.
    pub fn of_fraction(&self, value: &Fraction) -> Signs {
        value.factors.iter().fold(Signs::of(rational::sign(&value.constant)), |product, (factor, &power)| {
            let possible = if power < 0 { Signs::NON_ZERO } else { Signs::ANY };
            product.times(self.of_poly(factor).and(possible).pow(power))
        })
    }

    fn simplify_sign(&self, factors: &[Arc<Poly>], mut wanted: Signs) -> Condition {
        if let [poly] = factors {
            let possible = self.of_poly(poly);
            return match possible.decide(wanted) {
                Some(truth) => Condition::constant(truth),
                // Terms of one sign add up to zero only if each is zero.
                None if possible.and(wanted) == Signs::ZERO && self.by_terms(poly).is_one_sided() => {
                    Condition::all(poly.terms().iter().map(|(monomial, _)| {
                        let zeros =
                            (0..SYMBOLS).filter(|&k| monomial[k] > 0 && self.signs[k].meets(Signs::ZERO));
                        Condition::any(
                            zeros.map(|k| Condition::Sign(vec![Arc::new(Poly::symbol(k))], Signs::ZERO)),
                        )
                    }))
                }
                None => Condition::Sign(vec![poly.clone()], possible.and(wanted)),
            };
        }
        if let Some(truth) = self.stated(factors).decide(wanted) {
            return Condition::constant(truth);
        }
        let (mut open, mut squares) = (Vec::new(), Vec::new());
        for factor in factors {
            let possible = self.of_poly(factor);
            if !possible.is_one_sided() {
                open.push(factor.clone());
                continue;
            }
            if possible.meets(Signs::NEGATIVE) {
                wanted = wanted.negated();
            }
            if possible.meets(Signs::ZERO) {
                squares.push(factor.clone());
            }
        }
        Condition::product(open, squares, wanted)
    }

    /// A condition that is equivalent to the given one wherever the facts hold.
    pub fn simplify(&self, condition: &Condition, work: &Work) -> Option<Condition> {
        let mut pass = |factors: &[Arc<Poly>], signs| {
            work.spend(factors.iter().map(|factor| 2 + (factor.size() + self.list.len()) / 4).sum())?;
            Some(self.simplify_sign(factors, signs))
        };
        let once = condition.map(&mut pass)?;
        if once == *condition { Some(once) } else { once.map(&mut pass) }
    }

    /// Adds a condition, as yet unsimplified, at a place in the list.
    pub(super) fn insert(&mut self, place: usize, condition: Condition, is_goal: bool) {
        match condition {
            Condition::All(members) => {
                members.into_iter().rev().for_each(|member| self.insert(place, member, is_goal))
            }
            _ if condition == Condition::FALSE => self.absurd = true,
            _ => match condition.as_single().and_then(|(poly, signs)| Some((poly.as_symbol()?, signs))) {
                Some((symbol, signs)) => {
                    self.signs[symbol] = self.signs[symbol].and(signs);
                    self.absurd |= self.signs[symbol] == Signs::NONE;
                }
                None => self.list.insert(place, Fact { condition, is_goal }),
            },
        }
    }

    /// Simplifies each fact by the others, until nothing changes.
    pub(super) fn settled(mut self, work: &Work) -> Option<Self> {
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for place in (0..self.list.len()).rev() {
                if self.absurd {
                    return Some(self);
                }
                let Fact { condition, is_goal } = self.list.remove(place);
                let mut zeros = condition.symbols().iter().filter(|&k| self.signs[k] == Signs::ZERO);
                let without_zeros = zeros
                    .try_fold(condition.clone(), |rest, k| rest.substitute(k, &Fraction::default(), work))?;
                let simpler = self.simplify(&without_zeros, work)?;
                changed |= simpler != condition;
                self.insert(place, simpler, is_goal);
            }
        }
        Some(self)
    }

    pub fn assuming(mut self, condition: Condition, is_goal: bool, work: &Work) -> Option<Self> {
        self.insert(self.list.len(), condition, is_goal);
        self.settled(work)
    }

    pub fn sign_condition(&self, symbol: Symbol) -> Condition {
        Condition::product(vec![Arc::new(Poly::symbol(symbol))], Vec::new(), self.signs[symbol])
    }

    /// The facts that speak only of these symbols, with the symbols' signs.
    pub fn about(&self, symbols: Symbols) -> Condition {
        let own = self.list.iter().filter(|fact| fact.condition.symbols().without(symbols).count() == 0);
        let signs = symbols.iter().map(|symbol| self.sign_condition(symbol));
        Condition::all(signs.chain(own.map(|fact| fact.condition.clone())))
    }
}
