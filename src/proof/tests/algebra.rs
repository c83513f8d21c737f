//! The algebra, against products whose factors and roots are known by construction.

use crate::algebra::line::{self, Place};
use crate::algebra::{Fraction, Poly, SYMBOLS, Work, matrix};
use crate::numeric::Rational;
use crate::numeric::rational::{ratio, sign};
use crate::proof::kernel::Signs;
use crate::testing::seeded;
use proptest::collection::vec;
use proptest::prelude::*;

fn work() -> Work {
    Work::new(usize::MAX / 2)
}

fn poly() -> impl Strategy<Value = Poly> {
    let term = |(powers, value): ([u8; 3], i32)| {
        (std::array::from_fn(|k| *powers.get(k).unwrap_or(&0)), value.into())
    };
    vec(([0..3u8, 0..3, 0..2], -5..6).prop_map(term), 1..5).prop_map(Poly::new)
}

#[test]
fn signs_combine_as_numbers_do() {
    let members = |set: u8| (-2..=2i8).filter(move |x| set >> (x.signum() + 1) & 1 == 1);
    let signs = |numbers: &mut dyn Iterator<Item = i8>| {
        numbers.map(|x| Signs::of(x.signum())).fold(Signs::NONE, Signs::or)
    };
    for (a, b) in (1..8).flat_map(|a| (1..8).map(move |b| (a, b))) {
        let pairs = || members(a).flat_map(|x| members(b).map(move |y| (x, y)));
        let (left, right) = (signs(&mut members(a)), signs(&mut members(b)));
        assert_eq!(left.plus(right), signs(&mut pairs().map(|(x, y)| x + y)));
        assert_eq!(left.times(right), signs(&mut pairs().map(|(x, y)| x * y)));
        assert_eq!(left.pow(2), signs(&mut members(a).map(|x| x * x)));
    }
}

#[test]
fn factoring_and_substitution_keep_values() {
    seeded(300, ([poly(), poly(), poly()], [1..50i64, -50..50, 1..50]), |([a, b, c], place)| {
        let (work, mut point) = (work(), vec![Rational::ZERO; SYMBOLS]);
        point.iter_mut().zip(place).for_each(|(value, top)| *value = ratio(top, 7));
        let product = a.times(&b, &work).unwrap().times(&b, &work).unwrap();
        let factored = Fraction::from(&product).factored(&work).unwrap();
        let value = |point: &[Rational]| a.at(point, &work).unwrap() * b.at(point, &work).unwrap().pow(2);
        assert_eq!(factored.at(&point, &work), Some(value(&point)));
        let substituted = factored.substitute(0, &(&c).into(), &work).unwrap().at(&point, &work);
        point[0] = c.at(&point, &work).unwrap();
        assert_eq!(substituted, Some(value(&point)));
    });
}

#[test]
fn cells_hold_each_root_once_with_the_right_signs() {
    seeded(200, [vec((-9..9i64, 1..4u64), 0..5), vec((-9..9i64, 1..4u64), 1..4)], |lists| {
        let (work, x) = (work(), Fraction::symbol(0));
        let lists =
            lists.map(|list| list.into_iter().map(|(top, bottom)| ratio(top, bottom)).collect::<Vec<_>>());
        let with_roots = |roots: &Vec<Rational>| {
            let factors = roots.iter().map(|root| x.minus(&Fraction::number(root.clone()), &work).unwrap());
            let [poly, _] =
                factors.fold(Fraction::number(1), |all, factor| all.times(&factor)).expanded(&work).unwrap();
            poly.along(&[], Some(0), &work).unwrap().0
        };
        let (mut expected, mut found) = (lists.concat(), Vec::new());
        expected.sort();
        expected.dedup();
        for cell in line::cells(&lists.each_ref().map(with_roots), &work).unwrap() {
            let place = match cell.place {
                Place::Between(place) => place,
                Place::Root(root) => found.push_mut(root.exactly(&work).unwrap()).clone(),
            };
            assert_eq!(
                cell.signs,
                lists.each_ref().map(|roots| roots.iter().map(|root| sign(&(&place - root))).product::<i8>())
            );
        }
        assert_eq!(found, expected);
    });
}

#[test]
fn a_determinant_is_that_of_vandermonde() {
    let (work, x) = (work(), Fraction::symbol);
    let entries: Vec<Fraction> = (0..16).map(|k| x(k / 4).pow(k as i64 % 4).unwrap()).collect();
    let gaps =
        (0..4).flat_map(|j| (0..j).map(move |i| (i, j))).map(|(i, j)| x(j).minus(&x(i), &work).unwrap());
    let expected = gaps.fold(Fraction::number(1), |all, gap| all.times(&gap));
    assert_eq!(matrix::determinant(&entries, &work).unwrap().factored(&work), Some(expected));
}
