//! The equilibrium that Newton's method finds from a guess, with its error.
//!
//! A conserved sum makes the Jacobian singular. Steps are therefore kept within the span of the rates, which
//! holds every such sum at the guess's value.

use crate::numeric::{Interval, largest};
use nalgebra::{DMatrix, DVector};

const MAX_ITERATIONS: usize = 120;
/// Singular values below this share of the largest are taken for zero.
const RANK: f64 = 1e-12;

/// A system of rates with all its numbers. Each method writes one value for each state, or for each pair.
pub trait Rates {
    fn rates(&self, state: &[f64], rates: &mut [f64]);
    fn enclose_rates(&self, state: &[Interval], rates: &mut [Interval]);
    /// The entries that are not always zero: row, column and value.
    fn jacobian(&self, state: &[f64]) -> Vec<(usize, usize, f64)>;
    fn enclose_jacobian(&self, state: &[Interval]) -> Vec<(usize, usize, Interval)>;
}

pub struct Newton<'a>(pub &'a dyn Rates);

fn normalise_rows(matrix: &mut DMatrix<f64>) -> DVector<f64> {
    let sizes = DVector::from_fn(matrix.nrows(), |i, _| {
        Some(matrix.row(i).amax()).filter(|&size| size > 0.0).unwrap_or(1.0)
    });
    matrix.row_iter_mut().zip(&sizes).for_each(|(mut row, &size)| row /= size);
    sizes
}

fn decompose(matrix: DMatrix<f64>) -> Option<nalgebra::SVD<f64, nalgebra::Dyn, nalgebra::Dyn>> {
    let limit = 100 * matrix.len().max(10);
    matrix.iter().all(|entry| entry.is_finite()).then(|| matrix.try_svd(true, true, f64::EPSILON, limit))?
}

impl Newton<'_> {
    fn rates(&self, state: &[f64]) -> DVector<f64> {
        let mut rates = DVector::zeros(state.len());
        self.0.rates(state, rates.as_mut_slice());
        rates
    }

    fn jacobian(&self, state: &[f64]) -> DMatrix<f64> {
        let mut matrix = DMatrix::zeros(state.len(), state.len());
        self.0.jacobian(state).into_iter().for_each(|(row, column, slope)| matrix[(row, column)] = slope);
        matrix
    }

    /// Columns that span the rates near the guess, or `None` where they span everything.
    fn directions(&self, sizes: &[f64]) -> Option<DMatrix<f64>> {
        let count = sizes.len();
        let scattered = |trial: usize| -> Vec<f64> {
            (0..count)
                .map(|k| sizes[k] * (1.0 + 0.9 * libm::sin(((trial * count + k + 1) as f64).powi(2))))
                .collect()
        };
        let samples: Vec<DVector<f64>> = (0..2 * count + 2)
            .map(|trial| self.rates(&scattered(trial)))
            .filter(|rates| rates.iter().all(|rate| rate.is_finite()))
            .collect();
        let mut samples = (samples.len() > count).then(|| DMatrix::from_columns(&samples))?;
        let row_sizes = normalise_rows(&mut samples);
        let parts = decompose(samples)?;
        let rank = parts.rank(RANK * parts.singular_values.amax()).max(1);
        (rank < count).then_some(DMatrix::from_diagonal(&row_sizes) * parts.u?.columns(0, rank))
    }

    /// The matrix that takes the rates at a state to the step that cancels them.
    fn inverse(&self, state: &[f64], directions: &DMatrix<f64>) -> Option<DMatrix<f64>> {
        let mut matrix = self.jacobian(state) * directions;
        let row_sizes = normalise_rows(&mut matrix);
        let mut columns = matrix.transpose();
        let column_sizes = normalise_rows(&mut columns);
        let parts = decompose(columns.transpose())?;
        let least = 1e-3 * RANK * parts.singular_values.amax();
        let scale = |sizes: DVector<f64>| DMatrix::from_diagonal(&sizes.map(f64::recip));
        Some(directions * scale(column_sizes) * parts.pseudo_inverse(least).ok()? * scale(row_sizes))
    }

    /// Encloses the equilibrium next to a state at which the iteration has settled, if there is one.
    fn enclose(
        &self,
        mut state: Vec<f64>,
        sizes: &[f64],
        directions: &DMatrix<f64>,
    ) -> Option<Vec<Interval>> {
        let residuals = |state: &[f64]| {
            let mut rates = vec![Interval::ZERO; state.len()];
            self.0.enclose_rates(&state.iter().copied().map(Interval::point).collect::<Vec<_>>(), &mut rates);
            DVector::from_fn(state.len(), |k, _| rates[k].size())
        };
        // States that are zero but for rounding become zero, if their rates then vanish exactly.
        let emptied: Vec<f64> = state
            .iter()
            .zip(sizes)
            .map(|(&value, size)| if value.abs() < 1e-25 * size { 0.0 } else { value })
            .collect();
        let is_empty =
            emptied.iter().zip(&residuals(&emptied)).all(|(&value, &rate)| value != 0.0 || rate == 0.0);
        if is_empty {
            state = emptied;
        }
        let residuals = residuals(&state);
        let terms = self.jacobian(&state).abs()
            * DVector::from_fn(state.len(), |k, _| state[k].abs() + 1e-6 * sizes[k]);
        residuals.iter().zip(&terms).all(|(&residual, term)| residual <= 1e-9 * term).then_some(())?;
        let errors = self.inverse(&state, directions)?.abs() * residuals;
        let enclose = |(&value, error): (&f64, &f64)| match value == 0.0 && is_empty {
            true => Interval::ZERO,
            false => Interval::around(value, 4.0 * (error + f64::EPSILON * value.abs())),
        };
        Some(state.iter().zip(&errors).map(enclose).collect())
    }

    /// Full steps first. If they lead nowhere, steps that may at most halve or double a positive state.
    pub fn equilibrium(&self, guess: &[f64]) -> Option<Vec<Interval>> {
        let overall = Some(largest(guess.iter().copied())).filter(|&size| size > 0.0).unwrap_or(1.0);
        let sizes: Vec<f64> =
            guess.iter().map(|&value| if value == 0.0 { 0.1 * overall } else { value.abs() }).collect();
        let directions =
            self.directions(&sizes).unwrap_or_else(|| DMatrix::identity(guess.len(), guess.len()));
        [false, true].into_iter().find_map(|damped| {
            let (mut state, mut quiet) = (guess.to_vec(), 0);
            for _ in 0..MAX_ITERATIONS {
                let step = self.inverse(&state, &directions)? * self.rates(&state);
                let reach = largest(
                    step.iter()
                        .zip(&state)
                        .filter(|(_, value)| **value > 0.0)
                        .map(|(step, value)| step / value),
                );
                let share = if damped { (0.5 / reach).min(1.0) } else { 1.0 };
                state.iter_mut().zip(&step).for_each(|(value, step)| *value -= share * step);
                quiet += usize::from(
                    (0..state.len()).all(|k| step[k].abs() <= 1e-11 * state[k].abs() + 1e-20 * sizes[k]),
                );
                if quiet == 2 {
                    break;
                }
            }
            self.enclose(state, &sizes, &directions)
        })
    }
}
