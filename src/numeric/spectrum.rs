//! The eigenvalues of a Jacobian, and Matignon's test on them.

use super::matrix::characteristic;
use crate::numeric::blocks::{diagonal_blocks, submatrix};
use crate::numeric::eigen::{self, Eigenvalue};
use crate::numeric::precise::Precise;
use crate::numeric::{Complex, Interval};

/// Larger blocks cost too much in exact arithmetic.
const MOST_EXACT: usize = 9;

/// By falling real part, then falling imaginary part.
pub struct Spectrum(pub Vec<Eigenvalue>);

/// The roots of a monic polynomial, each to a relative accuracy, by the iteration of Weierstrass.
fn roots(coefficients: &[Interval], estimates: &[Eigenvalue]) -> Option<Vec<Eigenvalue>> {
    let count = coefficients.len() - 1;
    let mut values: Vec<Complex> = estimates.iter().map(|value| value.mid()).collect();
    values.sort_by(|a, b| b.norm().total_cmp(&a.norm()));
    values.truncate(count);
    values.iter_mut().zip(1..).for_each(|(z, k)| {
        *z = *z * Complex::new(1.0, 1e-3 * f64::from(k)) + Complex::new(0.0, 1e-250 * f64::from(k))
    });
    let correction = |values: &[Complex], i: usize| {
        let value = coefficients.iter().fold(Complex::ZERO, |sum, c| sum * values[i] + c.mid());
        let rounding = coefficients.iter().fold(0.0, |sum, c| {
            sum * values[i].norm() + c.radius() + 4.0 * count as f64 * f64::EPSILON * c.size()
        });
        let spread: Complex = (0..count).filter(|&j| j != i).map(|j| values[i] - values[j]).product();
        (value.fdiv(spread), (value.norm() + rounding) / spread.norm())
    };
    for _ in 0..200 {
        let mut settled = true;
        for i in 0..count {
            let step = correction(&values, i).0;
            values[i] -= step;
            settled &= step.norm() <= 1e-15 * values[i].norm();
        }
        if settled {
            break;
        }
    }
    values.iter_mut().filter(|z| z.im.abs() < 1e-12 * z.re.abs()).for_each(|z| z.im = 0.0);
    let radii: Vec<f64> = (0..count).map(|i| count as f64 * correction(&values, i).1).collect();
    radii.iter().all(|radius| radius.is_finite()).then(|| eigen::with_radii(&values, &radii))
}

fn quadratic_roots(b: &Precise, c: &Precise) -> Option<Vec<Eigenvalue>> {
    let centre = b.div(&Precise::exact((-2).into()))?;
    let discriminant = centre.mul(&centre)?.sub(c)?;
    if let Some(gap) = discriminant.sqrt() {
        return Some(
            [centre.add(&gap)?, centre.sub(&gap)?].map(|root| Eigenvalue::real(root.enclosure())).into(),
        );
    }
    let (re, im) = (centre.enclosure(), discriminant.neg().sqrt()?.enclosure());
    Some(vec![Eigenvalue { re, im }, Eigenvalue { re, im: -im }])
}

fn of_exact_block(entries: &[Precise]) -> Option<Vec<Eigenvalue>> {
    let estimates = eigen::of_block(&entries.iter().map(Precise::enclosure).collect::<Vec<_>>());
    let sharpened = || {
        let mut coefficients = (entries.len() <= MOST_EXACT.pow(2)).then(|| characteristic(entries))??;
        let mut values = Vec::new();
        while coefficients.pop_if(|last| last.as_exact().is_some_and(|last| last.is_zero())).is_some() {
            values.push(Eigenvalue::real(Interval::ZERO));
        }
        values.extend(match &coefficients[1..] {
            [] => Vec::new(),
            [c] => vec![Eigenvalue::real(-c.enclosure())],
            [b, c] => quadratic_roots(b, c)?,
            _ => {
                roots(&coefficients.iter().map(Precise::enclosure).collect::<Vec<_>>(), estimates.as_ref()?)?
            }
        });
        Some(values)
    };
    sharpened().or(estimates)
}

impl Spectrum {
    fn sorted(mut values: Vec<Eigenvalue>) -> Self {
        values.sort_by(|a, b| b.re.mid().total_cmp(&a.re.mid()));
        // Real parts that agree within their error count as equal, so that a pair's upper half comes first.
        for tied in values.chunk_by_mut(|a, b| a.re.lo <= b.re.hi) {
            let re = tied.iter().fold(tied[0].re, |all, value| all.hull(value.re));
            tied.sort_by(|a, b| b.im.mid().total_cmp(&a.im.mid()));
            let is_real = tied.iter().all(|value| value.im == Interval::ZERO);
            tied.iter_mut().filter(|_| !is_real).for_each(|value| value.re = re);
        }
        Self(values)
    }

    pub fn of(entries: &[Interval]) -> Option<Self> {
        entries.iter().all(|entry| entry.is_defined()).then(|| eigen::eigenvalues(entries))?.map(Self::sorted)
    }

    /// Slower, but it resolves eigenvalues of very unlike sizes, and knows a zero one for zero.
    pub fn of_exact(entries: &[Precise]) -> Option<Self> {
        let size = entries.len().isqrt();
        let blocks = diagonal_blocks(size, |i, j| !super::matrix::Entry::is_zero(&entries[i * size + j]));
        let parts: Option<Vec<_>> =
            blocks.iter().map(|block| of_exact_block(&submatrix(entries, block))).collect();
        Some(Self::sorted(parts?.concat()))
    }

    pub fn has_zero(&self) -> bool {
        self.0.iter().any(|value| value.re.contains(0.0) && value.im.contains(0.0))
    }

    /// The least |arg| in right angles. A zero eigenvalue has no argument, so it leaves only an upper bound.
    pub fn critical_order(&self) -> Interval {
        self.0.iter().fold(Interval::point(2.0), |least, value| least.min(value.angle()))
    }

    /// Whether the equilibrium is asymptotically stable or unstable at this order, if the test says.
    pub fn is_stable(&self, order: Interval) -> Option<bool> {
        let critical = self.critical_order();
        (order.lo > 0.0 && (critical.lo > order.hi || critical.hi < order.lo))
            .then_some(critical.lo > order.hi)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::rational::power_of_ten;

    #[test]
    fn an_eigenvalue_far_below_the_others_keeps_its_sign() {
        // The companion matrix of (x + 1e-30)(x + 1)(x + 2).
        let (tiny, whole) = (power_of_ten(-30), crate::numeric::Rational::from);
        let last = [-(&tiny * whole(2)), -(whole(2) + &tiny * whole(3)), -(whole(3) + &tiny)];
        let entries = [whole(0), whole(1), whole(0), whole(0), whole(0), whole(1)].into_iter().chain(last);
        let spectrum = Spectrum::of_exact(&entries.map(Precise::exact).collect::<Vec<_>>()).unwrap();
        approx::assert_relative_eq!(spectrum.0[0].re.mid(), -1e-30, epsilon = 0.0, max_relative = 1e-12);
        assert_eq!(spectrum.is_stable(Interval::ONE), Some(true));
    }

    #[test]
    fn a_growing_spiral_is_stable_at_a_low_order() {
        let spectrum = Spectrum::of(&[0.1, 1.0, -1.0, 0.1].map(Interval::point)).unwrap();
        assert_eq!(
            [0.8, 1.0].map(|order| spectrum.is_stable(Interval::point(order))),
            [Some(true), Some(false)]
        );
    }
}
