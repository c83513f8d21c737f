//! Fractional integrals and derivatives of a function of one variable, written as ordinary integrals.

use crate::formula::Relation;
use crate::numeric::rational::ratio;
use crate::program::{Graph, Id, Operation, Var};

/// Below one part in this many, an order's kernel is so nearly 1/(1 − u) that quadrature loses digits on it.
const TINY_ORDER: u64 = 1000;

/// ∫₀¹ (1 − u)^(q−1) g(u) du.
fn against_kernel(graph: &mut Graph, value: Id, share: Var, order: Id) -> Id {
    let [zero, one] = [0, 1].map(|n| graph.number(n));
    let rest = graph.minus(one, share);
    let exponent = graph.minus(order, one);
    let kernel = graph.apply(Operation::Pow, &[rest, exponent]);
    let integrand = graph.apply(Operation::Mul, &[kernel, value]);
    graph.integral(integrand, share, zero, one)
}

/// t^q/Γ(q) ∫₀¹ (1 − u)^(q−1) f(tu) du. The fixed range lets it be differentiated under the integral.
pub fn integral(graph: &mut Graph, body: Id, var: Var, order: Id) -> Id {
    let share = graph.variable("u");
    let place = graph.apply(Operation::Mul, &[var, share]);
    let value = graph.substitute(body, var, place);
    let least = graph.number(ratio(1, TINY_ORDER));
    let mut integral = against_kernel(graph, value, share, order);
    if graph.exact(order).is_none_or(|order| Some(order) < graph.exact(least)) && !graph[body].solved {
        // With f(t) taken out, whose part is f(t)/q, what is left is bounded.
        let change = graph.apply(Operation::Sub, &[value, body]);
        let parts =
            [graph.apply(Operation::Div, &[body, order]), against_kernel(graph, change, share, order)];
        let subtracted = graph.apply(Operation::Add, &parts);
        let zero = graph.number(0);
        let tests = [graph.compare(zero, Relation::Less, order), graph.compare(order, Relation::Less, least)];
        let is_tiny = graph.apply(Operation::And, &tests);
        integral = graph.apply(Operation::If, &[is_tiny, subtracted, integral]);
    }
    let power = graph.apply(Operation::Pow, &[var, order]);
    let gamma = graph.apply(Operation::Gamma, &[order]);
    let front = graph.over(power, gamma);
    graph.apply(Operation::Mul, &[front, integral])
}

/// The function and its derivatives up to the given one.
fn derivatives(graph: &mut Graph, body: Id, var: Var, highest: usize) -> Vec<Id> {
    let mut found = vec![body];
    for k in 0..highest {
        found.push(graph.derivative(found[k], var));
    }
    found
}

/// A derivative of order up to 2. `below(whole, rest)` gives it at the order `whole − rest`.
fn by_order(
    graph: &mut Graph,
    body: Id,
    var: Var,
    order: Id,
    below: impl Fn(&mut Graph, usize, Id) -> Id,
) -> Id {
    let mut result = graph.undefined();
    let classical = derivatives(graph, body, var, 2);
    for whole in [2, 1] {
        let ceiling = graph.number(whole);
        let rest = graph.minus(ceiling, order);
        let fractional = below(graph, whole, rest);
        let is_below = graph.compare(order, Relation::Less, ceiling);
        let is_whole = graph.compare(order, Relation::Equal, ceiling);
        let above = graph.apply(Operation::If, &[is_whole, classical[whole], result]);
        result = graph.apply(Operation::If, &[is_below, fractional, above]);
    }
    let positive = graph.apply(Operation::Ln, &[order]);
    graph.apply(Operation::Requires, &[positive, result])
}

pub fn caputo(graph: &mut Graph, body: Id, var: Var, order: Id) -> Id {
    by_order(graph, body, var, order, |graph, whole, rest| {
        let mut highest = derivatives(graph, body, var, whole)[whole];
        if graph[body].elementary && !graph.is_total(body) {
            highest = graph.apply(Operation::Requires, &[body, highest]);
        }
        integral(graph, highest, var, rest)
    })
}

pub fn riemann_liouville(graph: &mut Graph, body: Id, var: Var, order: Id) -> Id {
    by_order(graph, body, var, order, |graph, whole, rest| {
        let inner = integral(graph, body, var, rest);
        let general = derivatives(graph, inner, var, whole)[whole];
        // At 0 it is 0 if f vanishes there as fast as t^whole, and else not known to exist.
        let zero = graph.number(0);
        let mut own = derivatives(graph, body, var, whole);
        let at_zero = graph.apply(Operation::Requires, &[own.remove(whole), zero]);
        let vanishing: Vec<Id> = own.into_iter().map(|f| graph.compare(f, Relation::Equal, zero)).collect();
        let starts_flat = graph.join(Operation::And, &vanishing);
        let [starts_flat, at_zero] = [starts_flat, at_zero].map(|node| graph.substitute(node, var, zero));
        let at_origin = graph.apply(Operation::If, &[starts_flat, at_zero, general]);
        let is_at_origin = graph.compare(var, Relation::Equal, zero);
        graph.apply(Operation::If, &[is_at_origin, at_origin, general])
    })
}
