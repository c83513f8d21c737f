//! Elimination on enclosures, in floats or exactly. Matrices are square and stored by rows.

use crate::numeric::blocks::{diagonal_blocks, submatrix};
use crate::numeric::precise::Precise;
use crate::numeric::{Interval, eigen};

#[derive(Clone, Copy)]
pub enum Arithmetic {
    Add,
    Sub,
    Mul,
    Div,
    Max,
}

pub trait Entry: Clone {
    fn whole(value: i32) -> Self;
    fn apply(&self, operation: Arithmetic, other: &Self) -> Option<Self>;
    fn enclosure(&self) -> Interval;
    fn from_enclosure(enclosure: Interval) -> Option<Self>;

    fn is_zero(&self) -> bool {
        self.enclosure() == Interval::ZERO
    }

    /// `self + a·b`, or `self − a·b`.
    fn with_product(&self, operation: Arithmetic, a: &Self, b: &Self) -> Option<Self> {
        if a.is_zero() || b.is_zero() {
            Some(self.clone())
        } else {
            self.apply(operation, &a.apply(Arithmetic::Mul, b)?)
        }
    }
}

impl Entry for Interval {
    fn whole(value: i32) -> Self {
        Self::point(value.into())
    }

    fn apply(&self, operation: Arithmetic, other: &Self) -> Option<Self> {
        Self::from_enclosure(match operation {
            Arithmetic::Add => *self + *other,
            Arithmetic::Sub => *self - *other,
            Arithmetic::Mul => *self * *other,
            Arithmetic::Div => *self / *other,
            Arithmetic::Max => self.max(*other),
        })
    }

    fn enclosure(&self) -> Interval {
        *self
    }

    fn from_enclosure(enclosure: Interval) -> Option<Self> {
        enclosure.is_defined().then_some(enclosure)
    }
}

impl Entry for Precise {
    fn whole(value: i32) -> Self {
        Self::exact(value.into())
    }

    fn apply(&self, operation: Arithmetic, other: &Self) -> Option<Self> {
        match operation {
            Arithmetic::Add => self.add(other),
            Arithmetic::Sub => self.sub(other),
            Arithmetic::Mul => self.mul(other),
            Arithmetic::Div => self.div(other),
            Arithmetic::Max => Some(self.max(other)),
        }
    }

    fn enclosure(&self) -> Interval {
        self.enclosure()
    }

    fn from_enclosure(enclosure: Interval) -> Option<Self> {
        Self::from_interval(enclosure)
    }

    fn is_zero(&self) -> bool {
        self.lo.is_zero() && self.hi.is_zero()
    }
}

/// Clears column `k` below the diagonal. Returns whether rows were swapped, or `None` with no pivot.
fn clear_column<T: Entry>(rows: &mut [Vec<T>], k: usize) -> Option<bool> {
    let distance = |row: usize| rows[row][k].enclosure().abs().lo;
    let pivot = (k..rows.len())
        .rev()
        .max_by(|&a, &b| distance(a).total_cmp(&distance(b)))
        .filter(|&row| distance(row) > 0.0)?;
    rows.swap(k, pivot);
    eliminate(rows, k, k).map(|()| pivot != k)
}

/// Clears column `k` of the other rows from `first` on, by row `k`.
fn eliminate<T: Entry>(rows: &mut [Vec<T>], k: usize, first: usize) -> Option<()> {
    let source = rows[k].clone();
    for (_, row) in
        rows.iter_mut().enumerate().skip(first).filter(|(index, row)| *index != k && !row[k].is_zero())
    {
        let factor = row[k].apply(Arithmetic::Div, &source[k])?;
        row[k] = T::whole(0);
        for (entry, above) in row.iter_mut().zip(&source).skip(k + 1) {
            *entry = entry.with_product(Arithmetic::Sub, &factor, above)?;
        }
    }
    Some(())
}

pub fn determinant<T: Entry>(entries: &[T]) -> Option<T> {
    let mut rows: Vec<Vec<T>> = entries.chunks(entries.len().isqrt()).map(<[T]>::to_vec).collect();
    let mut product = T::whole(1);
    for k in 0..rows.len() {
        let Some(swapped) = clear_column(&mut rows, k) else {
            // Hadamard's bound on what is left, by columns.
            let length = |column: usize| {
                rows[k..].iter().fold(Interval::ZERO, |sum, row| sum + row[column].enclosure().abs())
            };
            let bound = (k..rows.len()).fold(Interval::ONE, |bound, column| bound * length(column)).hi;
            return product.apply(Arithmetic::Mul, &T::from_enclosure(Interval::new(-bound, bound))?);
        };
        product = product
            .apply(Arithmetic::Mul, &rows[k][k])?
            .apply(Arithmetic::Mul, &T::whole(if swapped { -1 } else { 1 }))?;
    }
    Some(product)
}

/// Why two matrices are not those of a next-generation matrix.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flaw {
    NegativeInfections,
    NotAnMMatrix,
    /// Rounding leaves it open.
    Blurred,
}

/// A matrix with no positive entry off its diagonal is a non-singular M-matrix if all its pivots are positive.
fn require_m_matrix<T: Entry>(entries: &[T]) -> Result<(), Flaw> {
    let size = entries.len().isqrt().max(1);
    if entries.iter().enumerate().any(|(at, entry)| at % (size + 1) != 0 && entry.enclosure().lo > 0.0) {
        return Err(Flaw::NotAnMMatrix);
    }
    let mut rows: Vec<Vec<T>> = entries.chunks(size).map(<[T]>::to_vec).collect();
    for k in 0..rows.len() {
        match rows[k][k].enclosure() {
            pivot if pivot.hi <= 0.0 => return Err(Flaw::NotAnMMatrix),
            pivot if pivot.lo <= 0.0 => return Err(Flaw::Blurred),
            _ => eliminate(&mut rows, k, k).ok_or(Flaw::Blurred)?,
        }
    }
    Ok(())
}

/// The spectral radius of FV⁻¹, where F has no negative entry and V is a non-singular M-matrix.
pub fn next_generation_radius<T: Entry>(new: &[T], transitions: &[T]) -> Result<T, Flaw> {
    if new.iter().any(|entry| entry.enclosure().hi < 0.0) {
        return Err(Flaw::NegativeInfections);
    }
    require_m_matrix(transitions)?;
    radius_of_quotient(new, transitions).ok_or(Flaw::Blurred)
}

/// The spectral radius of V⁻¹F, which is that of FV⁻¹. An M-matrix needs no rows swapped.
fn radius_of_quotient<T: Entry>(new: &[T], transitions: &[T]) -> Option<T> {
    let size = new.len().isqrt().max(1);
    let mut rows: Vec<Vec<T>> =
        transitions.chunks(size).zip(new.chunks(size)).map(|(left, right)| [left, right].concat()).collect();
    (0..rows.len()).try_for_each(|k| eliminate(&mut rows, k, 0))?;
    let scaled = rows
        .iter()
        .enumerate()
        .flat_map(|(k, row)| row[size..].iter().map(move |entry| entry.apply(Arithmetic::Div, &row[k])));
    let generation: Vec<T> = scaled.collect::<Option<_>>()?;
    diagonal_blocks(rows.len(), |i, j| !generation[i * size + j].is_zero()).iter().try_fold(
        T::whole(0),
        |largest, block| {
            let radius = match &submatrix(&generation, block)[..] {
                [only] => only.apply(Arithmetic::Max, &T::whole(0).apply(Arithmetic::Sub, only)?)?,
                entries => {
                    let values = eigen::of_block(&entries.iter().map(T::enclosure).collect::<Vec<_>>())?;
                    T::from_enclosure(
                        values.iter().fold(Interval::ZERO, |largest, value| largest.max(value.modulus())),
                    )?
                }
            };
            largest.apply(Arithmetic::Max, &radius)
        },
    )
}

/// The coefficients of det(x − A), highest first, by the recurrence of Faddeev and LeVerrier.
pub fn characteristic<T: Entry>(entries: &[T]) -> Option<Vec<T>> {
    let size = entries.len().isqrt();
    let (mut coefficients, mut power) = (vec![T::whole(1)], entries.to_vec());
    for k in 1..=size {
        let trace = power
            .iter()
            .step_by(size + 1)
            .try_fold(T::whole(0), |sum, entry| sum.apply(Arithmetic::Add, entry))?;
        coefficients.push(trace.apply(Arithmetic::Div, &T::whole(-(k as i32)))?);
        for entry in power.iter_mut().step_by(size + 1) {
            *entry = entry.apply(Arithmetic::Add, &coefficients[k])?;
        }
        let product = |at: usize| {
            (0..size).try_fold(T::whole(0), |sum, m| {
                sum.with_product(
                    Arithmetic::Add,
                    &entries[at / size * size + m],
                    &power[m * size + at % size],
                )
            })
        };
        power = (0..if k < size { size * size } else { 0 }).map(product).collect::<Option<_>>()?;
    }
    Some(coefficients)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn exact(entries: &[i32]) -> Vec<Precise> {
        entries.iter().map(|&entry| Precise::whole(entry)).collect()
    }

    #[test]
    fn a_determinant_needs_a_swap_and_keeps_its_sign() {
        assert_eq!(determinant(&exact(&[0, 2, 1, 3, 1, 0, 1, 0, 4])), Some(Precise::whole(-25)));
        assert_eq!(determinant(&exact(&[1, 2, 2, 4])), Some(Precise::whole(0)));
    }

    #[test]
    fn a_companion_matrix_gives_its_polynomial_back() {
        assert_eq!(characteristic(&exact(&[0, 0, -5, 1, 0, 7, 0, 1, -2])), Some(exact(&[1, 2, -7, 5])));
    }

    #[test]
    fn host_and_vector_give_a_geometric_mean() {
        let [new, transitions] = [[0, 8, 9, 0], [2, 0, 0, 1]].map(|entries| entries.map(Interval::whole));
        let radius = next_generation_radius(&new, &transitions).unwrap();
        assert!(radius.contains(6.0) && radius.radius() < 1e-10);
    }
}
