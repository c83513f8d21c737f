//! Rational functions, kept as products so that signs can be read factor by factor.
//!
//! Where the operands' denominators and any divisor are non-zero, so are the result's denominators.

use super::{Poly, Symbol, Symbols, Work};
use crate::numeric::{Rational, rational};
use dashu_base::Gcd;
use dashu_int::{IBig, UBig};
use std::collections::BTreeMap;
use std::sync::Arc;

const HIGHEST_POWER: i64 = 1 << 20;

/// Each factor is a symbol, or has no content and a positive first coefficient. Zero has no factors.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Fraction {
    pub constant: Rational,
    pub factors: BTreeMap<Arc<Poly>, i64>,
}

impl From<&Poly> for Fraction {
    fn from(poly: &Poly) -> Self {
        let (content, monomial, rest) = poly.without_content();
        let powers = monomial.into_iter().enumerate().filter(|(_, power)| *power > 0);
        let mut factors: BTreeMap<_, _> =
            powers.map(|(symbol, power)| (Arc::new(Poly::symbol(symbol)), power.into())).collect();
        factors.extend((rest.size() > 1).then(|| (Arc::new(rest), 1)));
        Self { constant: content.into(), factors }
    }
}

impl Fraction {
    pub fn number(value: impl Into<Rational>) -> Self {
        Self { constant: value.into(), factors: BTreeMap::new() }
    }

    pub fn symbol(symbol: Symbol) -> Self {
        Self::from(&Poly::symbol(symbol))
    }

    pub fn is_zero(&self) -> bool {
        self.constant.is_zero()
    }

    pub fn as_number(&self) -> Option<&Rational> {
        self.factors.is_empty().then_some(&self.constant)
    }

    pub fn symbols(&self) -> Symbols {
        self.factors.keys().fold(Symbols::default(), |all, factor| all.with(factor.symbols()))
    }

    /// The number of terms as it stands.
    pub fn size(&self) -> usize {
        self.factors.keys().map(|factor| factor.size()).sum()
    }

    pub fn scaled(&self, factor: impl Into<Rational>) -> Self {
        self.times(&Self::number(factor))
    }

    pub fn times(&self, other: &Self) -> Self {
        let constant = &self.constant * &other.constant;
        let mut factors = self.factors.clone();
        other.factors.iter().for_each(|(factor, power)| *factors.entry(factor.clone()).or_default() += power);
        factors.retain(|_, power| *power != 0 && !constant.is_zero());
        Self { constant, factors }
    }

    /// Whether its numbers are small enough to go on with.
    pub fn is_modest(&self) -> bool {
        rational::bits(&self.constant) <= rational::MAX_BITS
            && self.factors.values().all(|power| power.abs() <= HIGHEST_POWER)
    }

    /// `None` also for a negative power of zero.
    pub fn pow(&self, exponent: i64) -> Option<Self> {
        let raise =
            |(factor, power): (&Arc<Poly>, &i64)| Some((factor.clone(), power.checked_mul(exponent)?));
        let factors = self.factors.iter().filter(|_| exponent != 0).map(raise).collect::<Option<_>>()?;
        Some(Self { constant: rational::checked_pow(&self.constant, exponent)?, factors })
            .filter(Self::is_modest)
    }

    pub fn over(&self, divisor: &Self) -> Option<Self> {
        Some(self.times(&divisor.pow(-1)?))
    }

    /// The product of the factors above the line and the product of those below it, multiplied out.
    pub fn expanded(&self, work: &Work) -> Option<[Poly; 2]> {
        let mut parts = [
            Poly::constant(self.constant.numerator().clone()),
            Poly::constant(self.constant.denominator().clone()),
        ];
        let mut factors: Vec<_> = self.factors.iter().collect();
        factors.sort_by_key(|(factor, _)| factor.size());
        for (factor, &power) in factors {
            let part = &mut parts[usize::from(power < 0)];
            for left in (0..power.abs()).rev() {
                // A high power that is already large is given up early.
                work.require(left < 10 || part.size() < 10_000)?;
                *part = part.times(factor, work)?;
            }
        }
        Some(parts)
    }

    /// Writes the members as one common fraction times a polynomial each.
    pub fn common(members: &[Self], work: &Work) -> Option<(Self, Vec<Poly>)> {
        let present: Vec<&Self> = members.iter().filter(|member| !member.is_zero()).collect();
        work.spend(
            members.len() + present.len() * present.iter().map(|member| member.factors.len()).sum::<usize>(),
        )?;
        let least = |factor: &Arc<Poly>| {
            let power = present.iter().map(|member| *member.factors.get(factor).unwrap_or(&0)).min()?;
            (power != 0).then(|| (factor.clone(), power))
        };
        let denominator =
            present.iter().map(|member| member.constant.denominator()).fold(UBig::ONE, |all, next| {
                let shared = (&all).gcd(next);
                all * next / shared
            });
        let common = Self {
            constant: Rational::from_parts(IBig::ONE, denominator),
            factors: present.iter().flat_map(|member| member.factors.keys()).filter_map(least).collect(),
        };
        let inverse = common.pow(-1)?;
        let rest = |member: &Self| member.times(&inverse).expanded(work).map(|[above, _]| above);
        Some((common, members.iter().map(rest).collect::<Option<_>>()?))
    }

    pub fn sum(members: &[Self], work: &Work) -> Option<Self> {
        let mut present = members.iter().filter(|member| !member.is_zero());
        if let (only, None) = (present.next(), present.next()) {
            return Some(only.cloned().unwrap_or_default());
        }
        let (common, parts) = Self::common(members, work)?;
        let total = Poly::new(parts.iter().flat_map(Poly::terms).cloned().collect());
        work.spend(total.size())?;
        Some(common.times_cancelling(total, work))
    }

    pub fn plus(&self, other: &Self, work: &Work) -> Option<Self> {
        Self::sum(&[self.clone(), other.clone()], work)
    }

    pub fn minus(&self, other: &Self, work: &Work) -> Option<Self> {
        Self::sum(&[self.clone(), other.scaled(-1)], work)
    }

    /// The product with a polynomial, from which the factors below the line are divided out where they can be.
    pub fn times_cancelling(mut self, mut poly: Poly, work: &Work) -> Self {
        for (factor, power) in self.factors.iter_mut().filter(|(factor, _)| factor.size() > 1) {
            while *power < 0
                && let Some(quotient) = poly.divided(factor, work)
            {
                (poly, *power) = (quotient, *power + 1);
            }
        }
        self.times(&Self::from(&poly))
    }

    /// Puts an equal or substituted fraction in the place of each factor for which `image` has one.
    pub fn map_factors(&self, mut image: impl FnMut(&Arc<Poly>) -> Option<Self>) -> Option<Self> {
        let start = Self::number(self.constant.clone());
        self.factors
            .iter()
            .try_fold(start, |all, (factor, &power)| Some(all.times(&image(factor)?.pow(power)?)))
    }

    pub fn of_factor(factor: &Arc<Poly>) -> Self {
        Self { constant: Rational::ONE, factors: [(factor.clone(), 1)].into() }
    }

    pub fn substitute(&self, symbol: Symbol, value: &Self, work: &Work) -> Option<Self> {
        self.map_factors(|factor| {
            if factor.degree(symbol) == 0 {
                return Some(Self::of_factor(factor));
            }
            let term = |(power, coefficient): (usize, &Poly)| {
                Some(Self::from(coefficient).times(&value.pow(power as i64)?))
            };
            let terms: Option<Vec<Self>> = factor.coefficients(symbol).iter().enumerate().map(term).collect();
            Self::sum(&terms?, work)
        })
    }

    /// `None` also where a denominator is zero.
    pub fn at(&self, point: &[Rational], work: &Work) -> Option<Rational> {
        Some(self.map_factors(|factor| factor.at(point, work).map(Self::number))?.constant)
    }
}
