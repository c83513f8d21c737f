//! Writes out, step by step, what the kernel sees at a glance: that some signs contradict each other.

use super::branch::{Atom, Branch, Reason};
use super::form::{Form, Term};
use super::script::{CITED, Line, Place, Script};
use crate::algebra::{Fraction, Poly, Symbols};
use crate::numeric::rational;
use crate::proof::kernel::Signs;
use std::rc::Rc;
use std::sync::Arc;

/// Suppositions are nested at most this deep. The kernel's own reading needs no more.
const DEEPEST: usize = 2;
const EACH_SIGN: [Signs; 3] = [Signs::NEGATIVE, Signs::ZERO, Signs::POSITIVE];

impl Branch<'_> {
    /// Takes note of a fact that the checker holds.
    pub fn hold(&mut self, form: &Form, place: Place) -> Option<()> {
        let (value, signs) = match form {
            Form::Compare(signs, left, right) => {
                (left.value(self.work)?.minus(&right.value(self.work)?, self.work)?, *signs)
            }
            Form::Sign(value, signs) => (value.clone(), *signs),
            Form::And(left, right) => {
                let first = self.step(format!(".unpack {CITED}{place}"), 2);
                return self.hold(left, first).and_then(|()| self.hold(right, first + 1));
            }
            Form::Not(inner) => {
                let place = self.step(format!(".unpack {CITED}{place}"), 1);
                return self.hold(&inner.negation(), place);
            }
            Form::Or(left, right) => {
                self.choices.push(([left.clone(), right.clone()], place));
                return Some(());
            }
        };
        let mut atom = Atom { value, signs, place };
        // The checker finds a symbol's sign only in a fact that compares it, as it stands, with 0.
        let is_symbol = atom.value.symbols().iter().any(|own| atom.value == Fraction::symbol(own));
        if is_symbol
            && matches!(form, Form::Compare(_, left, right) if !matches!(left, Term::Variable(_)) || *right != Term::ZERO)
        {
            let one = Reason::number(1, Signs::POSITIVE);
            let reason = self.fact(place, signs).cancel(&self.numbering.product(&atom.value), one);
            atom.place = self.step(format!(".note {}", reason.text), 1);
        }
        let atom = self.refreshed(atom)?;
        self.atoms.push(atom);
        Some(())
    }

    fn learn(&mut self, factor: &Arc<Poly>, signs: Signs, place: Place) {
        if let Some(symbol) = factor.as_symbol() {
            self.symbols.signs[symbol] = signs;
        }
        self.known.retain(|(own, ..)| own != factor);
        self.known.push((factor.clone(), signs, place));
        let value = Fraction::of_factor(factor);
        self.atoms.retain(|atom| atom.value != value || !signs.within(atom.signs));
        self.atoms.push(Atom { value, signs, place });
    }

    /// Rules out the signs of one factor with which the product could not have its own. Returns whether there were any.
    fn narrow(&mut self, atom: &Atom) -> Option<bool> {
        let Atom { value, signs, place } = atom;
        self.work.spend(1 + (value.size() + self.known.len()) / 4)?;
        let possible: Vec<(&Arc<Poly>, Signs, i64)> =
            value.factors.iter().map(|(factor, &power)| (factor, self.signs_of(factor), power)).collect();
        let product = |fixed: Option<(&Arc<Poly>, Signs)>| {
            possible.iter().fold(Signs::of(rational::sign(&value.constant)), |all, &(factor, own, power)| {
                all.times(
                    fixed.filter(|(chosen, _)| *chosen == factor).map_or(own, |(_, sign)| sign).pow(power),
                )
            })
        };
        if let Some((factor, ..)) = possible.iter().find(|(_, own, _)| *own == Signs::NONE) {
            self.close(&self.reason(factor));
            return Some(true);
        } else if !product(None).meets(*signs) {
            self.close(&self.fact(*place, *signs).meet(self.product(value)?));
            return Some(true);
        }
        for &(factor, own, _) in &possible {
            let is_allowed = |sign: &Signs| own.meets(*sign) && product(Some((factor, *sign))).meets(*signs);
            let allowed = EACH_SIGN.into_iter().filter(is_allowed).fold(Signs::NONE, Signs::or);
            if allowed == own {
                continue;
            }
            let place = if *value == Fraction::of_factor(factor) && allowed == *signs {
                *place
            } else {
                let excluded = self.fact(self.depth, allowed.complement());
                let reason = |poly: &Arc<Poly>| match (poly == factor, own) {
                    (true, Signs::ANY) => Some(excluded.clone()),
                    (true, _) => Some(excluded.clone().meet(self.reason(poly))),
                    _ => Some(self.reason(poly)),
                };
                let absurd = self.fact(*place, *signs).meet(Self::product_by(value, reason)?);
                let other =
                    Script(vec![Line { text: format!(".absurd {}", absurd.text), gives: 0..0, other: None }]);
                let form = Form::Sign(Fraction::of_factor(factor), allowed).reflected(&self.numbering);
                self.split(format!(".cut {form}"), other)
            };
            self.learn(factor, allowed, place);
            return Some(true);
        }
        Some(false)
    }

    fn close_by_identity(&mut self) -> Option<()> {
        for terms in self.identities.clone() {
            let reasons: Option<Vec<Reason>> =
                terms.iter().map(|term| self.product(&self.factored(term)?)).collect();
            let sum = reasons?.into_iter().reduce(Reason::plus)?;
            if !self.is_closed && !sum.signs.meets(Signs::ZERO) {
                self.close(&sum.meet(Reason::number(0, Signs::ZERO)));
            }
        }
        Some(())
    }

    fn read_signs(&mut self) -> Option<()> {
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) && !self.is_closed {
            for atom in self.atoms.clone() {
                has_changed |= !self.is_closed && self.narrow(&atom)?;
            }
            has_changed = has_changed || self.use_equation()?;
        }
        if self.is_closed { Some(()) } else { self.close_by_identity() }
    }

    /// The proof that a further fact is impossible. With no `depth`, only that fact's own alternatives are looked at.
    fn ruled_out(&mut self, form: &Form, depth: Option<usize>) -> Option<Script> {
        let mut other = self.fork();
        if depth.is_none() {
            other.choices.clear();
        }
        other.hold(form, self.depth)?;
        other.search(depth.unwrap_or(0))?;
        other.is_closed.then(|| other.proof())
    }

    /// Rules out one side of an alternative, and holds the other. Returns whether it could.
    fn decide_choice(&mut self, depth: Option<usize>) -> Option<bool> {
        for at in 0..self.choices.len() {
            let (sides, place) = self.choices.remove(at);
            for (side, rule) in [".either", ".otherwise"].into_iter().enumerate() {
                if let Some(proof) = self.ruled_out(&sides[side], depth) {
                    let place = self.split(format!("{rule} {CITED}{place}"), proof);
                    return self.hold(&sides[1 - side], place).map(|()| true);
                }
            }
            self.choices.insert(at, (sides, place));
        }
        Some(false)
    }

    /// Single signs of the factors of open products, and of the symbols that may make a sum of like terms vanish.
    fn suppositions(&self) -> Vec<Form> {
        let mut factors: Vec<Arc<Poly>> = Vec::new();
        let mut symbols = Symbols::default();
        for atom in self.atoms.iter().rev() {
            factors.extend(atom.value.factors.keys().filter(|_| atom.value.factors.len() > 1).cloned());
            let is_weak = |poly: &&Arc<Poly>| {
                [Signs::NON_NEGATIVE, Signs::NON_POSITIVE].contains(&self.symbols.by_terms(poly))
            };
            symbols =
                atom.value.factors.keys().filter(is_weak).fold(symbols, |all, poly| all.with(poly.symbols()));
        }
        factors.extend(symbols.iter().map(|symbol| Arc::new(Poly::symbol(symbol))));
        let mut forms = Vec::new();
        for (at, factor) in factors.iter().enumerate() {
            let possible = self.signs_of(factor);
            let is_open =
                |sign: &Signs| possible.meets(*sign) && possible != *sign && !factors[..at].contains(factor);
            forms.extend(
                EACH_SIGN
                    .into_iter()
                    .filter(is_open)
                    .map(|sign| Form::Sign(Fraction::of_factor(factor), sign)),
            );
        }
        forms
    }

    fn suppose(&mut self, depth: usize) -> Option<bool> {
        for form in self.suppositions() {
            if let Some(proof) = self.ruled_out(&form, Some(depth)) {
                return self.cut(&form.negation(), proof).map(|_| true);
            }
        }
        Some(false)
    }

    /// Goes on until the branch is closed, or nothing more follows from suppositions that nest this deep.
    pub fn search(&mut self, depth: usize) -> Option<()> {
        loop {
            self.read_signs()?;
            let mut goes_on = !self.is_closed && self.decide_choice(None)?;
            for inner in 0..depth {
                goes_on = goes_on
                    || !self.is_closed && (self.decide_choice(Some(inner))? || self.suppose(inner)?);
            }
            if !goes_on {
                return Some(());
            }
        }
    }

    pub fn refute(&mut self) -> Option<()> {
        self.search(DEEPEST + 1).filter(|()| self.is_closed)
    }

    /// Holds a fact, given the proof that its negation is impossible.
    pub fn cut(&mut self, form: &Form, proof: Script) -> Option<Place> {
        let place = self.split(format!(".cut {}", form.reflected(&self.numbering)), proof);
        self.hold(form, place).map(|()| place)
    }

    /// Shows a fact.
    pub fn establish(&mut self, form: &Form) -> Option<Place> {
        let proof = self.ruled_out(&form.negation(), Some(DEEPEST + 1))?;
        self.cut(form, proof)
    }
}

/// That a quotient's divisor is 0, or that the equation which defines it holds.
pub fn division(divisor: Fraction, equation: Fraction) -> Form {
    let [vanishes, is_safe] = [Signs::ZERO, Signs::NON_ZERO].map(|signs| Form::Sign(divisor.clone(), signs));
    Form::Or(Rc::new(vanishes), Rc::new(is_safe.and(Form::Sign(equation, Signs::ZERO))))
}
