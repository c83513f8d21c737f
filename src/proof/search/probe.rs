//! A quick look for a rational point that meets some facts.

use crate::algebra::line::Place;
use crate::algebra::{SYMBOLS, Symbol, Symbols, Work};
use crate::numeric::Rational;
use crate::proof::kernel::{Condition, Facts, Signs};

const PROBE_WORK: usize = 20_000;

/// The rational values along an axis at which a condition may hold, one from each cell.
pub fn values_along(
    condition: &Condition,
    point: &[Rational],
    axis: Symbol,
    unknown: Symbols,
    work: &Work,
) -> Option<Vec<Rational>> {
    let cells = condition.possible_cells(point, axis, unknown, work)?;
    let value = |place: Place| match place {
        Place::Between(value) => Some(value),
        Place::Root(root) => root.exactly(work),
    };
    Some(cells.into_iter().filter_map(|cell| value(cell.place)).collect())
}

/// Gives the symbols values one at a time, each meeting the facts that it completes.
fn in_order(facts: &Facts, order: &[Symbol], mut point: Vec<Rational>, work: &Work) -> Option<Vec<Rational>> {
    let mut known = Symbols::default();
    for &symbol in order {
        known = known.with(Symbols::only(symbol));
        work.spend(facts.list.len())?;
        let is_completed = |condition: &&Condition| {
            let own = condition.symbols();
            own.has(symbol) && own.with(known) == known
        };
        let mut completed: Vec<Condition> =
            facts.list.iter().map(|fact| &fact.condition).filter(is_completed).cloned().collect();
        if !completed.is_empty() {
            completed.push(facts.sign_condition(symbol));
            point[symbol] =
                values_along(&Condition::all(completed), &point, symbol, Symbols::default(), work)?.pop()?;
        }
    }
    Some(point)
}

pub fn satisfy(facts: &Facts, work: &Work) -> Option<Vec<Rational>> {
    let typical =
        |signs: Signs| [1, -1].into_iter().find(|&sign| signs.meets(Signs::of(sign))).unwrap_or(0).into();
    let start: Vec<Rational> = facts.signs.map(typical).into();
    let each: Vec<Symbols> = facts.list.iter().map(|fact| fact.condition.symbols()).collect();
    let mut order: Vec<Symbol> = (0..SYMBOLS).filter(|&k| each.iter().any(|own| own.has(k))).collect();
    order.sort_by_key(|&k| each.iter().filter(|own| own.has(k)).map(|own| own.count()).min());
    let with_last = |k: usize, work: &Work| {
        let mut order = order.clone();
        order.get_mut(k..).into_iter().filter(|tail| !tail.is_empty()).for_each(|tail| tail.rotate_left(1));
        in_order(facts, &order, start.clone(), work)
    };
    work.at_most(PROBE_WORK, |work| (0..order.len().max(1)).rev().find_map(|k| with_last(k, work)))
}
