//! The only positive zero of a formula: exactly where that is rational, and else from its changes of sign.

use super::landscape::sign;
use super::polynomials::Polynomials;
use super::{DoubtKind, Evaluator};
use crate::algebra::{Work, line};
use crate::numeric::precise::Precise;
use crate::numeric::{Interval, Rational, rational, spaced};
use crate::program::{Id, Var};

const WORK: usize = 1_000_000;
/// The powers of ten on either side of 1 that are scanned, and the steps in all.
const DECADES: f64 = 24.0;
const STEPS: usize = 480;

impl Evaluator<'_> {
    /// A multiple zero is listed twice.
    fn exact_zeros(&mut self, body: Id, var: Var) -> Option<Vec<Precise>> {
        let work = Work::new(WORK);
        let [above, _] = Polynomials::with_denominators(&[var], &work).of(self, body)?.expanded(&work)?;
        let poly = above.along(&[Rational::ZERO], Some(0), &work)?.0;
        let slope: Vec<Rational> =
            poly.derivative().coefficients().iter().cloned().map(Rational::from).collect();
        let mut zeros = Vec::new();
        for mut root in line::roots(&[poly], &work)? {
            let value = root.value_of(&[Rational::ZERO, Rational::ONE], &work)?;
            let is_multiple = root.value_of(&slope, &work)?.lo.is_zero();
            if rational::sign(&value.lo) > 0 {
                zeros.extend(std::iter::repeat_n(value, 1 + usize::from(is_multiple)));
            }
        }
        Some(zeros)
    }

    fn scanned_zeros(&mut self, body: Id, var: Var) -> Vec<Precise> {
        let places = spaced(-DECADES, DECADES, STEPS).map(libm::exp10);
        let signs: Vec<(f64, i8)> = places
            .map(|place| (place, sign(self.value_at(body, var, place))))
            .filter(|seen| seen.1 != 0)
            .collect();
        let mut zeros = Vec::new();
        for pair in signs.windows(2).filter(|pair| pair[0].1 != pair[1].1) {
            let [lo, hi] = [0, 1].map(|side| {
                let (mut certain, own) = pair[side];
                let mut other = pair[1 - side].0;
                for _ in 0..f64::MANTISSA_DIGITS {
                    let middle = 0.5 * (certain + other);
                    *if sign(self.value_at(body, var, middle)) == own { &mut certain } else { &mut other } =
                        middle;
                }
                certain
            });
            self.set(var, Interval::new(lo, hi));
            let is_pole = !self.value(body).is_finite();
            zeros.extend(Precise::from_interval(Interval::new(lo, hi)).filter(|_| !is_pole));
        }
        zeros
    }

    pub(super) fn positive_zero(&mut self, id: Id, var: Var) -> Interval {
        let body = self.graph[id].args[0];
        let name = self.graph.name(var);
        let reason = match &self.exact_zeros(body, var).unwrap_or_else(|| self.scanned_zeros(body, var))[..] {
            [only] => {
                self.extra(id).precise = Some(Some(only.clone()));
                return only.enclosure();
            }
            [] => format!("no positive value of `{name}` gives the infection a zero eigenvalue"),
            _ => format!("`{name}` has more than one threshold, or one that the eigenvalue does not cross"),
        };
        self.fail(id, DoubtKind::Undefined, reason)
    }
}
