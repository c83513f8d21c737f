//! Determinants of matrices of fractions, stored by rows.

use super::{Fraction, Poly, Symbol, Work};
use crate::numeric::blocks::{diagonal_blocks, submatrix};
use dashu_int::IBig;
use std::collections::BTreeMap;

/// Enough for a full block of 12 rows.
const MOST_MINORS: usize = 1000;

/// Laplace's expansion, row by row, with one minor kept for each set of columns.
fn block_determinant(entries: &[Fraction], work: &Work) -> Option<Fraction> {
    let size = entries.len().isqrt();
    if size == 1 {
        return Some(entries[0].clone());
    }
    work.require(size <= u64::BITS as usize)?;
    let (mut outside, mut minors) = (Fraction::number(1), BTreeMap::from([(0u64, Poly::constant(1))]));
    for row in entries.chunks(size) {
        let (common, row) = Fraction::common(row, work)?;
        outside = outside.times(&common);
        let mut larger: BTreeMap<u64, Poly> = BTreeMap::new();
        for (used, minor) in &minors {
            for (column, entry) in
                row.iter().enumerate().filter(|(k, entry)| used >> k & 1 == 0 && !entry.is_zero())
            {
                let is_odd = (used >> column).count_ones() % 2 == 1;
                let term =
                    minor.times(&entry.scaled(&if is_odd { IBig::NEG_ONE } else { IBig::ONE }), work)?;
                let total = larger.entry(used | 1 << column).or_default();
                work.spend(4 + total.size())?;
                *total = total.plus(&term);
            }
        }
        work.require(larger.len() <= MOST_MINORS)?;
        minors = larger;
    }
    Some(outside.times_cancelling(minors.into_values().next().unwrap_or_default(), work))
}

pub fn determinant(entries: &[Fraction], work: &Work) -> Option<Fraction> {
    let size = entries.len().isqrt();
    work.spend(entries.len())?;
    let blocks = diagonal_blocks(size, |i, j| !entries[i * size + j].is_zero());
    blocks.iter().try_fold(Fraction::number(1), |product, block| {
        Some(product.times(&block_determinant(&submatrix(entries, block), work)?))
    })
}

/// A monic factor of a characteristic polynomial.
#[derive(Clone)]
pub struct Monic {
    /// Of the rising powers, without the last, which is 1.
    pub coefficients: Vec<Fraction>,
    pub multiplicity: usize,
    /// Whether it comes from a block with no negative entry off its diagonal. Such a block's rightmost eigenvalue
    /// is real (Perron and Frobenius), so it is stable as soon as its factors' coefficients are positive.
    pub is_cooperative: bool,
}

/// The factors of det(x·B − A), for the symbol x. They hold where B is invertible.
pub fn pencil(a: &[Fraction], b: &[Fraction], symbol: Symbol, work: &Work) -> Option<Vec<Monic>> {
    let x = Fraction::symbol(symbol);
    let entries: Option<Vec<Fraction>> = a.iter().zip(b).map(|(a, b)| x.times(b).minus(a, work)).collect();
    let whole = determinant(&entries?, work).filter(|whole| !whole.is_zero())?.factored(work)?;
    let monic = |(factor, &power): (&std::sync::Arc<Poly>, &i64)| {
        let mut all: Vec<Fraction> = factor
            .coefficients(symbol)
            .iter()
            .map(|part| Fraction::from(part).factored(work))
            .collect::<Option<_>>()?;
        let leading = all.pop()?;
        let coefficients = all.iter().map(|part| part.over(&leading)).collect::<Option<_>>()?;
        Some(Monic { coefficients, multiplicity: power.try_into().ok()?, is_cooperative: false })
    };
    let mut factors: Vec<Monic> = whole
        .factors
        .iter()
        .filter(|(factor, _)| factor.degree(symbol) > 0)
        .map(monic)
        .collect::<Option<_>>()?;
    factors.sort_by_key(|factor| factor.coefficients.len());
    Some(factors)
}

impl Monic {
    /// Its coefficients in rising powers of the distance from `centre`, without the last.
    pub fn about(&self, centre: &Fraction, work: &Work) -> Option<Vec<Fraction>> {
        let degree = self.coefficients.len();
        let mut all = [&self.coefficients[..], &[Fraction::number(1)]].concat();
        for done in 0..degree {
            for k in (done..degree).rev() {
                all[k] = all[k].plus(&all[k + 1].times(centre), work)?;
            }
        }
        all.truncate(degree);
        Some(all)
    }

    /// The Hurwitz determinants of orders n − 1, n − 3, … above 1, each with its order. All roots have negative
    /// real parts exactly when these and the coefficients are positive (Liénard and Chipart, 1914).
    /// A cooperative factor needs none.
    pub fn hurwitz_minors(&self, work: &Work) -> Option<Vec<(usize, Fraction)>> {
        let degree = self.coefficients.len();
        let entry = |row: usize, column: usize| match (2 * column + 1).checked_sub(row) {
            Some(0) => Fraction::number(1),
            Some(k) if k <= degree => self.coefficients[degree - k].clone(),
            _ => Fraction::default(),
        };
        let minor = |order: usize| {
            let entries: Vec<Fraction> = (0..order * order).map(|k| entry(k / order, k % order)).collect();
            Some((order, determinant(&entries, work)?))
        };
        (2..degree).rev().step_by(2).filter(|_| !self.is_cooperative).map(minor).collect()
    }
}
