//! Sparse polynomials with whole coefficients.

use super::{Univariate, Work};
use crate::numeric::Rational;
use dashu_base::{BitTest, Gcd, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use std::collections::BTreeMap;

pub const SYMBOLS: usize = 64;
const MOST_PRODUCTS: usize = 300_000;

pub type Symbol = usize;
/// The power of each symbol.
pub type Monomial = [u8; SYMBOLS];

/// A set of symbols.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Symbols(u64);

impl Symbols {
    pub fn only(symbol: Symbol) -> Self {
        Self(1 << symbol)
    }

    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn has(self, symbol: Symbol) -> bool {
        self.meets(Self::only(symbol))
    }

    pub fn count(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn iter(mut self) -> impl Iterator<Item = Symbol> {
        std::iter::from_fn(move || {
            let next = (self.0 != 0).then(|| self.0.trailing_zeros() as usize);
            self.0 &= self.0.wrapping_sub(1);
            next
        })
    }
}

impl FromIterator<Symbol> for Symbols {
    fn from_iter<T: IntoIterator<Item = Symbol>>(symbols: T) -> Self {
        symbols.into_iter().map(Self::only).fold(Self::default(), Self::with)
    }
}

/// Its terms are non-zero, and in falling lexicographic order.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Poly {
    terms: Vec<(Monomial, IBig)>,
}

fn quotient(top: &Monomial, bottom: &Monomial) -> Option<Monomial> {
    let divides = top.iter().zip(bottom).fold(true, |all, (a, b)| all & (a >= b));
    divides.then(|| std::array::from_fn(|k| top[k] - bottom[k]))
}

fn product(a: &Monomial, b: &Monomial) -> Monomial {
    std::array::from_fn(|k| a[k] + b[k])
}

impl Poly {
    pub fn new(mut terms: Vec<(Monomial, IBig)>) -> Self {
        terms.sort_by(|a, b| a.0.cmp(&b.0).reverse());
        terms.dedup_by(|next, kept| {
            let same = next.0 == kept.0;
            if same {
                kept.1 += &next.1;
            }
            same
        });
        terms.retain(|term| !term.1.is_zero());
        Self { terms }
    }

    pub fn constant(value: impl Into<IBig>) -> Self {
        Self::new(vec![([0; SYMBOLS], value.into())])
    }

    pub fn symbol(symbol: Symbol) -> Self {
        Self { terms: vec![(std::array::from_fn(|k| u8::from(k == symbol)), IBig::ONE)] }
    }

    pub fn terms(&self) -> &[(Monomial, IBig)] {
        &self.terms
    }

    pub fn size(&self) -> usize {
        self.terms.len()
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn has_both_signs(&self) -> bool {
        self.terms.iter().any(|term| term.1.sign() != self.terms[0].1.sign())
    }

    pub fn degrees(&self) -> Monomial {
        self.terms.iter().fold([0; SYMBOLS], |most, term| std::array::from_fn(|k| most[k].max(term.0[k])))
    }

    pub fn degree(&self, symbol: Symbol) -> usize {
        self.terms.iter().map(|term| usize::from(term.0[symbol])).max().unwrap_or(0)
    }

    pub fn symbols(&self) -> Symbols {
        let degrees = self.degrees();
        (0..SYMBOLS).filter(|&k| degrees[k] > 0).collect()
    }

    pub fn as_symbol(&self) -> Option<Symbol> {
        let [(monomial, _)] = &self.terms[..] else { return None };
        monomial.iter().position(|&power| power > 0).filter(|&symbol| *self == Self::symbol(symbol))
    }

    /// How many times dearer than a small number its largest coefficient is.
    fn weight(&self) -> usize {
        1 + self.terms.iter().map(|term| term.1.bit_len()).max().unwrap_or(0) / 256
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self::new([&self.terms[..], &other.terms].concat())
    }

    pub fn scaled(&self, factor: &IBig) -> Self {
        Self::new(self.terms.iter().map(|(monomial, value)| (*monomial, value * factor)).collect())
    }

    pub fn times(&self, other: &Self, work: &Work) -> Option<Self> {
        let count = self.size() * other.size();
        let fits = self.degrees().iter().zip(other.degrees()).all(|(a, b)| a.checked_add(b).is_some());
        work.require(fits && count <= MOST_PRODUCTS)?;
        work.spend(2 + count * self.weight() * other.weight())?;
        let (short, long) = if self.size() < other.size() { (self, other) } else { (other, self) };
        let products = short
            .terms
            .iter()
            .flat_map(|a| long.terms.iter().map(move |b| (product(&a.0, &b.0), &a.1 * &b.1)));
        Some(Self::new(products.collect()))
    }

    /// The quotient, if the division is exact.
    pub fn divided(&self, divisor: &Self, work: &Work) -> Option<Self> {
        work.spend(1 + self.size() / 8)?;
        let room = quotient(&self.degrees(), &divisor.degrees())?;
        quotient(&self.terms.last()?.0, &divisor.terms.last()?.0)?;
        let ((leading, lead), lower) = divisor.terms.split_first()?;
        quotient(&self.terms[0].0, leading)?;
        work.spend(self.size() / 2)?;
        let mut rest: BTreeMap<Monomial, IBig> = self.terms.iter().cloned().collect();
        let (mut terms, cost) = (Vec::new(), divisor.size() * self.weight() * divisor.weight());
        while let Some((monomial, value)) = rest.pop_last() {
            if value.is_zero() {
                continue;
            }
            work.spend(cost)?;
            let shift = quotient(&monomial, leading).filter(|shift| quotient(&room, shift).is_some())?;
            let ratio = (&value % lead).is_zero().then(|| value / lead)?;
            for (monomial, value) in lower {
                *rest.entry(product(monomial, &shift)).or_default() -= value * &ratio;
            }
            terms.push((shift, ratio));
        }
        Some(Self { terms })
    }

    /// The coefficients of the rising powers of a symbol.
    pub fn coefficients(&self, symbol: Symbol) -> Vec<Self> {
        let mut coefficients = vec![Self::default(); self.degree(symbol) + 1];
        for (mut monomial, value) in self.terms.iter().cloned() {
            let power = std::mem::take(&mut monomial[symbol]);
            coefficients[usize::from(power)].terms.push((monomial, value));
        }
        coefficients
    }

    /// The largest term that divides all terms, and the quotient, whose first coefficient is positive.
    pub fn without_content(&self) -> (IBig, Monomial, Self) {
        let Some((first, lead)) = self.terms.first() else {
            return (IBig::ZERO, [0; SYMBOLS], Self::constant(1));
        };
        let common =
            self.terms.iter().fold(*first, |least, term| std::array::from_fn(|k| least[k].min(term.0[k])));
        let size = self.terms.iter().fold(lead.unsigned_abs(), |size, term| size.gcd(&term.1));
        let content = if lead.sign() == Sign::Negative { -size } else { size.into() };
        let lowered = |monomial: &Monomial| std::array::from_fn(|k| monomial[k] - common[k]);
        let terms =
            self.terms.iter().map(|(monomial, value)| (lowered(monomial), value / &content)).collect();
        (content, common, Self { terms })
    }

    /// The polynomial on the line through a point along an axis, times the positive number that comes with it.
    pub fn along(&self, point: &[Rational], axis: Option<Symbol>, work: &Work) -> Option<(Univariate, UBig)> {
        let degrees = self.degrees();
        let fixed: Vec<Symbol> =
            self.symbols().iter().filter(|&k| Some(k) != axis && !point[k].is_one()).collect();
        let bits: usize =
            fixed.iter().map(|&k| usize::from(degrees[k]) * crate::numeric::rational::bits(&point[k])).sum();
        work.spend(4 + self.size() * (1 + fixed.len() / 2) * (self.weight() + bits / 512).pow(2))?;
        let powers = |&k: &Symbol| -> Vec<IBig> {
            let degree = usize::from(degrees[k]);
            (0..=degree)
                .map(|n| point[k].numerator().pow(n) * point[k].denominator().pow(degree - n))
                .collect()
        };
        let tables: Vec<Vec<IBig>> = fixed.iter().map(powers).collect();
        let power_of = |monomial: &Monomial| axis.map_or(0, |axis| usize::from(monomial[axis]));
        let mut coefficients = vec![IBig::ZERO; power_of(&degrees) + 1];
        for (monomial, value) in &self.terms {
            let factors = fixed.iter().zip(&tables).map(|(&k, table)| &table[usize::from(monomial[k])]);
            coefficients[power_of(monomial)] += factors.fold(value.clone(), |value, factor| value * factor);
        }
        let scale = fixed.iter().map(|&k| point[k].denominator().pow(degrees[k].into())).product();
        Some((Univariate::new(coefficients), scale))
    }

    pub fn at(&self, point: &[Rational], work: &Work) -> Option<Rational> {
        let (value, scale) = self.along(point, None, work)?;
        Some(Rational::from_parts(value.leading(), scale))
    }
}
