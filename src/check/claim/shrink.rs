//! Shrinks a point to short numbers, keeping what was seen there.

use super::judge::{Judge, Judgement};
use super::point::Point;
use super::sampler::Sampler;
use crate::numeric::{Rational, rational};

/// The significant digits of a number, and how far its size is from 1. A fraction is longer than any decimal.
fn length(x: &Rational) -> (usize, u32) {
    let float = rational::to_float(x);
    if x.is_zero() || !rational::is_plain_decimal(x) {
        return if x.is_zero() { (0, 0) } else { (20 + rational::bits(x), 0) };
    }
    let digits = format!("{:e}", float.abs())
        .bytes()
        .take_while(|&byte| byte != b'e')
        .filter(u8::is_ascii_digit)
        .count();
    let distance = libm::log10(float.abs()).abs();
    (digits + (distance / 3.0) as usize, (distance * 10.0) as u32)
}

/// Shorter numbers that might serve in place of `x`, the shortest first.
fn candidates(x: &Rational, typical: Option<f64>) -> Vec<Rational> {
    let (sign, exponent) =
        (Rational::from(rational::sign(x)), libm::log10(rational::to_float(x).abs()).clamp(-400.0, 400.0));
    let mut found: Vec<Rational> = [0.0, 0.25, 0.5, 0.75]
        .map(|share| &sign * rational::power_of_ten((share * exponent) as isize))
        .into();
    found.extend(
        [Rational::ZERO, &sign * rational::ratio(1, 2)]
            .into_iter()
            .chain(typical.map(rational::shortest_decimal)),
    );
    found.extend((1..=17).chain([22, 30, 45, 70]).flat_map(|digits| rational::neighbours(x, digits)));
    let own = length(x);
    let mut found: Vec<_> = found
        .into_iter()
        .map(|candidate| (length(&candidate), candidate))
        .filter(|(length, _)| *length < own)
        .collect();
    found.sort_by_key(|(length, _)| length.0);
    found.dedup();
    found.into_iter().map(|(_, candidate)| candidate).collect()
}

pub fn shrink(
    sampler: &Sampler,
    judge: &mut Judge,
    mut point: Point,
    keeps: impl Fn(&Judgement) -> bool,
) -> Point {
    let mut accept = |mut trial: Point, point: &mut Point| {
        sampler.repair(judge, &mut trial);
        let is_kept = trial != *point && judge.work() < super::MAX_WORK / 10 && keeps(&judge.examine(&trial));
        if is_kept {
            *point = trial;
        }
        is_kept
    };
    for _ in 0..3 {
        let before = point.clone();
        // A formula such as `sqrt(2)` is short already.
        for k in (0..before.len()).filter(|&k| before[k].formula.is_none()) {
            for candidate in candidates(&point[k].value, sampler.variables[k].typical) {
                let mut trial = point.clone();
                trial[k] = candidate.into();
                if accept(trial, &mut point) {
                    break;
                }
            }
        }
        if point == before {
            break;
        }
    }
    point
}
