//! Every real solution of a system of polynomial equations with whole coefficients.
//!
//! A Gröbner basis makes each unknown a polynomial in one linear form, and gives that form an equation of its own.
//! Sturm's theorem finds the roots of that equation.

use super::groebner::{Basis, Graded, Powers, UNKNOWNS};
use super::line::{self, Root};
use super::linear::Span;
use super::{Poly, Symbol, Univariate, Work};
use crate::numeric::Rational;
use crate::numeric::precise::Precise;
use dashu_int::IBig;

/// Counted with the complex ones, and with their multiplicities.
const MOST_SOLUTIONS: usize = 64;
/// A form fails only if two solutions give it one value.
const FORMS_TRIED: usize = 3;

pub enum Solutions {
    /// A coordinate that is 0 is exactly so.
    Finite(Vec<Vec<Precise>>),
    /// The complex solutions are not isolated, and these unknowns may move along them.
    Infinite(Vec<Symbol>),
}

/// The polynomials, where those that differ by a combination of the equations count as equal.
struct Quotient<'a> {
    basis: Basis,
    /// The monomials that no lead divides.
    monomials: Vec<Powers>,
    work: &'a Work,
}

impl<'a> Quotient<'a> {
    fn new(basis: Basis, unknowns: usize, work: &'a Work) -> Option<Self> {
        let mut monomials = Vec::new();
        let mut pending = vec![Powers::default()];
        while let Some(next) = pending.pop() {
            if !monomials.contains(&next) && !basis.0.iter().any(|member| member.lead().divides(next)) {
                (monomials.len() < MOST_SOLUTIONS).then_some(())?;
                monomials.push(next);
                pending.extend((0..unknowns).map(|k| next.times(Powers::of(k))));
            }
        }
        Some(Self { basis, monomials, work })
    }

    fn vector(&self, poly: &Graded, scale: &Rational) -> Vec<Rational> {
        let entry =
            |monomial: &Powers| poly.0.iter().find(|term| term.0 == *monomial).map(|term| scale * &term.1);
        self.monomials.iter().map(|monomial| entry(monomial).unwrap_or_default()).collect()
    }

    /// The span of a form's powers, and the least polynomial of which the form is a root.
    fn powers_of(&self, form: &Graded) -> Option<(Span, Univariate)> {
        let mut span = Span::default();
        let mut power = Graded(vec![(Powers::default(), IBig::ONE)]);
        let mut scale = Rational::ONE;
        loop {
            let bits = crate::numeric::rational::bits(&scale);
            self.work.spend(self.monomials.len().pow(2) * (4 + bits / 128).pow(2))?;
            if let Some(lower) = span.express_or_add(self.vector(&power, &scale)) {
                let coefficients: Vec<Rational> =
                    lower.into_iter().map(|own| -own).chain([Rational::ONE]).collect();
                return Some((span, Univariate::cleared(&coefficients)));
            }
            let product = form.0.iter().flat_map(|(powers, value)| power.shifted(*powers, value)).collect();
            let (next, factor) = self.basis.remainder(Graded::new(product), self.work)?;
            power = next;
            scale *= factor;
        }
    }

    /// The same solutions, each counted once.
    fn without_multiplicities(self, unknowns: usize) -> Option<Self> {
        let mut equations = self.basis.0.clone();
        for unknown in 0..unknowns {
            let least = self.powers_of(&Graded(vec![(Powers::of(unknown), IBig::ONE)]))?.1;
            let simple = least.without(&least.gcd(&least.derivative(), self.work)?, self.work)?;
            let monomial = |power: u8| Powers(Powers::of(unknown).0.map(|own| own * power));
            equations.push(Graded::new(
                (0..)
                    .zip(simple.coefficients())
                    .map(|(power, value)| (monomial(power), value.clone()))
                    .collect(),
            ));
        }
        Self::new(Basis::new(equations, self.work)?, unknowns, self.work)
    }

    /// `None` also if the form's powers do not span the quotient.
    fn solve_by(&self, form: &Graded, unknowns: usize) -> Option<Vec<Vec<Precise>>> {
        let (mut span, equation) = self.powers_of(form)?;
        (span.dimension() == self.monomials.len()).then_some(())?;
        let in_the_form = |unknown: usize| {
            let (poly, scale) =
                self.basis.remainder(Graded(vec![(Powers::of(unknown), IBig::ONE)]), self.work)?;
            span.express_or_add(self.vector(&poly, &scale))
        };
        let coordinates: Vec<Vec<Rational>> = (0..unknowns).map(in_the_form).collect::<Option<_>>()?;
        let place = |mut root: Root| coordinates.iter().map(|own| root.value_of(own, self.work)).collect();
        line::roots(&[equation], self.work)?.into_iter().map(place).collect()
    }
}

/// The unknowns are the first symbols. `None` if the system is too large.
pub fn solve(equations: &[Poly], unknowns: usize, work: &Work) -> Option<Solutions> {
    (unknowns <= UNKNOWNS).then_some(())?;
    let basis = Basis::new(equations.iter().map(Graded::of).collect::<Option<_>>()?, work)?;
    let is_free =
        |&k: &usize| basis.0.iter().all(|member| usize::from(member.lead().0[k]) < member.lead().degree());
    let free: Vec<Symbol> = (0..unknowns).filter(is_free).collect();
    if !free.is_empty() {
        return Some(Solutions::Infinite(free));
    }
    let mut quotient = Quotient::new(basis, unknowns, work)?;
    if quotient.monomials.is_empty() {
        return Some(Solutions::Finite(Vec::new()));
    }
    for attempt in 1..=FORMS_TRIED {
        let form =
            Graded::new((0..unknowns).map(|k| (Powers::of(k), IBig::from(k + 2).pow(attempt) + 1)).collect());
        match quotient.solve_by(&form, unknowns) {
            Some(points) => return Some(Solutions::Finite(points)),
            None if attempt == 1 => quotient = quotient.without_multiplicities(unknowns)?,
            None => {}
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Terms as coefficient, power of x and power of y.
    fn solved(equations: &[&[(i32, u8, u8)]]) -> Solutions {
        let term =
            |&(value, x, y): &(i32, u8, u8)| (std::array::from_fn(|k| [x, y, 0][k.min(2)]), value.into());
        let polys: Vec<Poly> =
            equations.iter().map(|terms| Poly::new(terms.iter().map(term).collect())).collect();
        solve(&polys, 2, &Work::new(1_000_000)).unwrap()
    }

    fn points(equations: &[&[(i32, u8, u8)]]) -> Vec<[f64; 2]> {
        let Solutions::Finite(points) = solved(equations) else { panic!("the solutions are not isolated") };
        points.iter().map(|point| [0, 1].map(|k| (point[k].enclosure().mid() * 1e9).round() / 1e9)).collect()
    }

    #[test]
    fn a_line_meets_a_circle_twice_once_or_never() {
        let circle: &[_] = &[(1, 2, 0), (1, 0, 2), (-25, 0, 0)];
        assert_eq!(points(&[circle, &[(1, 0, 1), (-3, 0, 0)]]), [[-4.0, 3.0], [4.0, 3.0]]);
        assert_eq!(points(&[circle, &[(1, 0, 1), (-5, 0, 0)]]), [[0.0, 5.0]]);
        assert!(points(&[circle, &[(1, 0, 1), (-6, 0, 0)]]).is_empty());
    }

    #[test]
    fn a_multiple_point_counts_once_and_a_curve_is_told_apart() {
        assert_eq!(points(&[&[(1, 2, 0)], &[(1, 0, 2)]]), [[0.0, 0.0]]);
        assert!(matches!(solved(&[&[(1, 1, 1)]]), Solutions::Infinite(_)));
    }
}
