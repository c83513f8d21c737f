//! Textbook methods with fixed steps. Each gives up as soon as the function that it is given does.

/// Keeps a stage inside its own step, so that a switch at a node is seen from the correct side.
const INSIDE: f64 = 1e-12;
/// Newton's method doubles its digits at each step, so a start that needs more steps than these is lost.
const NEWTON_STEPS: usize = 12;
/// Near rounding, since difference quotients are taken of the root.
const NEWTON_RESIDUAL: f64 = 1e-14;
/// The step of Newton's difference quotients. It affects the speed, and not the root.
const NEWTON_PROBE: f64 = 1e-7;

pub fn moved(from: &[f64], by: f64, along: &[f64]) -> Vec<f64> {
    from.iter().zip(along).map(|(from, along)| from + by * along).collect()
}

/// The interval, cut at the multiples of `step`.
fn pieces(from: f64, to: f64, step: f64) -> impl Iterator<Item = (f64, f64)> {
    let cells = (from / step).floor() as i32..(to / step).ceil() as i32;
    cells.map(move |cell| (from.max(f64::from(cell) * step), to.min(f64::from(cell + 1) * step)))
}

pub fn central_difference(step: f64, at_offset: impl Fn(f64) -> Option<f64>) -> Option<f64> {
    Some((at_offset(step)? - at_offset(-step)?) / (2.0 * step))
}

/// Gauss's rule of three nodes on each piece.
pub fn integral(from: f64, to: f64, step: f64, integrand: impl Fn(f64) -> Option<f64>) -> Option<f64> {
    let outer = 0.6_f64.sqrt();
    let mut total = 0.0;
    for (left, right) in pieces(from.min(to), from.max(to), step) {
        let half = (right - left) / 2.0;
        for (node, weight) in [(-outer, 5.0 / 9.0), (0.0, 8.0 / 9.0), (outer, 5.0 / 9.0)] {
            total += half * weight * integrand(left + half + half * node)?;
        }
    }
    Some(if from <= to { total } else { -total })
}

/// The classical Runge–Kutta method, from time 0 to `end`.
pub fn runge_kutta(
    mut state: Vec<f64>,
    end: f64,
    step: f64,
    rates: impl Fn(f64, &[f64]) -> Option<Vec<f64>>,
) -> Option<Vec<f64>> {
    for (left, right) in pieces(0.0, end, step) {
        let half = (right - left) / 2.0;
        let first = rates(left + INSIDE, &state)?;
        let second = rates(left + half, &moved(&state, half, &first))?;
        let third = rates(left + half, &moved(&state, half, &second))?;
        let fourth = rates(right - INSIDE, &moved(&state, 2.0 * half, &third))?;
        for (weight, slope) in [(1.0, first), (2.0, second), (2.0, third), (1.0, fourth)] {
            state = moved(&state, weight * half / 3.0, &slope);
        }
    }
    Some(state)
}

/// The explicit Grünwald–Letnikov scheme for a Caputo order below 1. It yields the state after each step.
pub fn grunwald_letnikov(
    start: Vec<f64>,
    order: f64,
    step: f64,
    rates: impl Fn(&[f64]) -> Option<Vec<f64>>,
) -> impl Iterator<Item = Option<Vec<f64>>> {
    let mut state = start.clone();
    let mut weights = vec![order];
    let mut changes = vec![Vec::new(); start.len()];
    std::iter::repeat_with(move || {
        for (index, rate) in rates(&state)?.into_iter().enumerate() {
            let past = changes[index].iter().rev().zip(&weights);
            let change = step.powf(order) * rate + past.map(|(change, weight)| change * weight).sum::<f64>();
            changes[index].push(change);
            state[index] = start[index] + change;
        }
        weights.push(weights.last()? * (1.0 - (1.0 + order) / (weights.len() + 1) as f64));
        Some(state.clone())
    })
}

/// Newton's method in two unknowns.
pub fn newton(mut at: Vec<f64>, residuals: impl Fn(&[f64]) -> Option<Vec<f64>>) -> Option<Vec<f64>> {
    for _ in 0..NEWTON_STEPS {
        let here = residuals(&at)?;
        let column = |axis: [f64; 2]| Some(moved(&residuals(&moved(&at, NEWTON_PROBE, &axis))?, -1.0, &here));
        let (left, right) = (column([1.0, 0.0])?, column([0.0, 1.0])?);
        let cross = |one: &[f64], other: &[f64]| one[0] * other[1] - one[1] * other[0];
        at = moved(&at, -NEWTON_PROBE / cross(&left, &right), &[cross(&here, &right), cross(&left, &here)]);
        if here.iter().all(|residual| residual.abs() < NEWTON_RESIDUAL) {
            return Some(at);
        }
    }
    None
}
