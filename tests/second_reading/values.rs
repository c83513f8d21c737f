//! A random formula has the value that the naive reading gives it.

use super::chapter::{Chapter, Item};
use super::generate::Generator;
use super::reading::{GRID, Reading, Steps};
use super::tally::{Tally, seeds};
use super::tree::Tree;

/// As many as fit in a few seconds.
const CHAPTERS: u64 = 20;
const FORMULAS_PER_CHAPTER: usize = 25;
/// No step is a multiple of its fellow, so that the two readings do not make the same error.
const COARSE: Steps = Steps { difference: 1e-3, solution: GRID / 5.0, integral: GRID / 2.0, guess: 1.5 };
pub const FINE: Steps = Steps { difference: 4e-4, solution: GRID / 8.0, integral: GRID / 3.0, guess: 1.0 };
/// How well the two readings must agree, as a share of 1 + |value|.
const AGREEMENT: f64 = 2e-6;
/// What the claims allow, as the same share. It is far above the readings' error and far below a misreading.
const MARGIN: f64 = 1e-4;
/// Both are a little below what is reached, so that a reading or a product that gives up more often fails.
const LEAST_SHARE_KEPT: f64 = 0.6;
const LEAST_SHARE_DECIDED: f64 = 0.75;

fn trusted_value(chapter: &Chapter, item: &Item, formula: &Tree) -> Option<f64> {
    let fine = Reading::new(chapter, item, FINE).value(formula)?;
    let coarse = Reading::new(chapter, item, COARSE).value(formula)?;
    ((fine - coarse).abs() < AGREEMENT * (1.0 + fine.abs())).then_some(fine)
}

#[test]
fn a_formula_has_the_value_of_the_naive_reading() {
    let mut tally = Tally::default();
    for seed in seeds(CHAPTERS) {
        let mut generator = Generator::new(seed);
        let chapter = generator.chapter();
        let mut known = Vec::new();
        for case in 0..FORMULAS_PER_CHAPTER {
            let (item, formula) = (generator.item(), generator.formula());
            let Some(value) = trusted_value(&chapter, &item, &formula) else {
                tally.discarded += 1;
                continue;
            };
            tally.kept += 1;
            let margin = MARGIN * (1.0 + value.abs());
            let (low, high) = (value - margin, value + margin);
            let (relation, miss) = [(">", high), ("<=", low), ("==", high)][case % 3];
            known.push((item.claim(&format!("abs({formula} - ({value:.9})) < {margin:.9}")), true));
            known.push((item.claim(&format!("{formula} {relation} {miss:.9}")), false));
        }
        tally.compare(seed, &chapter, known);
    }
    tally.agrees(LEAST_SHARE_KEPT, LEAST_SHARE_DECIDED);
}
