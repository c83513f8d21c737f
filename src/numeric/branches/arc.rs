//! One step along a branch of equilibria, by pseudo-arclength continuation (Keller, 1977).

use super::Family;
use crate::numeric::newton::{Newton, Rates, sizes};
use crate::numeric::{Complex, Interval, eigen};
use nalgebra::{DMatrix, DVector};

const MOST_CORRECTIONS: usize = 8;
/// The corrector has settled once its step is this share of each unknown's scale.
const SETTLED: f64 = 1e-11;
/// The rates are differenced over this share of the parameter's scale.
const NUDGE: f64 = 1e-5;
/// The cosine of the sharpest turn in one step. A jump to another branch turns further.
const STRAIGHT: f64 = 0.985;
/// Singular values below this share of the largest are zero.
const RANK: f64 = 1e-11;
const MOST_SWEEPS: usize = 1000;

/// The sums of states that the equations conserve, and their values.
pub struct Sums {
    /// Columns that span the rates.
    directions: DMatrix<f64>,
    /// Rows that span the sums.
    weights: DMatrix<f64>,
    level: DVector<f64>,
}

impl Sums {
    /// Those of a system, at the values that they have in `level`.
    pub fn of(system: &dyn Rates, level: &[f64]) -> Option<Self> {
        let directions = Newton(system).directions(&sizes(level))?;
        let weights = DMatrix::identity(level.len(), level.len())
            - &directions * directions.clone().pseudo_inverse(0.0).ok()?;
        let weights = weights.map(|weight| if weight.abs() < RANK { 0.0 } else { weight });
        Some(Self { level: &weights * DVector::from_column_slice(level), directions, weights })
    }

    /// A state that has the sums' values. Each part moves in proportion to its size, so a 0 stays.
    pub fn meeting(&self, guess: &[f64]) -> Option<Vec<f64>> {
        let guess = DVector::from_column_slice(guess);
        let weighted = &self.weights * DMatrix::from_diagonal(&guess.map(f64::sqrt));
        let least = RANK * weighted.amax();
        let shift = weighted.pseudo_inverse(least).ok()? * (&self.level - &self.weights * &guess);
        let state = &guess + shift.component_mul(&guess.map(f64::sqrt));
        ((&self.weights * &state - &self.level).amax() <= RANK.sqrt() * self.level.amax())
            .then(|| state.data.into())
    }
}

#[derive(Clone)]
pub struct Place {
    pub parameter: f64,
    pub state: Vec<f64>,
    /// How the states that are not held at 0 change along the branch, and last the parameter.
    tangent: DVector<f64>,
    /// Within the conserved sums.
    pub eigenvalues: Vec<Complex>,
    pub order: Option<f64>,
}

impl Place {
    pub fn heading(&self) -> f64 {
        self.tangent[self.tangent.len() - 1]
    }

    pub fn reversed(&self) -> Self {
        Self { tangent: -&self.tangent, ..self.clone() }
    }
}

pub struct Arc<'a, R> {
    family: Family<'a, R>,
    sums: Option<&'a Sums>,
    /// For each state, the size below which it moves by equal steps and not by equal ratios.
    floors: Vec<f64>,
    range: Interval,
    /// The states that are not 0 on the present branch. Leaving the others out keeps it from crossing to another.
    moving: Vec<usize>,
}

impl<'a, R: Rates> Arc<'a, R> {
    pub fn new(
        family: Family<'a, R>,
        sums: Option<&'a Sums>,
        seeds: &[(f64, Vec<f64>)],
        range: Interval,
    ) -> Self {
        let floor = |k: usize| {
            seeds
                .iter()
                .map(|(_, state)| state[k])
                .filter(|&value| value > 0.0)
                .reduce(f64::min)
                .unwrap_or(1.0)
        };
        let floors = (0..seeds.first().map_or(0, |(_, state)| state.len())).map(floor).collect();
        Self { family, sums, floors, range, moving: Vec::new() }
    }

    fn scales(&self, parameter: f64, state: &[f64]) -> DVector<f64> {
        let width = 2.0 * self.range.radius();
        let own = (width / 5.0).min(2.0 * parameter.abs().max(1e-4 * width));
        DVector::from_vec(
            self.moving.iter().map(|&k| state[k].abs().max(self.floors[k])).chain([own]).collect(),
        )
    }

    /// The equations' derivatives by the scaled unknowns, and their values. Each row is scaled to size 1.
    fn linearised(
        &mut self,
        parameter: f64,
        state: &[f64],
        scales: &DVector<f64>,
    ) -> Option<(DMatrix<f64>, DVector<f64>)> {
        let last = self.moving.len();
        let system = (self.family)(parameter).0;
        let mut values = Newton(&system).rates(state);
        let mut matrix =
            Newton(&system).jacobian(state).select_columns(&self.moving).insert_column(last, 0.0);
        let [after, before] = [NUDGE, -NUDGE]
            .map(|share| Newton(&(self.family)(parameter + share * scales[last]).0).rates(state));
        matrix.set_column(last, &((after - before) / (2.0 * NUDGE * scales[last])));
        if let Some(sums) = self.sums {
            let count = state.len();
            matrix = matrix.insert_rows(count, count, 0.0);
            matrix.view_mut((count, 0), (count, last)).copy_from(&sums.weights.select_columns(&self.moving));
            values.extend((&sums.weights * DVector::from_column_slice(state) - &sums.level).iter().copied());
        }
        matrix *= DMatrix::from_diagonal(scales);
        for (mut row, value) in matrix.row_iter_mut().zip(values.iter_mut()) {
            let size = row.amax().max(f64::MIN_POSITIVE);
            row /= size;
            *value /= size;
        }
        matrix.iter().chain(&values).all(|entry| entry.is_finite()).then_some((matrix, values))
    }

    fn place(&mut self, parameter: f64, state: Vec<f64>, tangent: DVector<f64>) -> Option<Place> {
        let (system, order) = (self.family)(parameter);
        let mut jacobian = Newton(&system).jacobian(&state);
        if let Some(sums) = self.sums {
            jacobian = sums.directions.clone().pseudo_inverse(0.0).ok()? * jacobian * &sums.directions;
        }
        let entries: Vec<Interval> = jacobian.transpose().iter().copied().map(Interval::point).collect();
        let eigenvalues = eigen::eigenvalues(&entries)?.into_iter().map(eigen::Eigenvalue::mid).collect();
        Some(Place { parameter, state, tangent, eigenvalues, order })
    }

    /// `None` unless exactly one branch passes through the equilibrium.
    pub fn start(&mut self, parameter: f64, state: &[f64]) -> Option<Place> {
        self.moving = (0..state.len()).filter(|&k| state[k] != 0.0).collect();
        let scales = self.scales(parameter, state);
        let matrix = self.linearised(parameter, state, &scales)?.0;
        let parts = matrix.insert_row(0, 0.0).try_svd(false, true, f64::EPSILON, MOST_SWEEPS)?;
        let last = self.moving.len();
        (last == 0 || parts.singular_values[last - 1] > RANK).then_some(())?;
        let tangent = parts.v_t?.row(last).transpose().component_mul(&scales);
        self.place(parameter, state.to_vec(), tangent)
    }

    /// The place on the branch that lies this far along the tangent.
    pub fn advance(&mut self, from: &Place, step: f64) -> Option<Place> {
        let scales = self.scales(from.parameter, &from.state);
        let heading = from.tangent.component_div(&scales).normalize();
        let mut parameter = from.parameter;
        let mut state = from.state.clone();
        let mut change = &heading * step;
        for _ in 0..MOST_CORRECTIONS {
            self.moving.iter().enumerate().for_each(|(place, &k)| state[k] += change[place] * scales[place]);
            parameter += change[self.moving.len()] * scales[self.moving.len()];
            let (matrix, values) = self.linearised(parameter, &state, &scales)?;
            let residual = values.amax();
            let mut matrix = matrix.insert_row(0, 0.0);
            matrix.set_row(0, &heading.transpose());
            let unit = DVector::from_fn(matrix.nrows(), |row, _| f64::from(row == 0));
            let parts = matrix.try_svd(true, true, f64::EPSILON, MOST_SWEEPS)?;
            change = -parts.solve(&values.insert_row(0, 0.0), f64::EPSILON).ok()?;
            if change.amax() < SETTLED && residual < SETTLED.sqrt() {
                let tangent = parts.solve(&unit, f64::EPSILON).ok()?.normalize();
                (tangent.dot(&heading) > STRAIGHT).then_some(())?;
                return self.place(parameter, state, tangent.component_mul(&scales));
            }
            (change.amax() <= step.max(SETTLED.sqrt())).then_some(())?;
        }
        None
    }
}
