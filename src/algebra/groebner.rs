//! Gröbner bases over the integers, by Buchberger's method in the graded reverse lexicographic order.

use super::{Poly, Work};
use crate::numeric::Rational;
use dashu_base::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};
use std::cmp::Ordering;
use std::collections::BTreeSet;

pub const UNKNOWNS: usize = 24;
/// Far below the 255 that a power can hold.
const HIGHEST_DEGREE: usize = 60;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Powers(pub [u8; UNKNOWNS]);

impl Powers {
    pub fn of(unknown: usize) -> Self {
        Self(std::array::from_fn(|k| u8::from(k == unknown)))
    }

    fn zip(self, other: Self, join: impl Fn(u8, u8) -> u8) -> Self {
        Self(std::array::from_fn(|k| join(self.0[k], other.0[k])))
    }

    pub fn times(self, other: Self) -> Self {
        self.zip(other, u8::saturating_add)
    }

    pub fn divides(self, other: Self) -> bool {
        self.zip(other, u8::max) == other
    }

    pub fn degree(self) -> usize {
        self.0.iter().copied().map(usize::from).sum()
    }
}

impl Ord for Powers {
    fn cmp(&self, other: &Self) -> Ordering {
        self.degree().cmp(&other.degree()).then_with(|| other.0.iter().rev().cmp(self.0.iter().rev()))
    }
}

impl PartialOrd for Powers {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Its terms are not zero, and in falling order.
#[derive(Clone, Default)]
pub struct Graded(pub Vec<(Powers, IBig)>);

impl Graded {
    pub fn new(mut terms: Vec<(Powers, IBig)>) -> Self {
        terms.sort_by_key(|term| std::cmp::Reverse(term.0));
        terms.dedup_by(|next, kept| {
            let is_same = next.0 == kept.0;
            if is_same {
                kept.1 += &next.1;
            }
            is_same
        });
        terms.retain(|term| !term.1.is_zero());
        Self(terms)
    }

    /// The polynomial's symbols are the unknowns.
    pub fn of(poly: &Poly) -> Option<Self> {
        let terms = poly
            .terms()
            .iter()
            .map(|(monomial, value)| (Powers(std::array::from_fn(|k| monomial[k])), value.clone()));
        let own = Self::new(terms.collect());
        (poly.symbols().iter().all(|k| k < UNKNOWNS) && own.lead().degree() <= HIGHEST_DEGREE).then_some(own)
    }

    pub fn lead(&self) -> Powers {
        self.0.first().map(|term| term.0).unwrap_or_default()
    }

    pub fn shifted(&self, by: Powers, factor: &IBig) -> impl Iterator<Item = (Powers, IBig)> {
        self.0.iter().map(move |(powers, value)| (powers.times(by), value * factor))
    }

    /// Divides out the common divisor of the coefficients, and returns it.
    fn take_content(&mut self) -> UBig {
        let mut content = UBig::ZERO;
        for (_, value) in &self.0 {
            content = content.gcd(value);
            if content.is_one() {
                return content;
            }
        }
        self.0.iter_mut().for_each(|(_, value)| *value /= &content);
        content.max(UBig::ONE)
    }

    /// Cancels the term at `place` by a multiple of `divisor`. Returns the factor by which the rest has grown.
    fn cancel(&mut self, place: usize, divisor: &Self, work: &Work) -> Option<IBig> {
        let (powers, value) = &self.0[place];
        let lead = &divisor.0[0].1;
        let words = 1 + (value.unsigned_abs().bit_len() + lead.unsigned_abs().bit_len()) / 512;
        work.spend((self.0.len() + divisor.0.len()) * words * words)?;
        let shared = value.gcd(lead);
        let growth = lead / &shared;
        let taken = -value / &shared;
        let shift = powers.zip(divisor.lead(), u8::saturating_sub);
        *self = Self::new(
            self.shifted(Powers::default(), &growth).chain(divisor.shifted(shift, &taken)).collect(),
        );
        Some(growth)
    }
}

#[derive(Default)]
pub struct Basis(pub Vec<Graded>);

impl Basis {
    /// The remainder, which is the polynomial that is returned times the number.
    pub fn remainder(&self, mut poly: Graded, work: &Work) -> Option<(Graded, Rational)> {
        let mut grown = IBig::ONE;
        let mut place = 0;
        while let Some(&(powers, _)) = poly.0.get(place) {
            match self
                .0
                .iter()
                .filter(|member| member.lead().divides(powers))
                .min_by_key(|member| member.lead())
            {
                Some(divisor) => grown *= poly.cancel(place, divisor, work)?,
                None => place += 1,
            }
        }
        let content = poly.take_content();
        Some((poly, Rational::from(content) / Rational::from(grown)))
    }

    pub fn new(mut waiting: Vec<Graded>, work: &Work) -> Option<Self> {
        let mut basis = Self::default();
        let mut pairs: BTreeSet<(Powers, usize, usize)> = BTreeSet::new();
        waiting.sort_by_key(|poly| std::cmp::Reverse(poly.lead()));
        loop {
            let Some(next) = waiting.pop().map(Some).or_else(|| basis.next_pair(&mut pairs, work))? else {
                return Some(basis);
            };
            let new = basis.remainder(next, work)?.0;
            work.require(new.lead().degree() <= HIGHEST_DEGREE)?;
            if !new.0.is_empty() {
                let count = basis.0.len();
                pairs.extend((0..count).map(|k| (basis.0[k].lead().zip(new.lead(), u8::max), k, count)));
                basis.0.push(new);
            }
        }
    }

    /// The combination that cancels the leads of the next pair that Buchberger's two criteria do not rule out.
    fn next_pair(&self, pairs: &mut BTreeSet<(Powers, usize, usize)>, work: &Work) -> Option<Option<Graded>> {
        let lead = |k: usize| self.0[k].lead();
        while let Some((common, i, j)) = pairs.pop_first() {
            work.spend(1 + self.0.len() / 4)?;
            let is_done =
                |a: usize, b: usize| !pairs.contains(&(lead(a).zip(lead(b), u8::max), a.min(b), a.max(b)));
            let links =
                |k: usize| k != i && k != j && lead(k).divides(common) && is_done(i, k) && is_done(j, k);
            if common != lead(i).times(lead(j)) && !(0..self.0.len()).any(links) {
                let mut poly =
                    Graded(self.0[i].shifted(common.zip(lead(i), u8::saturating_sub), &IBig::ONE).collect());
                poly.cancel(0, &self.0[j], work)?;
                return Some(Some(poly));
            }
        }
        Some(None)
    }
}
