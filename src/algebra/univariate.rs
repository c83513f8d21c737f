//! Dense polynomials in one variable, with whole coefficients.

use super::Work;
use crate::numeric::{Rational, rational};
use dashu_base::{Abs, BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

/// The coefficients of the rising powers. The last is not zero.
#[derive(Clone, Debug, PartialEq)]
pub struct Univariate(Vec<IBig>);

impl Univariate {
    pub fn new(mut coefficients: Vec<IBig>) -> Self {
        while coefficients.pop_if(|last| last.is_zero()).is_some() {}
        Self(coefficients)
    }

    /// A positive multiple of the polynomial with these coefficients.
    pub fn cleared(coefficients: &[Rational]) -> Self {
        let multiple = coefficients.iter().map(Rational::denominator).fold(UBig::ONE, |all, next| {
            let shared = (&all).gcd(next);
            all * next / shared
        });
        Self::new(coefficients.iter().map(|own| own.numerator() * (&multiple / own.denominator())).collect())
    }

    pub fn coefficients(&self) -> &[IBig] {
        &self.0
    }

    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn leading(&self) -> IBig {
        self.0.last().cloned().unwrap_or_default()
    }

    pub fn bits(&self) -> usize {
        self.0.iter().map(|value| value.unsigned_abs().bit_len()).max().unwrap_or(0)
    }

    pub fn linear_root(&self) -> Option<Rational> {
        let [offset, slope] = &self.0[..] else { return None };
        Some(-Rational::from(offset.clone()) / Rational::from(slope.clone()))
    }

    pub fn derivative(&self) -> Self {
        Self(self.0.iter().enumerate().skip(1).map(|(power, value)| value * power).collect())
    }

    /// Divided by the positive common divisor of its coefficients.
    fn primitive(self) -> Self {
        let content = self.0.iter().rev().fold(UBig::ZERO, |content, value| content.gcd(value));
        Self(self.0.into_iter().map(|value| value / &content).collect())
    }

    pub fn sign_at(&self, x: &Rational, work: &Work) -> Option<i8> {
        let (bits, count) = (rational::bits(x), self.0.len());
        work.spend(2 + count * (1 + (self.bits() + count * bits) / 1024) * (1 + bits / 256))?;
        let (mut value, mut scale) = (IBig::ZERO, UBig::ONE);
        for coefficient in self.0.iter().rev() {
            value = value * x.numerator() + coefficient * &scale;
            scale *= x.denominator();
        }
        Some(rational::sign(&value.into()))
    }

    /// Positive multiples of the quotient and of the remainder. The divisor is not zero.
    pub fn divide(&self, divisor: &Self, work: &Work) -> Option<[Self; 2]> {
        let steps = (self.0.len() + 1).saturating_sub(divisor.0.len());
        work.spend(
            4 + (steps + 2) * self.0.len() * (1 + (self.bits() + steps * divisor.bits()) / 256).pow(2),
        )?;
        let lead = divisor.leading();
        let scale = lead.clone().abs().pow(steps);
        let mut rest: Vec<IBig> = self.0.iter().map(|value| value * &scale).collect();
        let mut quotient = vec![IBig::ZERO; steps];
        for shift in (0..steps).rev() {
            quotient[shift] = &rest[shift + divisor.degree()] / &lead;
            rest[shift..]
                .iter_mut()
                .zip(&divisor.0)
                .for_each(|(rest, value)| *rest -= value * &quotient[shift]);
        }
        Some([quotient, rest].map(|part| Self::new(part).primitive()))
    }

    /// Euclid's remainders with Sturm's signs. The last is a greatest common divisor.
    pub fn remainders(&self, other: &Self, work: &Work) -> Option<Vec<Self>> {
        let (mut chain, mut next) = (vec![self.clone()], other.clone());
        while !next.0.is_empty() {
            let [_, rest] = chain.last()?.divide(&next, work)?;
            chain.push(std::mem::replace(&mut next, Self(rest.0.into_iter().map(|value| -value).collect())));
        }
        Some(chain)
    }

    pub fn gcd(&self, other: &Self, work: &Work) -> Option<Self> {
        self.remainders(other, work)?.pop()
    }

    /// The quotient by an exact divisor, up to a positive factor.
    pub fn without(&self, divisor: &Self, work: &Work) -> Option<Self> {
        self.divide(divisor, work).map(|[quotient, _]| quotient)
    }
}
