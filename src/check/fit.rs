//! Fits a model to a data set, and says how far the result can be trusted.

use super::findings::{FitFinding, FittedValue};
use crate::chapter::FitProblem;
use crate::evaluate::{Cache, Context, Effort, Evaluator, Outcome};
use crate::numeric::least_squares::Search;
use crate::numeric::seeded::unit_points;
use crate::numeric::{Interval, short};
use crate::program::DataSet;
use crate::solve::Care;

const STARTS_PER_VALUE: usize = 12;
const FINER_SEARCHES: usize = 2;
/// A fit is poor if it leaves this share of the data's variance.
const POOR: f64 = 0.3;
/// Fitted values are rounded to this many digits, so that they are definite numbers that a chapter could hold.
const DIGITS: usize = 8;

fn residuals(
    problem: &FitProblem,
    data: &DataSet,
    context: Context,
    care: Care,
    values: &[f64],
) -> Outcome<Vec<f64>> {
    let mut evaluator = Evaluator::new(&problem.program, context, Effort::Fine);
    evaluator.care = care;
    problem
        .varied
        .iter()
        .zip(values)
        .for_each(|(sweep, &value)| evaluator.set(sweep.var, Interval::point(value)));
    let residual = |(&time, observed): (&f64, &f64)| {
        evaluator.set(problem.time, Interval::point(time));
        let value = evaluator.value(problem.observed);
        if value.is_finite() {
            Ok(observed - value.mid())
        } else {
            Err(evaluator.doubt(problem.observed).reason)
        }
    };
    data.times.iter().zip(&data.values).map(residual).collect()
}

fn warnings(value: &FittedValue, on_bound: bool) -> impl Iterator<Item = String> {
    let (name, [lo, hi]) = (&value.name, value.bounds);
    // A value that can be 0 may be pinned down close to it.
    let least = if on_bound || lo * hi < 0.0 { 0.1 * (hi - lo).min(1.0) } else { 0.0 };
    let scale = value.value.abs().max(least);
    let loose = match value.standard_error {
        None => Some(format!("The data cannot pin {name} down: other values fit as well.")),
        Some(error) => (error > scale).then(|| {
            format!("The data cannot pin {name} down: its standard error is larger than its value.")
        }),
    };
    on_bound
        .then(|| {
            format!("{name} ends on its bound, {}, so a better fit may lie beyond it.", short(value.value, 6))
        })
        .into_iter()
        .chain(loose)
}

pub fn fit(problem: &FitProblem, data: &DataSet, context: Context, seed: u64) -> Outcome<FitFinding> {
    problem.program.require_meaning()?;
    let mut evaluator = Evaluator::new(&problem.program, context, Effort::Fine);
    let bounds: Vec<[f64; 2]> =
        problem.varied.iter().map(|sweep| sweep.ends.map(|end| evaluator.nearest(end))).collect();
    if !bounds.iter().all(|[lo, hi]| lo < hi && (hi - lo).is_finite()) || bounds.is_empty() {
        return Err("each range under `vary` needs two finite ends, in rising order".into());
    }
    // Trial values are never met again, so their solutions are not kept.
    let trial = |values: &[f64]| {
        residuals(problem, data, Context { cache: &Cache::default(), ..context }, Care::Unchecked, values)
            .ok()
    };
    let own: Vec<f64> = problem
        .varied
        .iter()
        .zip(&bounds)
        .map(|(sweep, [lo, hi])| sweep.typical.unwrap_or(0.5 * (lo + hi)))
        .collect();
    let count = STARTS_PER_VALUE * (bounds.len() + 1);
    let minimise = |search: &Search, first: &[f64]| {
        search.minimise(
            [search.place(first)].into_iter().chain(unit_points(seed, bounds.len())).take(count).collect(),
        )
    };
    let mut search = Search::new(&trial, &bounds, &own);
    let Some(mut optimum) = minimise(&search, &own) else {
        let reason = residuals(problem, data, context, Care::Estimated, &own)
            .err()
            .unwrap_or("the residuals overflow".into());
        return Err(format!("the model cannot be computed at any start: {reason}"));
    };
    let poor_cost = POOR * data.variance() * data.times.len() as f64;
    for _ in 0..FINER_SEARCHES {
        let Some(finer) = search.finer(&optimum.values, optimum.cost > poor_cost) else { break };
        optimum = minimise(&finer, &optimum.values).filter(|new| new.cost < optimum.cost).unwrap_or(optimum);
        search = finer;
    }
    let rounded: Vec<f64> = optimum
        .values
        .iter()
        .zip(&bounds)
        .map(|(&value, [lo, hi])| short(value, DIGITS).parse().unwrap_or(value).clamp(*lo, *hi))
        .collect();
    let residuals = residuals(problem, data, context, Care::Estimated, &rounded)?;
    let mean_square =
        residuals.iter().map(|residual| residual * residual).sum::<f64>() / residuals.len() as f64;
    let value = |(k, name): (usize, String)| FittedValue {
        name,
        value: rounded[k],
        standard_error: optimum.standard_errors[k],
        bounds: bounds[k],
    };
    let values: Vec<FittedValue> = problem.varied_names().into_iter().enumerate().map(value).collect();
    let unfinished = (!optimum.converged)
        .then(|| "The search reached its limit of steps while the fit was still improving.".to_owned());
    let r_squared = 1.0 - mean_square / data.variance();
    let useless = (r_squared < 0.0 && r_squared.is_finite()).then(|| {
        "The fit is worse than the data's own mean. Check the model, and the ranges under vary.".to_owned()
    });
    let warnings = values
        .iter()
        .zip(optimum.on_bound)
        .flat_map(|(value, on_bound)| warnings(value, on_bound))
        .chain(unfinished)
        .chain(useless)
        .collect();
    Ok(FitFinding { values, rmse: mean_square.sqrt(), r_squared, residuals, starts: count, warnings })
}
