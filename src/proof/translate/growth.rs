//! The threshold theorem: R0 − 1 has the sign of the growth rate of F − V (van den Driessche and Watmough, 2002).
//!
//! A matrix with no negative entry off its diagonal has a real eigenvalue that no other lies to the right of (Perron
//! and Frobenius). That growth rate is one symbol at any size, so no determinant is needed.

use super::{Meaning, Opaque, Remark, Translator, Truth};
use crate::algebra::{Fraction, matrix};
use crate::numeric::blocks::{diagonal_blocks, submatrix};
use crate::program::Id;
use crate::proof::kernel::{Condition, Signs};

impl Truth {
    /// That a difference has the wanted signs, given when it is negative and when it is not positive.
    pub(super) fn of_order(below: Condition, at_most: Condition, wanted: Signs, defined: Condition) -> Self {
        let has = |signs: Signs| match signs {
            Signs::NEGATIVE => below.clone(),
            Signs::NON_POSITIVE => at_most.clone(),
            Signs::POSITIVE => at_most.negation(),
            Signs::NON_NEGATIVE => below.negation(),
            Signs::ZERO => Condition::all([at_most.clone(), below.negation()]),
            _ => Condition::any([below.clone(), at_most.negation()]),
        };
        let [holds, fails] =
            [wanted, wanted.complement()].map(|signs| Condition::all([defined.clone(), has(signs)]));
        Self { holds, fails }
    }
}

impl Translator<'_> {
    /// That no entry off the diagonal is negative.
    pub fn is_cooperative(&self, entries: &[Fraction]) -> Option<Condition> {
        let off_diagonal = entries.iter().enumerate().filter(|(at, _)| at % (entries.len().isqrt() + 1) != 0);
        off_diagonal
            .map(|(_, entry)| self.has(entry, Signs::NON_NEGATIVE))
            .collect::<Option<Vec<_>>>()
            .map(Condition::all)
    }

    pub(super) fn known_growth(&self, entries: &[Fraction]) -> Option<Fraction> {
        let is_same = |meaning: &Meaning| match meaning {
            Meaning::Opaque(Opaque::Growth(known)) if known.len() == entries.len() => {
                known.iter().zip(entries).all(|(a, b)| self.gap(a, b).is_some_and(|gap| gap.is_zero()))
            }
            _ => false,
        };
        self.meanings.iter().position(is_same).map(Fraction::symbol)
    }

    fn growth(&mut self, entries: Vec<Fraction>) -> Option<Fraction> {
        if let [only] = &entries[..] {
            return Some(only.clone());
        }
        self.known_growth(&entries).or_else(|| {
            let rate = Fraction::symbol(self.fresh(Meaning::Opaque(Opaque::Growth(entries.clone())))?);
            self.remarks.push(Remark::Growth { entries, rate: rate.clone() });
            Some(rate)
        })
    }

    /// That R0 − 1 has the wanted signs.
    pub fn threshold(&mut self, radius: Id, wanted: Signs) -> Option<Truth> {
        let ([new, transitions], defined) = self.splitting(radius)?;
        let entries: Vec<Fraction> = new
            .iter()
            .zip(&transitions)
            .map(|(new, leaving)| self.gap(new, leaving))
            .collect::<Option<_>>()?;
        let size = entries.len().isqrt();
        let blocks = diagonal_blocks(size, |i, j| !entries[i * size + j].is_zero());
        let rates: Vec<Fraction> =
            blocks.iter().map(|block| self.growth(submatrix(&entries, block))).collect::<Option<_>>()?;
        let all = |signs| {
            rates.iter().map(|rate| self.has(rate, signs)).collect::<Option<Vec<_>>>().map(Condition::all)
        };
        Some(Truth::of_order(all(Signs::NEGATIVE)?, all(Signs::NON_POSITIVE)?, wanted, defined))
    }

    /// That the growth rate of an irreducible, cooperative matrix has the wanted signs.
    pub fn has_growth(&self, entries: &[Fraction], wanted: Signs) -> Option<Condition> {
        if let Some(rate) = self.known_growth(entries) {
            return self.has(&rate, wanted);
        }
        // Minus the matrix is an M-matrix exactly when its leading minors are positive, the last of them perhaps 0.
        let negated: Vec<Fraction> = entries.iter().map(|entry| entry.scaled(-1)).collect();
        let minor =
            |order: usize| matrix::determinant(&submatrix(&negated, &Vec::from_iter(0..order)), self.work);
        let size = entries.len().isqrt();
        let proper: Vec<Condition> =
            (1..size).map(|order| self.has(&minor(order)?, Signs::POSITIVE)).collect::<Option<_>>()?;
        let whole = minor(size)?;
        let with_last =
            |signs| Some(Condition::all(proper.iter().cloned().chain([self.has(&whole, signs)?])));
        Some(
            Truth::of_order(
                with_last(Signs::POSITIVE)?,
                with_last(Signs::NON_NEGATIVE)?,
                wanted,
                Condition::TRUE,
            )
            .holds,
        )
    }
}
