//! Cuts the real line into cells, on each of which some polynomials keep their signs (Sturm's theorem).

use super::{Univariate, Work};
use crate::numeric::precise::Precise;
use crate::numeric::{Rational, rational};
use dashu_base::{BitTest, UnsignedAbs};

/// The only root of a square-free polynomial in (lo, hi], or exactly `hi` where the ends are equal.
#[derive(Clone)]
pub struct Root {
    poly: Univariate,
    lo: Rational,
    hi: Rational,
}

pub enum Place {
    /// A point between two roots, or beyond them all.
    Between(Rational),
    Root(Root),
}

pub struct Cell {
    pub place: Place,
    /// One for each polynomial.
    pub signs: Vec<i8>,
}

fn middle(lo: &Rational, hi: &Rational) -> Rational {
    (lo + hi) / Rational::from(2)
}

impl Root {
    fn halve(&mut self, work: &Work) -> Option<()> {
        work.spend(8 + rational::bits(&self.hi) / 32)?;
        let middle = middle(&self.lo, &self.hi);
        match (self.poly.sign_at(&middle, work)?, self.poly.sign_at(&self.hi, work)?) {
            (_, 0) => self.lo = self.hi.clone(),
            (inner, outer) if inner == -outer => self.lo = middle,
            _ => self.hi = middle,
        }
        Some(())
    }

    /// A number that agrees with the root to about fifteen digits.
    pub fn nearly(&self, work: &Work) -> Option<Rational> {
        let mut root = self.clone();
        while (&root.hi - &root.lo) * rational::power_of_ten(15) > rational::abs(&root.hi) {
            root.halve(work)?;
        }
        Some(rational::neighbours(&root.hi, 15)[0].clone())
    }

    /// A polynomial's value at the root, to about 75 digits, and exactly if it is 0.
    pub fn value_of(&mut self, coefficients: &[Rational], work: &Work) -> Option<Precise> {
        const HALVINGS_AT_ONCE: usize = 90;
        while self.lo != self.hi && self.poly.sign_at(&self.lo, work)? == 0 {
            self.halve(work)?;
        }
        let shared = self.poly.gcd(&Univariate::cleared(coefficients), work)?;
        let [below, above] = [shared.sign_at(&self.lo, work)?, shared.sign_at(&self.hi, work)?];
        if above == 0 || below == -above {
            return Some(Precise::exact(Rational::ZERO));
        }
        loop {
            work.spend(coefficients.iter().map(|own| (4 + rational::bits(own) / 128).pow(2)).sum())?;
            let size = rational::abs(&self.lo).max(rational::abs(&self.hi));
            let mut value = Rational::ZERO;
            let mut height = Rational::ZERO;
            let mut steepness = Rational::ZERO;
            for coefficient in coefficients.iter().rev() {
                steepness = steepness * &size + &height;
                height = height * &size + rational::abs(coefficient);
                value = value * &self.hi + coefficient;
            }
            let error = steepness * (&self.hi - &self.lo);
            if &error * rational::power_of_ten(75) <= rational::abs(&value) {
                return if error.is_zero() {
                    Some(Precise::exact(value))
                } else {
                    Precise::between(&value - &error, value + error)
                };
            }
            (0..HALVINGS_AT_ONCE).try_for_each(|_| self.halve(work))?;
        }
    }

    /// The root, if it is rational. Its denominator then divides the leading coefficient.
    pub fn exactly(&self, work: &Work) -> Option<Rational> {
        let (mut root, lead) = (self.clone(), Rational::from(self.poly.leading().unsigned_abs()));
        while (&root.hi - &root.lo) * &lead >= Rational::ONE {
            root.halve(work)?;
        }
        let candidate = Rational::from((&root.hi * &lead).floor()) / lead;
        (candidate >= root.lo && root.poly.sign_at(&candidate, work)? == 0).then_some(candidate)
    }
}

fn isolate(poly: &Univariate, work: &Work) -> Option<Vec<Root>> {
    if let Some(root) = poly.linear_root() {
        return Some(vec![Root { poly: poly.clone(), lo: root.clone(), hi: root }]);
    }
    let chain = poly.remainders(&poly.derivative(), work)?;
    let changes = |x: Rational| {
        work.spend(8 + rational::bits(&x) / 32)?;
        let mut signs: Vec<i8> =
            chain.iter().map(|member| member.sign_at(&x, work)).collect::<Option<_>>()?;
        signs.retain(|&sign| sign != 0);
        signs.dedup();
        Some((x, signs.len()))
    };
    // Cauchy's bound.
    let bound = Rational::from(2).pow((poly.bits() + 2 - poly.leading().unsigned_abs().bit_len()) as isize);
    let (mut pending, mut roots) = (vec![(changes(-&bound)?, changes(bound)?)], Vec::new());
    while let Some((lo, hi)) = pending.pop() {
        match lo.1.checked_sub(hi.1)? {
            0 => {}
            1 => roots.push(Root { poly: poly.clone(), lo: lo.0, hi: hi.0 }),
            _ => {
                let middle = changes(middle(&lo.0, &hi.0))?;
                pending.extend([(lo, middle.clone()), (middle, hi)]);
            }
        }
    }
    Some(roots)
}

/// Square-free polynomials with no root in common. Each given one has all the roots of a member, or none.
fn coprime_basis(polys: &[Univariate], work: &Work) -> Option<Vec<Univariate>> {
    let mut basis: Vec<Univariate> = Vec::new();
    for poly in polys.iter().filter(|poly| poly.degree() > 0) {
        let mut rest = poly.without(&poly.gcd(&poly.derivative(), work)?, work)?;
        for member in std::mem::take(&mut basis) {
            let shared = member.gcd(&rest, work)?;
            if shared.degree() == 0 {
                basis.push(member);
            } else {
                rest = rest.without(&shared, work)?;
                basis.extend([member.without(&shared, work)?, shared]);
            }
        }
        basis.push(rest);
        basis.retain(|member| member.degree() > 0);
    }
    Some(basis)
}

/// The distinct real roots of all the polynomials, in rising order and in intervals that do not touch.
pub fn roots(polys: &[Univariate], work: &Work) -> Option<Vec<Root>> {
    let mut roots = Vec::new();
    for member in coprime_basis(polys, work)? {
        roots.extend(isolate(&member, work)?);
    }
    loop {
        work.spend(roots.len())?;
        roots.sort_by(|a, b| a.lo.cmp(&b.lo));
        let Some(k) = roots.windows(2).position(|pair| pair[0].hi >= pair[1].lo) else { return Some(roots) };
        roots[k].halve(work)?;
        roots[k + 1].halve(work)?;
    }
}

/// A short number strictly between two ends, either of which may be missing.
fn between(lo: Option<&Rational>, hi: Option<&Rational>) -> Rational {
    let beyond = |end: &Rational| Rational::from(rational::abs(end).ceil() * 2 + 1);
    match (lo, hi) {
        (Some(lo), Some(hi)) => {
            let middle = middle(lo, hi);
            let mut short =
                [1, 2, 4, 8, 15].into_iter().map(|digits| rational::neighbours(&middle, digits)[0].clone());
            short.find(|x| lo < x && x < hi).unwrap_or(middle)
        }
        (Some(lo), None) => beyond(lo),
        (None, Some(hi)) => -beyond(hi),
        (None, None) => Rational::ONE,
    }
}

/// The cells from left to right.
pub fn cells(polys: &[Univariate], work: &Work) -> Option<Vec<Cell>> {
    let (roots, mut cells) = (roots(polys, work)?, Vec::new());
    for k in 0..=roots.len() {
        work.spend(40)?;
        let sample = between(k.checked_sub(1).map(|k| &roots[k].hi), roots.get(k).map(|root| &root.lo));
        let signs: Vec<i8> = polys.iter().map(|poly| poly.sign_at(&sample, work)).collect::<Option<_>>()?;
        cells.push(Cell { place: Place::Between(sample), signs: signs.clone() });
        if let Some(root) = roots.get(k) {
            let at_root = |(poly, before): (&Univariate, i8)| {
                let [_, rest] = poly.divide(&root.poly, work)?;
                Some(if rest.leading().is_zero() { 0 } else { before })
            };
            let signs = polys.iter().zip(signs).map(at_root).collect::<Option<_>>()?;
            cells.push(Cell { place: Place::Root(root.clone()), signs });
        }
    }
    Some(cells)
}
