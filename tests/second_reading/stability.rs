//! A point is `stable` if the solutions that start beside it come back, and `unstable` if one of them leaves.

use super::chapter::{Chapter, Definition, Item, Point};
use super::dice::Dice;
use super::numerics::{grunwald_letnikov, runge_kutta};
use super::reading::Reading;
use super::tally::{Tally, seeds};
use super::tree::{Formulas, Name, Tree, Tree::Number};
use super::values::FINE;

const STATES: [Name; 4] = ["S", "I", "R", "V"];
/// As many as fit in a second or two.
const MODELS: u64 = 16;
const ITEMS_PER_MODEL: usize = 4;
/// So small that the solution is linear in it, even after it has grown by `GROWN`.
const PUSH: f64 = 1e-7;
/// More than these small systems grow on their way back to a stable point.
const GROWN: f64 = 300.0;
/// A mode that does not decay keeps at least 1/4 of the push along one of four axes.
const SHRUNK: f64 = 0.1;
/// Long enough for a growth rate of 0.15 to reach `GROWN`.
const HORIZON: f64 = 40.0;
/// A fate counts only if both steps give it.
const RUNGE_KUTTA_STEPS: [f64; 2] = [0.2, 0.125];
/// Shorter, since that scheme is of the first order.
const FRACTIONAL_STEPS: [f64; 2] = [0.05, 0.025];
/// Both are a little below what is reached, so that a reading or a product that gives up more often fails.
const LEAST_SHARE_KEPT: f64 = 0.4;
const LEAST_SHARE_DECIDED: f64 = 0.9;

/// Every term is a multiple of a state's distance from `Known`, which is thus an equilibrium for all parameters.
fn model(dice: &mut Dice) -> Chapter {
    let states = &STATES[..2 + dice.below(STATES.len() - 1)];
    let coordinate =
        |state: &Name| (*state, Number(dice.hundredths(50, 100)) + Number(0.05) * Tree::Name("a"));
    let known: Formulas = states.iter().map(coordinate).collect();
    let distance = |index: usize| Tree::Name(states[index]) - known[index].1.clone();
    let mut equations = Vec::new();
    for (row, state) in states.iter().enumerate() {
        let mut rate = Tree::Name("growth") * distance(row);
        for column in 0..states.len() {
            // Opposite signs across the diagonal make spirals, whose stability depends on the order.
            let size = dice.hundredths(-30, 100) * if column < row { -1.0 } else { 1.0 };
            let other = Tree::Name(dice.pick(states));
            let term = match dice.below(5) {
                0 => distance(column) * other,
                1 => Tree::Function("sin", vec![distance(column) * Tree::Name("a")]),
                2 => distance(column) / (Tree::Name("a") + other.squared()),
                3 => distance(column) * Tree::Function("max", vec![other, Number(0.777)]),
                _ => distance(column),
            };
            rate = rate + Number(size) * term;
        }
        equations.push((*state, rate));
    }
    let growth = Tree::Name("b") - Number(1.0);
    Chapter {
        parameters: ["a", "b", "q"].map(|parameter| (parameter, Number(1.0))).into(),
        equations,
        order: Some(Tree::Name("q")),
        initial: known.clone(),
        points: [("Known", false), ("Found", true)]
            .map(|(name, near)| Point { name, near, coordinates: known.clone() })
            .into(),
        model_definitions: vec![Definition { name: "growth", arguments: Vec::new(), body: growth }],
        chapter_definitions: Vec::new(),
    }
}

/// Whether a push along each axis dies away. `None` if none has left, and not all have come back.
fn comes_back(reading: &Reading, point: &[f64], order: f64, step: f64) -> Option<bool> {
    let mut all_shrank = true;
    for axis in 0..point.len() {
        let mut start = point.to_vec();
        start[axis] += PUSH;
        let path: Box<dyn Iterator<Item = Option<Vec<f64>>>> = if order == 1.0 {
            Box::new(std::iter::repeat_with(move || {
                start = runge_kutta(start.clone(), step, step, |_, states| reading.rates_at(states))?;
                Some(start.clone())
            }))
        } else {
            Box::new(grunwald_letnikov(start, order, step, |states| reading.rates_at(states)))
        };
        let count = (HORIZON / step) as usize;
        for (index, states) in path.take(count).enumerate() {
            let size =
                states?.iter().zip(point).map(|(at, rest)| (at - rest).abs() / PUSH).fold(0.0, f64::max);
            if size > GROWN {
                return Some(false);
            }
            all_shrank &= index < count / 2 || size < SHRUNK;
        }
    }
    all_shrank.then_some(true)
}

fn trusted_stability(chapter: &Chapter, item: &Item) -> Option<bool> {
    let reading = Reading::new(chapter, item, FINE);
    let coordinates =
        chapter.equations.iter().map(|(state, _)| reading.value(&Tree::Coordinate("Known", state)));
    let point: Vec<f64> = coordinates.collect::<Option<_>>()?;
    let order = reading.value(&Tree::Name("q"))?;
    let [coarse, fine] = if order == 1.0 { RUNGE_KUTTA_STEPS } else { FRACTIONAL_STEPS };
    let stable = comes_back(&reading, &point, order, coarse)?;
    (comes_back(&reading, &point, order, fine)? == stable).then_some(stable)
}

fn stability_is_that_of_perturbed_solutions(orders: &[f64]) {
    let mut tally = Tally::default();
    let mut fates = Vec::new();
    for seed in seeds(MODELS) {
        let mut dice = Dice(seed);
        let chapter = model(&mut dice);
        let mut known = Vec::new();
        for _ in 0..ITEMS_PER_MODEL {
            let values =
                [("a", dice.hundredths(50, 150)), ("b", dice.hundredths(-30, 120)), ("q", dice.pick(orders))];
            let values = values.map(|(name, value)| (name, Number(value)));
            let (for_all, with) = values.into_iter().partition(|_| dice.one_in(4));
            let item = Item { with, for_all };
            let Some(stable) = trusted_stability(&chapter, &item) else {
                tally.discarded += 1;
                continue;
            };
            tally.kept += 1;
            fates.push(stable);
            for point in &chapter.points {
                known.push((item.claim(&format!("stable({})", point.name)), stable));
                known.push((item.claim(&format!("unstable({})", point.name)), !stable));
            }
        }
        if !known.is_empty() {
            tally.compare(seed, &chapter, known);
        }
    }
    tally.agrees(LEAST_SHARE_KEPT, LEAST_SHARE_DECIDED);
    assert!(fates.contains(&true) && fates.contains(&false), "every point had the same fate");
}

#[test]
fn stability_at_order_one_is_that_of_perturbed_solutions() {
    stability_is_that_of_perturbed_solutions(&[1.0]);
}

#[test]
fn stability_at_a_fractional_order_is_that_of_perturbed_solutions() {
    stability_is_that_of_perturbed_solutions(&[0.6, 0.7, 0.85]);
}
