//! A Taylor model from samples, for a function that can only be evaluated. Its error is an estimate.

use super::taylor_model::{DEGREE, TERMS, TaylorModel};
use super::{Interval, largest};
use std::f64::consts::PI;
use std::sync::LazyLock;

/// The samples show the function once the last terms of their series are this share of the others.
const CONVERGED: f64 = 0.02;
/// The error is taken to be this many times the last two terms.
const SAFETY: f64 = 4.0;
/// Last terms up to this many times the samples' own error may be nothing but that error.
const FROM_NOISE: f64 = 2.0;
const ROUNDING: f64 = 16.0 * f64::EPSILON;

struct Chebyshev {
    /// T_k at the j-th node. Row 1 holds the nodes, from 1 down to -1.
    values: [[f64; TERMS]; TERMS],
    /// The coefficient of s^j in T_k.
    powers: [[f64; TERMS]; TERMS],
}

static CHEBYSHEV: LazyLock<Chebyshev> = LazyLock::new(|| {
    let mut powers = [[0.0; TERMS]; TERMS];
    powers[0][0] = 1.0;
    powers[1][1] = 1.0;
    for k in 2..TERMS {
        powers[k] =
            std::array::from_fn(|j| if j > 0 { 2.0 * powers[k - 1][j - 1] } else { 0.0 } - powers[k - 2][j]);
    }
    let value = |k: usize, j: usize| libm::cos(PI * (k * j) as f64 / DEGREE as f64);
    Chebyshev { values: std::array::from_fn(|k| std::array::from_fn(|j| value(k, j))), powers }
});

pub struct Interpolant {
    pub model: TaylorModel,
    /// If not, the function has detail that the samples do not show.
    pub has_converged: bool,
}

/// Samples `f` at Chebyshev's points, with both ends. `None` if it is not finite at one of them.
pub fn interpolate(span: Interval, mut f: impl FnMut(f64) -> Interval) -> Option<Interpolant> {
    let mut samples = [Interval::ZERO; TERMS];
    for (j, sample) in samples.iter_mut().enumerate() {
        let place = match j {
            0 => span.hi,
            DEGREE => span.lo,
            _ => (span.mid() + span.radius() * CHEBYSHEV.values[1][j]).clamp(span.lo, span.hi),
        };
        *sample = Some(f(place)).filter(|value| value.is_finite())?;
    }
    if samples.iter().all(|sample| *sample == samples[0]) {
        return Some(Interpolant { model: TaylorModel::constant(samples[0]), has_converged: true });
    }
    let weight = |j: usize| if j == 0 || j == DEGREE { 0.5 } else { 1.0 };
    let series: [f64; TERMS] = std::array::from_fn(|k| {
        let sum: f64 = (0..TERMS).map(|j| weight(j) * samples[j].mid() * CHEBYSHEV.values[k][j]).sum();
        2.0 * weight(k) * sum / DEGREE as f64
    });
    let variation: f64 = series[1..].iter().map(|term| term.abs()).sum();
    // The places are rounded too.
    let noise = largest(samples.map(|sample| sample.radius() + ROUNDING * sample.size()))
        + variation * (f64::EPSILON * span.size() / span.radius()).min(1.0);
    let tail = series[DEGREE - 1].abs() + series[DEGREE].abs();
    let terms = std::array::from_fn(|j| (j..TERMS).map(|k| series[k] * CHEBYSHEV.powers[k][j]).sum());
    Some(if tail <= FROM_NOISE * noise {
        Interpolant { model: TaylorModel::from_terms(terms, 0.0, noise + tail), has_converged: true }
    } else {
        let model = TaylorModel::from_terms(terms, SAFETY * tail, noise);
        Interpolant { model, has_converged: tail <= CONVERGED * variation }
    })
}
