//! Numbers that are exact, or enclosed to about 90 digits, for margins too thin for floats.
//!
//! An operation returns `None` where it is undefined, uncertain or too large; the caller then keeps its
//! float interval.

use super::Interval;
use super::rational::{self, MAX_BITS, Rational};
use dashu_base::{BitTest, SquareRoot, UnsignedAbs};
use dashu_float::{FBig, round::mode::HalfEven};
use dashu_int::{IBig, UBig};

const BITS: usize = 320;
/// The share of `BITS` that is trusted after rounding the argument and the result.
const TRUSTED_BITS: usize = 296;
/// Larger arguments of exp, sin and cos would amplify the rounding past the untrusted bits.
const MAX_ARGUMENT: i64 = 20_000;

type Float = FBig<HalfEven>;

#[derive(Clone, Debug, PartialEq)]
pub struct Precise {
    pub lo: Rational,
    pub hi: Rational,
}

fn power_of_two(exponent: isize) -> Rational {
    Rational::from(2).pow(exponent)
}

fn last_place(x: &Rational) -> Rational {
    let size = x.numerator().unsigned_abs().bit_len() as isize - x.denominator().bit_len() as isize;
    power_of_two(size - BITS as isize)
}

fn to_big_float(x: &Rational) -> Float {
    let part = |x: IBig| Float::from(x).with_precision(BITS).value();
    part(x.numerator().clone()) / part(x.denominator().clone().into())
}

fn from_big_float(x: &Float) -> Rational {
    Rational::from(x.repr().significand().clone()) * power_of_two(x.repr().exponent())
}

impl Precise {
    pub fn exact(x: Rational) -> Self {
        Self { lo: x.clone(), hi: x }
    }

    pub fn from_interval(x: Interval) -> Option<Self> {
        Some(Self { lo: rational::from_float(x.lo)?, hi: rational::from_float(x.hi)? })
    }

    pub fn pi() -> Self {
        let value = from_big_float(&Float::pi(BITS));
        let slack = power_of_two(-(TRUSTED_BITS as isize));
        Self { lo: &value - &slack, hi: value + slack }
    }

    /// Rounds outward, so that inexact numbers stay small.
    pub fn between(lo: Rational, hi: Rational) -> Option<Self> {
        let size = rational::bits(&lo).max(rational::bits(&hi));
        if size > MAX_BITS {
            return None;
        }
        if lo == hi || size <= 3 * BITS {
            return Some(Self { lo, hi });
        }
        let (low_unit, high_unit) = (last_place(&lo), last_place(&hi));
        let lo = Rational::from((lo / &low_unit).floor()) * low_unit;
        Some(Self { lo, hi: Rational::from((hi / &high_unit).ceil()) * high_unit })
    }

    pub fn as_exact(&self) -> Option<&Rational> {
        (self.lo == self.hi).then_some(&self.lo)
    }

    pub fn enclosure(&self) -> Interval {
        let low = rational::enclose(&self.lo);
        if self.lo == self.hi { low } else { low.hull(rational::enclose(&self.hi)) }
    }

    pub fn neg(&self) -> Self {
        Self { lo: -&self.hi, hi: -&self.lo }
    }

    pub fn add(&self, other: &Self) -> Option<Self> {
        Self::between(&self.lo + &other.lo, &self.hi + &other.hi)
    }

    pub fn sub(&self, other: &Self) -> Option<Self> {
        Self::between(&self.lo - &other.hi, &self.hi - &other.lo)
    }

    pub fn mul(&self, other: &Self) -> Option<Self> {
        if let (Some(a), Some(b)) = (self.as_exact(), other.as_exact()) {
            let product = a * b;
            return Self::between(product.clone(), product);
        }
        let corners =
            [&self.lo * &other.lo, &self.lo * &other.hi, &self.hi * &other.lo, &self.hi * &other.hi];
        Self::between(corners.iter().min()?.clone(), corners.iter().max()?.clone())
    }

    pub fn div(&self, other: &Self) -> Option<Self> {
        let one_sign = rational::sign(&other.lo) * rational::sign(&other.hi) > 0;
        one_sign.then(|| self.mul(&Self { lo: Rational::ONE / &other.hi, hi: Rational::ONE / &other.lo }))?
    }

    pub fn max(&self, other: &Self) -> Self {
        Self { lo: (&self.lo).max(&other.lo).clone(), hi: (&self.hi).max(&other.hi).clone() }
    }

    pub fn min(&self, other: &Self) -> Self {
        self.neg().max(&other.neg()).neg()
    }

    pub fn abs(&self) -> Self {
        self.max(&self.neg()).max(&Self::exact(Rational::ZERO))
    }

    pub fn floor(&self) -> Self {
        Self { lo: self.lo.floor().into(), hi: self.hi.floor().into() }
    }

    fn is_moderate(&self) -> bool {
        self.abs().hi <= Rational::from(MAX_ARGUMENT)
    }

    /// `f` over the interval, if it rises. `floor` is the least size to which its error is proportional.
    fn rising(&self, f: impl Fn(&Float) -> Float, floor: u8) -> Option<Self> {
        let low = from_big_float(&f(&to_big_float(&self.lo)));
        let high = if self.lo == self.hi { low.clone() } else { from_big_float(&f(&to_big_float(&self.hi))) };
        let slack = |x: &Rational| {
            (rational::abs(x) + Rational::from(floor)) * power_of_two(-(TRUSTED_BITS as isize))
        };
        Self::between(&low - slack(&low), &high + slack(&high))
    }

    pub fn exp(&self) -> Option<Self> {
        if self.as_exact().is_some_and(Rational::is_zero) {
            return Some(Self::exact(Rational::ONE));
        }
        self.is_moderate().then(|| self.rising(Float::exp, 0))?
    }

    pub fn ln(&self) -> Option<Self> {
        if self.as_exact().is_some_and(Rational::is_one) {
            return Some(Self::exact(Rational::ZERO));
        }
        (rational::sign(&self.lo) > 0).then(|| self.rising(Float::ln, 1))?
    }

    pub fn sqrt(&self) -> Option<Self> {
        self.root(2)
    }

    fn root(&self, degree: usize) -> Option<Self> {
        if rational::sign(&self.lo) < 0 {
            return None;
        }
        // The root of p/q is that of p q^(n-1), over q. Shifting first gives it its digits.
        let bounds = |x: &Rational| {
            let whole = (x.numerator().unsigned_abs() * x.denominator().pow(degree - 1)) << (degree * BITS);
            let root = if degree == 2 { whole.sqrt() } else { whole.nth_root(degree) };
            let above = if root.pow(degree) == whole { root.clone() } else { &root + UBig::ONE };
            [root, above].map(|top| Rational::from_parts(top.into(), x.denominator() << BITS))
        };
        let [lo, above] = bounds(&self.lo);
        let [_, hi] = if self.lo == self.hi { [lo.clone(), above] } else { bounds(&self.hi) };
        Self::between(lo, hi)
    }

    /// A function whose slope is at most 1 in size.
    fn wave(&self, f: impl Fn(&Float) -> Float, at_zero: u8) -> Option<Self> {
        if self.as_exact().is_some_and(Rational::is_zero) {
            return Some(Self::exact(at_zero.into()));
        }
        let start = self.is_moderate().then(|| Self::exact(self.lo.clone()).rising(f, 1))??;
        let width = &self.hi - &self.lo;
        Self::between(start.lo - &width, start.hi + width)
    }

    pub fn sin(&self) -> Option<Self> {
        self.wave(Float::sin, 0)
    }

    pub fn cos(&self) -> Option<Self> {
        self.wave(Float::cos, 1)
    }

    fn powi(&self, exponent: i64) -> Option<Self> {
        if exponent < 0 {
            return Self::exact(Rational::ONE).div(&self.powi(exponent.checked_neg()?)?);
        }
        let base = if exponent % 2 == 0 { self.abs() } else { self.clone() };
        Self::between(rational::checked_pow(&base.lo, exponent)?, rational::checked_pow(&base.hi, exponent)?)
    }

    pub fn pow(&self, exponent: &Self) -> Option<Self> {
        const MAX_ROOT: usize = 12;
        let through_roots = exponent.as_exact().and_then(|exponent| {
            let degree = usize::try_from(exponent.denominator()).ok().filter(|&degree| degree <= MAX_ROOT)?;
            let base = if degree == 1 { self.clone() } else { self.root(degree)? };
            base.powi(i64::try_from(exponent.numerator()).ok()?)
        });
        through_roots.or_else(|| self.ln()?.mul(exponent)?.exp())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rational::{parse_decimal, power_of_ten, ratio};

    #[test]
    fn e_is_right_to_fifty_digits() {
        let (e, _) = parse_decimal("2.71828182845904523536028747135266249775724709369995").unwrap();
        let computed = Precise::exact(Rational::ONE).exp().unwrap();
        assert!(computed.lo > e && computed.hi < e + power_of_ten(-50));
    }

    #[test]
    fn perfect_roots_stay_exact() {
        let third = Precise::exact(ratio(1, 3));
        assert_eq!(Precise::exact(ratio(8, 27)).pow(&third), Some(Precise::exact(ratio(2, 3))));
        assert_eq!(Precise::exact(ratio(2, 1)).sqrt().unwrap().as_exact(), None);
    }
}
