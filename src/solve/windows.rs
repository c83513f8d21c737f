//! Switches that depend on the states, such as `if(I > capacity, …)`.
//!
//! The step control notices a switch that is thrown once in a step. One that is thrown and thrown back can pass
//! unseen, so the solution is searched for such windows, and solved again with a step that ends inside each.

use super::Problem;
use super::trajectory::Trajectory;
use crate::numeric::minimise::{dips, refine};
use crate::numeric::spaced;
use crate::program::system::Piece;

const PARTS: usize = 12;
/// Crossings closer together than this share of the step are one switch, written twice.
const SAME: f64 = 1e-9;

/// Where a function of the place in a step changes sign.
fn crossings(mut gap: impl FnMut(f64) -> f64) -> Vec<f64> {
    let mut places: Vec<f64> = spaced(0.0, 1.0, PARTS).collect();
    let values: Vec<f64> = places.iter().map(|&s| gap(s)).collect();
    let sizes: Vec<f64> = values.iter().map(|value| value.abs()).collect();
    // Between two places of one sign, a dip may reach across zero.
    let is_deep =
        |&best: &usize| sizes[best.saturating_sub(1)..].iter().take(3).any(|size| *size > 1.2 * sizes[best]);
    let bottoms: Vec<f64> = dips(&sizes, 2)
        .into_iter()
        .filter(is_deep)
        .map(|best| refine(&places, &sizes, best, 30, |s| values[best].signum() * gap(s)))
        .collect();
    places.extend(bottoms);
    places.sort_by(f64::total_cmp);
    let signed: Vec<(f64, f64)> = places.into_iter().map(|s| (s, gap(s))).collect();
    let locate = |pair: &[(f64, f64)]| {
        let halve = |[from, to]: [f64; 2], _| match 0.5 * (from + to) {
            middle if (gap(middle) > 0.0) == (pair[0].1 > 0.0) => [middle, to],
            middle => [from, middle],
        };
        (0..40).fold([pair[0].0, pair[1].0], halve)[0]
    };
    signed.windows(2).filter(|pair| (pair[0].1 > 0.0) != (pair[1].1 > 0.0)).map(locate).collect()
}

/// A time inside each window that lies wholly within a step, in rising order.
pub fn passed_over(problem: &Problem, trajectory: &Trajectory) -> Vec<f64> {
    let switches = &problem.field.switches;
    if switches.outputs() == 0 {
        return Vec::new();
    }
    let (mut machine, mut state) = (switches.machine::<f64>(problem.constants), problem.initial.clone());
    let mut found = Vec::new();
    for (index, segment) in trajectory.segments.iter().enumerate() {
        let time = |s: f64| segment.end - (1.0 - s) * segment.width;
        // A gap that is within the states' errors of zero changes sign by chance.
        let mut gap = |switch: usize, s: f64, shift: f64| {
            for (k, value) in state.iter_mut().enumerate() {
                *value = trajectory.value(k, (index, s)) + shift * trajectory.error(k, index);
            }
            machine.run(time(s), &state).output(switch)
        };
        let mut thrown = Vec::new();
        for switch in (0..switches.outputs()).filter(|_| segment.width > 1e-6 * segment.end) {
            thrown.extend(crossings(|s| gap(switch, s, 0.0)).into_iter().map(|s| (s, switch)));
        }
        thrown.sort_by(|a, b| a.0.total_cmp(&b.0));
        for pair in thrown.windows(2).filter(|pair| pair[1].0 - pair[0].0 > SAME) {
            let middle = 0.5 * (pair[0].0 + pair[1].0);
            let is_clear =
                |&(_, switch): &(f64, usize)| gap(switch, middle, 1.0) * gap(switch, middle, -1.0) > 0.0;
            found.extend(pair.iter().all(is_clear).then(|| time(middle)));
        }
    }
    found
}

/// The pieces, cut at times that are in rising order.
pub fn cut(pieces: &[Piece], times: &[f64]) -> Vec<Piece> {
    let mut parts = Vec::new();
    for &whole in pieces {
        let mut rest = whole;
        for &time in times.iter().filter(|&&time| whole.start < time && time < whole.end) {
            parts.push(Piece { end: time, ..rest });
            rest = Piece { start: time, starts_at_jump: false, ..rest };
        }
        parts.push(rest);
    }
    parts
}
