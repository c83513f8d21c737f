//! One branch of a proof for the checker: what is known there, and the steps that led to it.

use super::form::{Form, Numbering};
use super::script::{CITED, Line, NEEDED, Place, Script};
use crate::algebra::{Fraction, Poly, SYMBOLS, Symbol, Symbols, Work};
use crate::numeric::rational;
use crate::proof::kernel::{Facts, Signs};
use std::rc::Rc;
use std::sync::Arc;

/// That a polynomial has some signs.
#[derive(Clone)]
pub struct Atom {
    pub value: Fraction,
    pub signs: Signs,
    pub place: Place,
}

/// A `Reason` of the checker, with the signs that it gives.
#[derive(Clone)]
pub struct Reason {
    pub text: String,
    pub signs: Signs,
}

impl Reason {
    pub fn number(value: impl std::fmt::Display, signs: Signs) -> Self {
        Self { text: format!("(.terms (.num ({value})))"), signs }
    }

    pub fn plus(self, other: Self) -> Self {
        Self { text: format!("(.add {} {})", self.text, other.text), signs: self.signs.plus(other.signs) }
    }

    pub fn times(self, other: Self) -> Self {
        Self { text: format!("(.mul {} {})", self.text, other.text), signs: self.signs.times(other.signs) }
    }

    pub fn power(self, exponent: i64) -> Self {
        match exponent {
            1 => self,
            _ => Self { text: format!("(.pow {} {exponent})", self.text), signs: self.signs.pow(exponent) },
        }
    }

    pub fn meet(self, other: Self) -> Self {
        Self { text: format!("(.meet {} {})", self.text, other.text), signs: self.signs.and(other.signs) }
    }

    /// For a polynomial that this one is the divisor times.
    pub fn cancel(self, polynomial: &str, divisor: Self) -> Self {
        Self {
            text: format!("(.cancel {polynomial} {} {})", self.text, divisor.text),
            signs: self.signs.times(divisor.signs),
        }
    }
}

/// By an equation, a power of a symbol is replaced by a value.
pub struct Rewrite {
    pub symbol: Symbol,
    pub degree: usize,
    pub value: Fraction,
    pub equation: (Poly, Place),
    /// That the value's denominators are not zero.
    pub divisors: Vec<(Arc<Poly>, Signs, Place)>,
}

#[derive(Clone)]
pub struct Branch<'w> {
    pub work: &'w Work,
    pub numbering: Numbering,
    /// How many facts the checker holds.
    pub depth: usize,
    steps: Vec<Line>,
    pub is_closed: bool,
    /// What has been shown of single factors. `symbols` has the signs of those that are symbols.
    pub known: Vec<(Arc<Poly>, Signs, Place)>,
    pub symbols: Facts,
    pub atoms: Vec<Atom>,
    pub choices: Vec<([Rc<Form>; 2], Place)>,
    pub rewrites: Vec<Rc<Rewrite>>,
    /// The symbols that stand for quotients and are still to be replaced, and those that stand for roots of some degree.
    pub quotients: Symbols,
    pub roots: Vec<(Symbol, usize)>,
    /// Sums of polynomials that are identically zero.
    pub identities: Vec<Vec<Fraction>>,
}

impl<'w> Branch<'w> {
    pub fn new(work: &'w Work, depth: usize) -> Self {
        Self {
            work,
            numbering: Numbering((0..SYMBOLS).collect()),
            depth,
            steps: Vec::new(),
            is_closed: false,
            known: Vec::new(),
            symbols: Facts::default(),
            atoms: Vec::new(),
            choices: Vec::new(),
            rewrites: Vec::new(),
            quotients: Symbols::default(),
            roots: Vec::new(),
            identities: Vec::new(),
        }
    }

    /// Keeps only its steps. The checker still holds every fact.
    pub fn forget(&mut self) {
        let (steps, numbering) = (std::mem::take(&mut self.steps), self.numbering.clone());
        *self = Self { steps, numbering, ..Self::new(self.work, self.depth) };
    }

    /// The branch in which one more fact is held, with no steps yet.
    pub fn fork(&mut self) -> Self {
        let steps = std::mem::take(&mut self.steps);
        let fork = Self { depth: self.depth + 1, ..self.clone() };
        self.steps = steps;
        fork
    }

    /// Adds a step that gives some facts. Returns the place of the first.
    pub fn step(&mut self, text: String, facts: usize) -> Place {
        self.steps.push(Line { text, gives: self.depth..self.depth + facts, other: None });
        self.depth += facts;
        self.depth - facts
    }

    /// Adds a step with two branches, one of which is closed already. Returns the place of the other's fact.
    pub fn split(&mut self, text: String, other: Script) -> Place {
        self.steps.push(Line { text, gives: self.depth..self.depth + 1, other: Some(other) });
        self.depth += 1;
        self.depth - 1
    }

    pub fn close(&mut self, reason: &Reason) {
        self.step(format!(".absurd {}", reason.text), 0);
        self.is_closed = true;
    }

    /// Of a closed branch.
    pub fn proof(self) -> Script {
        Script(self.steps)
    }

    pub fn fact(&self, place: Place, signs: Signs) -> Reason {
        Reason { text: format!("(.fact {CITED}{place})"), signs }
    }

    /// It says nothing of the sign.
    pub fn any(&self, poly: &Poly) -> Reason {
        Reason { text: format!("(.terms {})", self.numbering.poly(poly)), signs: Signs::ANY }
    }

    pub fn by_terms(&self, poly: &Poly) -> Reason {
        let symbols = poly.symbols();
        let own =
            self.known.iter().filter(|(own, ..)| own.as_symbol().is_some_and(|symbol| symbols.has(symbol)));
        let needed: String = own.map(|(.., place)| format!("{NEEDED}{place}")).collect();
        Reason { text: self.any(poly).text + &needed, signs: self.symbols.by_terms(poly) }
    }

    /// What a fact about one polynomial leaves of another with the same first term: the multiples of each, and the rest.
    fn compared(poly: &Poly, other: &Poly) -> Option<(dashu_int::IBig, dashu_int::IBig, Poly)> {
        let ((first, lead), (other_first, other_lead)) = (poly.terms().first()?, other.terms().first()?);
        let is_alike = first == other_first && poly != other && poly.size().max(other.size()) <= 3;
        (is_alike && *lead > 0.into() && *other_lead > 0.into())
            .then(|| (other_lead.clone(), lead.clone(), poly.scaled(other_lead).plus(&other.scaled(&-lead))))
    }

    pub fn signs_of(&self, poly: &Poly) -> Signs {
        self.known.iter().fold(self.symbols.by_terms(poly), |all, (other, signs, _)| {
            match Self::compared(poly, other) {
                Some((.., rest)) => all.and(signs.plus(self.symbols.by_terms(&rest))),
                None if **other == *poly => all.and(*signs),
                None => all,
            }
        })
    }

    /// It gives the same signs.
    pub fn reason(&self, poly: &Poly) -> Reason {
        let mut reasons = vec![self.by_terms(poly)];
        for (other, signs, place) in &self.known {
            let fact = self.fact(*place, *signs);
            if let Some((own, theirs, rest)) = Self::compared(poly, other) {
                let multiple = Reason::number(theirs, Signs::POSITIVE).times(fact).plus(self.by_terms(&rest));
                reasons
                    .push(multiple.cancel(&self.numbering.poly(poly), Reason::number(own, Signs::POSITIVE)));
            } else if **other == *poly {
                reasons.insert(0, fact);
            }
        }
        let sharpen =
            |all: Reason, own: Reason| match (all.signs.within(own.signs), own.signs.within(all.signs)) {
                (true, _) => all,
                (_, true) => own,
                _ => all.meet(own),
            };
        reasons.into_iter().reduce(sharpen).unwrap_or(self.by_terms(poly))
    }

    /// For a product, with a reason for each factor.
    pub fn product_by(
        value: &Fraction,
        mut reason: impl FnMut(&Arc<Poly>) -> Option<Reason>,
    ) -> Option<Reason> {
        let constant = (!value.constant.is_one() || value.factors.is_empty())
            .then(|| Reason::number(value.constant.numerator(), Signs::of(rational::sign(&value.constant))));
        let factors = value.factors.iter().map(|(factor, &power)| Some(reason(factor)?.power(power)));
        constant.into_iter().chain(factors.collect::<Option<Vec<_>>>()?).reduce(Reason::times)
    }

    pub fn product(&self, value: &Fraction) -> Option<Reason> {
        Self::product_by(value, |factor| Some(self.reason(factor)))
    }

    /// With the factors split further: into polynomials that have been met, and where their signs are not plain.
    pub fn factored(&self, value: &Fraction) -> Option<Fraction> {
        let met = || {
            self.known
                .iter()
                .map(|(poly, ..)| poly)
                .chain(self.atoms.iter().flat_map(|atom| atom.value.factors.keys()))
        };
        value.map_factors(|factor| {
            let (mut found, mut rest) = (Fraction::number(1), (**factor).clone());
            if self.signs_of(factor).is_strict() || self.known.iter().any(|(poly, ..)| poly == factor) {
                return Some(Fraction::of_factor(factor));
            }
            for divisor in met().filter(|divisor| divisor.size() > 1) {
                while let Some(quotient) = rest.divided(divisor, self.work) {
                    (found, rest) = (found.times(&Fraction::of_factor(divisor)), quotient);
                }
            }
            Some(found.times(&Fraction::from(&rest).factored_where(Poly::has_both_signs, self.work)?))
        })
    }
}
