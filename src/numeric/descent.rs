//! Descent on a smooth function of several variables, which leaves a saddle along its most negative curvature.

use nalgebra::{DMatrix, DVector, Dyn, SymmetricEigen};

const MAX_STEPS: usize = 60;
const MAX_HALVINGS: usize = 24;
/// No step changes a variable by more than this share of its size.
const LONGEST: f64 = 0.5;
/// The Hessian is a difference of gradients over this share of each variable.
const NUDGE: f64 = 1e-6;
/// Curvatures below this share of the largest count as that.
const FLAT: f64 = 1e-9;
/// Over a shorter step the value changes by less than its rounding, so the step is taken on trust.
const TRUSTED: f64 = 1e-6;
const SETTLED: f64 = 1e-14;

/// The value and the gradient at a point, or `None` where that is out of bounds.
pub type Objective<'a> = &'a mut dyn FnMut(&[f64]) -> Option<(f64, Vec<f64>)>;

pub struct Bottom {
    pub point: Vec<f64>,
    pub value: f64,
    /// Whether the gradient vanishes there. Otherwise the descent met an edge, or ran out of steps.
    pub is_stationary: bool,
    /// The direction of least curvature, as a share of each variable.
    pub flattest: Vec<f64>,
}

fn moved(point: &[f64], scales: &[f64], step: &DVector<f64>) -> Vec<f64> {
    (0..point.len()).map(|k| point[k] + scales[k] * step[k]).collect()
}

/// The Hessian in the scaled variables.
fn curvatures(
    f: Objective,
    point: &[f64],
    scales: &[f64],
    gradient: &[f64],
) -> Option<SymmetricEigen<f64, Dyn>> {
    let count = point.len();
    let mut hessian = DMatrix::zeros(count, count);
    for k in 0..count {
        let mut along = |nudge: f64| {
            let step = DVector::from_fn(count, |i, _| if i == k { nudge } else { 0.0 });
            Some((nudge, f(&moved(point, scales, &step))?.1))
        };
        let (nudge, other) = along(NUDGE).or_else(|| along(-NUDGE))?;
        (0..count).for_each(|i| hessian[(i, k)] = (other[i] - gradient[i]) * scales[i] / nudge);
    }
    let hessian = 0.5 * (&hessian + hessian.transpose());
    hessian
        .iter()
        .all(|entry| entry.is_finite())
        .then(|| hessian.try_symmetric_eigen(f64::EPSILON, 100 * count))?
}

/// Newton's method with each curvature taken by its size (Dauphin and others, 2014).
pub fn descend(f: Objective, start: &[f64]) -> Option<Bottom> {
    let (value, mut gradient) = f(start)?;
    let mut bottom =
        Bottom { point: start.to_vec(), value, is_stationary: false, flattest: vec![0.0; start.len()] };
    for _ in 0..MAX_STEPS {
        let scale = |(own, first): (&f64, &f64)| {
            Some(own.abs().max(0.01 * first.abs())).filter(|&size| size > 0.0).unwrap_or(1.0)
        };
        let scales: Vec<f64> = bottom.point.iter().zip(start).map(scale).collect();
        let Some(parts) = curvatures(f, &bottom.point, &scales, &gradient) else { break };
        let slopes =
            parts.eigenvectors.transpose() * DVector::from_fn(start.len(), |k, _| gradient[k] * scales[k]);
        let flat = (FLAT * parts.eigenvalues.amax()).max(f64::MIN_POSITIVE);
        let mut lengths =
            slopes.zip_map(&parts.eigenvalues, |slope, curvature| -slope / curvature.abs().max(flat));
        let least = parts.eigenvalues.imin();
        bottom.flattest = parts.eigenvectors.column(least).iter().copied().collect();
        let is_saddle = parts.eigenvalues[least] < -1e3 * flat;
        if is_saddle {
            lengths[least] = lengths[least].abs().max(0.1 * LONGEST).copysign(lengths[least]);
        }
        let mut step = &parts.eigenvectors * lengths;
        let length = step.amax();
        if length < SETTLED {
            bottom.is_stationary = true;
            break;
        }
        step *= (LONGEST / length).min(1.0);
        let mut trial = |halvings: usize| {
            let point = moved(&bottom.point, &scales, &(&step / (1u64 << halvings) as f64));
            f(&point).filter(|found| found.0 < bottom.value || length < TRUSTED).map(|found| (point, found))
        };
        let Some((point, found)) = (0..MAX_HALVINGS).find_map(&mut trial) else { break };
        bottom.is_stationary = length < TRUSTED * TRUSTED;
        (bottom.point, bottom.value, gradient) = (point, found.0, found.1);
    }
    Some(bottom)
}
