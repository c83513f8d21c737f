//! Follows an equilibrium as its system changes with one number.
//!
//! A step stands only if the tangents at both of its ends agree with the way that it went. Another branch has
//! another tangent, so this refuses a jump to one, even where two cross.

use super::newton::{Newton, Rates, sizes};
use nalgebra::{DMatrix, DVector};

const MAX_ATTEMPTS: usize = 400;
const MAX_CORRECTIONS: usize = 10;
/// The corrector has settled once its steps are this share of each state's size over the step.
const SETTLED: f64 = 1e-9;
/// A tangent is a difference over this share of the step.
const NUDGE: f64 = 1e-4;
/// Shorter steps, as a share of the way gone, leave no digits for that difference.
const SHORTEST: f64 = 1e-11;
const GROWTH: f64 = 2.5;
/// The share by which a state's two tangents may differ, and by which their mean may miss its change.
const BEND: f64 = 0.4;
const MISS: f64 = 0.05;
/// Changes below this share of a state are too small to tell branches apart.
const SLIGHT: f64 = 0.01;

/// One system of the family.
pub struct Member<R> {
    pub system: R,
    /// A state at which conserved sums have the values that the equilibrium must keep.
    pub level: Vec<f64>,
}

struct Path<'a, R> {
    family: &'a mut dyn FnMut(f64) -> Member<R>,
    has_sums: bool,
}

/// Whether a change, and those that the tangents at its ends foretell, are those of one smooth curve.
fn agree(change: f64, [first, last]: [f64; 2], slight: f64) -> bool {
    let size = first.abs().max(last.abs());
    (first - last).abs() <= BEND * size + slight
        && (change - 0.5 * (first + last)).abs() <= MISS * size + 0.1 * slight
}

/// The same for one state, whose curve may be smooth as it stands or in its logarithm.
fn is_smooth([from, to]: [f64; 2], moves: [f64; 2]) -> bool {
    let has_one_sign = from * to > 0.0;
    let slight = if has_one_sign { SLIGHT * from.abs().min(to.abs()) } else { 0.0 };
    from == 0.0
        || agree(to - from, moves, slight)
        || (has_one_sign && agree(libm::log(to / from), [moves[0] / from, moves[1] / to], SLIGHT))
}

impl<R: Rates> Path<'_, R> {
    fn directions(&self, member: &Member<R>, state: &[f64]) -> Option<DMatrix<f64>> {
        self.has_sums.then(|| Newton(&member.system).directions(&sizes(state))).flatten()
    }

    /// One step of Newton's method on a member, from a state that is first brought to its level.
    fn corrected(
        &self,
        member: &Member<R>,
        state: &[f64],
        directions: Option<&DMatrix<f64>>,
    ) -> Option<Vec<f64>> {
        let mut state = DVector::from_column_slice(state);
        if let Some(directions) = directions {
            // Each state takes its part of the shift in proportion to its size.
            let sums = (DMatrix::identity(state.len(), state.len())
                - directions * directions.clone().pseudo_inverse(0.0).ok()?)
            .transpose();
            let weighted = &sums * DMatrix::from_diagonal(&state.abs());
            let gap = &sums * (DVector::from_column_slice(&member.level) - &state);
            let least = 1e-12 * weighted.amax();
            state += (weighted.pseudo_inverse(least).ok()? * gap).component_mul(&state.abs());
        }
        let newton = Newton(&member.system);
        let step = newton.step(state.as_slice(), &newton.rates(state.as_slice()), directions)?;
        Some((state - step).data.into())
    }

    /// How far each state would move over `step`, by the tangent on that side of `place`.
    fn moves(&mut self, place: f64, state: &[f64], step: f64) -> Option<Vec<f64>> {
        let member = (self.family)(place + NUDGE * step);
        let nudged = self.corrected(&member, state, self.directions(&member, state).as_ref())?;
        Some(nudged.iter().zip(state).map(|(nudged, own)| (nudged - own) / NUDGE).collect())
    }

    fn settle(&mut self, place: f64, mut state: Vec<f64>) -> Option<Vec<f64>> {
        let member = (self.family)(place);
        let directions = self.directions(&member, &state);
        for _ in 0..MAX_CORRECTIONS {
            let next = self.corrected(&member, &state, directions.as_ref())?;
            if next.iter().zip(&state).all(|(next, last)| (next - last).abs() <= SETTLED * next.abs()) {
                return self.corrected(&member, &next, directions.as_ref());
            }
            state = next;
        }
        None
    }

    /// The equilibrium at `to`, if it continues the one at `from`.
    fn advance(&mut self, state: &[f64], [from, to]: [f64; 2], by_ratios: bool) -> Option<Vec<f64>> {
        let first = self.moves(from, state, to - from)?;
        let predict = |(&value, &change): (&f64, &f64)| match by_ratios && value != 0.0 {
            true => value * libm::exp(change / value),
            false => value + change,
        };
        let next = self.settle(to, state.iter().zip(&first).map(predict).collect())?;
        let back = self.moves(to, &next, from - to)?;
        (0..state.len()).all(|k| is_smooth([state[k], next[k]], [first[k], -back[k]])).then_some(next)
    }
}

/// The equilibrium at `to` on the branch through `start` at `from`. On failure, the place where it was lost.
pub fn follow<R: Rates>(
    family: &mut dyn FnMut(f64) -> Member<R>,
    start: Vec<f64>,
    from: f64,
    to: f64,
) -> Result<Vec<f64>, f64> {
    let has_sums = Newton(&family(from).system).directions(&sizes(&start)).is_some();
    let mut path = Path { family, has_sums };
    let mut state = start;
    let mut place = from;
    let mut step = to - from;
    let mut by_ratios = true;
    for _ in 0..MAX_ATTEMPTS {
        let end = (place + step).min(to);
        match path.advance(&state, [place, end], by_ratios) {
            Some(next) if end == to => return Ok(next),
            Some(next) => {
                step = GROWTH * (end - place);
                (state, place) = (next, end);
            }
            // A state that crosses 0 is foretold better by equal steps, and one that dwindles by equal ratios.
            None => {
                step = (end - place) / GROWTH;
                by_ratios = !by_ratios;
            }
        }
        if step < SHORTEST * place.abs() {
            break;
        }
    }
    Err(place)
}
