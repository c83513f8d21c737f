//! The Mittag-Leffler function E(α, β, z) with an error estimate.
//!
//! The power series serves where it does not cancel, the asymptotic series far out on the decaying side,
//! and Garrappa's contour integral (SIAM J. Numer. Anal. 53, 2015) in between.

use super::Complex;
use super::special::reciprocal_gamma;
use mittagleffler::{GarrappaMittagLeffler, MittagLefflerAlgorithm};
use std::cell::RefCell;
use std::f64::consts::PI;

const MAX_TERMS: usize = 3000;
const CONTOUR_ERROR: f64 = 2e-12;

#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    pub value: Complex,
    pub error: f64,
}

/// The values 1/Γ(β + k·step) used so far. An integral asks for the same ones at every node.
#[derive(Default)]
struct Coefficients {
    key: (f64, f64),
    values: Vec<f64>,
}

impl Coefficients {
    fn get(&mut self, step: f64, beta: f64, k: usize) -> f64 {
        if self.key != (step, beta) {
            self.key = (step, beta);
            self.values.clear();
        }
        while self.values.len() <= k {
            self.values.push(reciprocal_gamma(beta + step * self.values.len() as f64));
        }
        self.values[k]
    }
}

thread_local! {
    static RISING: RefCell<Coefficients> = RefCell::default();
    static FALLING: RefCell<Coefficients> = RefCell::default();
}

fn size(z: Complex) -> f64 {
    z.re.abs() + z.im.abs()
}

/// What 1/Γ(β + k·step) may lose to the rounding of its argument, beyond its own, in units of the precision.
/// Left of 0 the function is steep, and its zeros do not make it any less so.
fn steepness(step: f64, beta: f64, k: usize) -> f64 {
    let shift = step * k as f64;
    let argument = beta + shift;
    let is_exact =
        step.mul_add(k as f64, -shift) == 0.0 && argument - beta == shift && argument - shift == beta;
    if is_exact || argument > 0.5 { 0.0 } else { (beta.abs() + shift.abs()) * libm::tgamma(1.0 - argument) }
}

fn power_series(alpha: f64, beta: f64, z: Complex, reach: f64) -> Option<Estimate> {
    RISING.with_borrow_mut(|coefficients| {
        let (mut value, mut power, mut rounding) = (Complex::ZERO, Complex::ONE, 0.0);
        for k in 0..MAX_TERMS {
            let argument = alpha * k as f64 + beta;
            let term = power * coefficients.get(alpha, beta, k);
            value += term;
            rounding += size(term) * (4.0 + k as f64 + 4.0 * (argument.abs() + beta.min(0.0).abs()))
                + size(power) * steepness(alpha, beta, k);
            if argument > reach + 2.0 && size(term) <= 1e-19 * rounding * alpha.min(1.0) {
                return rounding.is_finite().then_some(Estimate { value, error: rounding * f64::EPSILON });
            }
            power *= z;
        }
        None
    })
}

/// Valid where no exponential term is present, and the terms fall below rounding before they grow.
fn asymptotic_series(alpha: f64, beta: f64, z: Complex, reach: f64) -> Option<Estimate> {
    FALLING.with_borrow_mut(|coefficients| {
        let inverse = z.inv();
        let (mut value, mut power, mut rounding, mut negligible) = (Complex::ZERO, inverse, 0.0, 0);
        for k in 1..((reach / alpha) as usize).min(MAX_TERMS) {
            let term = power * coefficients.get(-alpha, beta, k);
            value -= term;
            rounding += size(term) * (8.0 + k as f64 + 4.0 * beta.abs())
                + size(power) * (4.0 + steepness(-alpha, beta, k));
            negligible = if size(term) < 1e-18 * rounding { negligible + 1 } else { 0 };
            if negligible == 3 {
                return Some(Estimate { value, error: rounding * f64::EPSILON });
            }
            power *= inverse;
        }
        None
    })
}

/// The contour's error is not known for a negative β, so step up by E(α, β) = 1/Γ(β) + z·E(α, β + α).
fn ascent(alpha: f64, beta: f64, z: Complex, reach: f64) -> Option<Estimate> {
    let ascents = (-beta / alpha).ceil() as usize;
    let highest = (beta + alpha * ascents as f64).max(0.0);
    let Estimate { mut value, mut error } =
        contour(alpha, highest, z, reach).filter(|_| ascents <= MAX_TERMS)?;
    // The rounding of `highest` moves the function by about its logarithmic slope in β.
    error += f64::EPSILON * beta.abs() * (value.norm() + 1.0 / z.norm()) * (4.0 + libm::log1p(reach));
    for k in (0..ascents).rev() {
        let constant = reciprocal_gamma(beta + alpha * k as f64);
        let rounding =
            (8.0 + 4.0 * beta.abs()) * constant.abs() + 4.0 * size(z * value) + steepness(alpha, beta, k);
        value = z * value + constant;
        error = error * z.norm() + f64::EPSILON * rounding;
    }
    Some(Estimate { value, error })
}

fn contour(alpha: f64, beta: f64, z: Complex, reach: f64) -> Option<Estimate> {
    if beta < 0.0 {
        let estimates = [ascent(alpha, beta, z, reach), power_series(alpha, beta, z, reach)];
        return estimates
            .into_iter()
            .flatten()
            .filter(|own| own.error.is_finite())
            .min_by(|a, b| a.error.total_cmp(&b.error));
    }
    // The contour loses digits at large β, so step down by E(α, β) = (E(α, β − α) − 1/Γ(β − α))/z.
    let descents = if beta > alpha + 2.0 && reach > beta { ((beta - 2.0) / alpha) as usize } else { 0 };
    if descents > MAX_TERMS {
        return None;
    }
    let lowest = beta - alpha * descents as f64;
    let mut value = GarrappaMittagLeffler::default().evaluate(z, alpha, lowest)?;
    let exponent = reach * libm::cos((z.arg().abs() / alpha).min(PI));
    let pole =
        if exponent > -700.0 { libm::exp(exponent + (1.0 - lowest) * libm::log(reach)) / alpha } else { 0.0 };
    let phase_error = if pole > 0.0 { pole * reach * (8.0 + 4.0 / alpha) * f64::EPSILON } else { 0.0 };
    let mut error = CONTOUR_ERROR * value.norm() + 5e-14 / z.norm().max(1.0) + phase_error;
    for k in 0..descents {
        let constant = reciprocal_gamma(lowest + alpha * k as f64);
        value = (value - constant) / z;
        error = (error + 1e-14 * constant.abs()) / z.norm();
    }
    Some(Estimate { value, error })
}

/// `None` where α is not positive or no method converges. An overflow has an infinite value.
pub fn mittag_leffler(alpha: f64, beta: f64, z: Complex) -> Option<Estimate> {
    if !(alpha > 0.0 && alpha.is_finite() && beta.abs() < 1e6 && z.is_finite()) {
        return None;
    }
    if z == Complex::ZERO {
        let value = reciprocal_gamma(beta);
        return Some(Estimate { value: value.into(), error: 8.0 * f64::EPSILON * value.abs() });
    }
    // The terms of the series peak near this argument of Γ, at about e^reach.
    let reach = z.norm().powf(1.0 / alpha);
    let angle = z.arg().abs();
    let growth = reach * libm::cos((angle / alpha).min(PI));
    let mut estimate = if growth > 700.0 {
        Estimate { value: f64::INFINITY.into(), error: f64::INFINITY }
    } else if alpha == 1.0 && beta <= 1.0 && beta.fract() == 0.0 {
        let power = z.powu((1.0 - beta) as u32);
        let value = power * Complex::new(libm::cos(z.im), libm::sin(z.im)) * libm::exp(z.re);
        let underflow = f64::MIN_POSITIVE * size(power).max(1.0);
        Estimate { value, error: 4.0 * (2.0 - beta) * f64::EPSILON * size(value) + underflow }
    } else {
        let well_conditioned = reach < beta || (reach - growth.max(0.0) < 3.0 && reach < 40.0) || alpha > 8.0;
        let decays = alpha < 1.0 && angle > alpha * PI && reach > 45.0;
        well_conditioned
            .then(|| power_series(alpha, beta, z, reach))
            .flatten()
            .or_else(|| decays.then(|| asymptotic_series(alpha, beta, z, reach)).flatten())
            .or_else(|| (alpha <= 8.0).then(|| contour(alpha, beta, z, reach)).flatten())?
    };
    if z.im == 0.0 {
        estimate.value.im = 0.0;
    }
    (!estimate.value.is_nan()).then_some(estimate)
}

#[cfg(test)]
mod tests {
    use super::*;
    use approx::assert_relative_eq;

    fn real(alpha: f64, beta: f64, x: f64) -> f64 {
        mittag_leffler(alpha, beta, x.into()).unwrap().value.re
    }

    #[test]
    fn matches_the_reference_table_within_its_own_estimate() {
        let table = include_str!("../../tests/data/mittag-leffler.csv");
        for line in table.lines().skip(1) {
            let cells: Vec<f64> = line.split(',').map(|cell| cell.parse().unwrap()).collect();
            let truth = Complex::new(cells[4], cells[5]);
            let found = mittag_leffler(cells[0], cells[1], Complex::new(cells[2], cells[3])).expect(line);
            let error = (found.value - truth).norm();
            assert!(error <= 1e-11 * truth.norm() && error <= found.error, "{line}: {found:?}");
        }
        assert_eq!(table.lines().count(), 799);
    }

    #[test]
    fn the_error_holds_for_every_second_argument() {
        let table = include_str!("../../tests/data/mittag-leffler-second-argument.csv");
        let mut failures = Vec::new();
        for line in table.lines().skip(1) {
            let cells: Vec<f64> = line.split(',').map(|cell| cell.parse().unwrap()).collect();
            let found = mittag_leffler(cells[0], cells[1], Complex::new(cells[2], cells[3])).expect(line);
            if (found.value - Complex::new(cells[4], cells[5])).norm() > found.error {
                failures.push(format!("{line}: {found:?}"));
            }
        }
        assert!(failures.is_empty() && table.lines().count() > 500, "{}", failures.join("\n"));
    }

    #[test]
    fn known_faults_of_other_libraries() {
        // E(1/2, 1, -x) = exp(x^2) erfc(x), here by its asymptotic expansion.
        let x: f64 = 30.0;
        let expected = (1.0 - 0.5 / x.powi(2) + 0.75 / x.powi(4) - 1.875 / x.powi(6)) / (x * PI.sqrt());
        assert_relative_eq!(real(0.5, 1.0, -x), expected, max_relative = 1e-10);
        assert_eq!((real(1.0, 2.0, 0.0), real(2.0, 2.0, 0.0)), (1.0, 1.0));
        assert_relative_eq!(real(1.0, 2.0, 1e-9), libm::expm1(1e-9) / 1e-9, max_relative = 1e-14);
        let cube = (2f64.exp() + 2.0 * (-1f64).exp() * 3f64.sqrt().cos()) / 3.0;
        assert_relative_eq!(real(3.0, 1.0, 8.0), cube, max_relative = 1e-13);
        // The duplication formula ties order 1/8 near -1 to order 1/4.
        let halves = (real(0.125, 1.0, -1.001) + real(0.125, 1.0, 1.001)) / 2.0;
        assert_relative_eq!(halves, real(0.25, 1.0, 1.001 * 1.001), max_relative = 1e-13);
        assert_eq!(real(0.5, 1.0, 1e3), f64::INFINITY);
    }
}
