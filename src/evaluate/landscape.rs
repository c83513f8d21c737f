//! A formula over stretches of one variable, for the searches that must not miss anything between two places.
//!
//! Arithmetic, elementary functions and solutions are enclosed. Any other part is sampled, until a polynomial
//! follows the samples.

use super::Evaluator;
use super::integrals::indices;
use crate::numeric::interpolate::interpolate;
use crate::numeric::taylor_model::{TaylorModel, halves};
use crate::numeric::{Interval, largest, spaced};
use crate::program::{Binder, Id, Op, Operation, Query, Reading, Var};
use crate::solve::Quantity;
use foldhash::HashMap;

/// What one search may spend beside its first cells. A cell that is cut or enclosed costs 1.
const BUDGET: i64 = 200_000;
/// The cost of sampling a part that needs a solve or a quadrature at each place.
const SAMPLING: i64 = 200;
/// An operation on models is worth about this many on intervals.
const WORK: u64 = 4;
/// Samples that no polynomial follows on this share of the range are taken for a corner or a jump.
const CORNER: f64 = 1e-4;
/// A cell's polynomial is made anew once its error is this share of how far it moves.
const STALE: f64 = 1.0 / 8.0;
/// Where intervals fail on the shortest of cells, the formula is tried this many widths away,
const STEP_BACK: f64 = 1024.0;
/// and has no pole if it differs there by no more than this share of its size.
const STEADY: f64 = 1e-4;
/// Times below 0 by this share of their range are rounding.
const BEFORE_START: f64 = 1e-12;

/// The sign that all the values have, or 0.
pub(super) fn sign(values: Interval) -> i8 {
    i8::from(values.lo > 0.0) - i8::from(values.hi < 0.0)
}

#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub span: Interval,
    pub model: TaylorModel,
    /// Whether the model is that of a wider cell, which is cheap but keeps that cell's error.
    pub is_inherited: bool,
}

impl Cell {
    pub fn part(&self, span: Interval) -> Self {
        Self { span, model: self.model.restricted(self.span, span), is_inherited: true }
    }

    /// Whether a model of its own would say much more.
    pub fn is_stale(&self) -> bool {
        let model = &self.model;
        self.is_inherited && (model.slack > model.noise.max(STALE * model.variation()) || model.is_blurred())
    }
}

pub(super) struct Landscape {
    pub body: Id,
    pub var: Var,
    pub range: Interval,
    /// Whether it stands for minus the formula.
    pub is_negated: bool,
    budget: i64,
    span: Interval,
    known: HashMap<Id, TaylorModel>,
}

impl Landscape {
    pub fn new(body: Id, var: Var, range: Interval) -> Self {
        Self { body, var, range, is_negated: false, budget: BUDGET, span: range, known: HashMap::default() }
    }

    pub fn is_exhausted(&self, evaluator: &Evaluator) -> bool {
        self.budget < 0 || evaluator.work > evaluator.deadline
    }

    /// The formula at a place, or over a few by plain intervals.
    pub fn value(&self, evaluator: &mut Evaluator, place: Interval) -> Interval {
        evaluator.set(self.var, place);
        let value = evaluator.value(self.body);
        if self.is_negated { -value } else { value }
    }

    /// One of the cells that a search starts from. Each brings the means to be looked at twice more.
    pub fn first_cell(&mut self, evaluator: &mut Evaluator, span: Interval) -> Cell {
        let before = self.budget;
        let cell = self.cell(evaluator, span);
        self.budget += 3 * (before - self.budget);
        cell
    }

    pub fn cell(&mut self, evaluator: &mut Evaluator, span: Interval) -> Cell {
        self.budget -= 1;
        self.span = span;
        self.known.clear();
        let model = self.model(evaluator, self.body);
        Cell { span, model: if self.is_negated { model.negated() } else { model }, is_inherited: false }
    }

    pub fn halves(&mut self, evaluator: &mut Evaluator, cell: &Cell) -> Option<[Cell; 2]> {
        self.budget -= 1;
        evaluator.work += 2 * WORK;
        Some(halves(cell.span)?.map(|span| cell.part(span)))
    }

    /// The values on a cell too short to be cut, where intervals fail as they do for x·ln x next to 0.
    /// `None` at a pole or a gap.
    pub fn bridge(&self, evaluator: &mut Evaluator, span: Interval) -> Option<Interval> {
        let elsewhere = spaced(self.range.lo, self.range.hi, 4)
            .map(|place| self.value(evaluator, Interval::point(place)));
        let scale = largest(elsewhere.filter(|value| value.is_finite()).map(Interval::size));
        let around = span.widen(STEP_BACK * span.radius()).meet(self.range);
        let [near, far] = [span, around].map(|ends| {
            self.value(evaluator, Interval::point(ends.lo))
                .hull(self.value(evaluator, Interval::point(ends.hi)))
        });
        let change = (near.lo - far.lo).abs().max((near.hi - far.hi).abs());
        (near.is_finite() && far.is_finite() && change <= STEADY * scale.max(far.size()))
            .then(|| near.widen(change))
    }

    fn model(&mut self, evaluator: &mut Evaluator, id: Id) -> TaylorModel {
        let graph = evaluator.graph;
        if id == self.var {
            return TaylorModel::variable(self.span);
        } else if !graph.depends(id, self.var) {
            return TaylorModel::constant(evaluator.value(id));
        } else if let Some(known) = self.known.get(&id) {
            return *known;
        }
        evaluator.work += WORK;
        let enclosed = match graph[id].op {
            Op::Apply(operation) => Some(self.apply(evaluator, id, operation)),
            Op::Query(Query::Component(k)) => self.reading(evaluator, id, k, Quantity::Value),
            Op::Query(Query::Slope(k)) => self.reading(evaluator, id, k, Quantity::Slope),
            Op::Bind(Binder::Sum, index) => self.sum(evaluator, id, index),
            _ => None,
        };
        let model = enclosed.unwrap_or_else(|| {
            self.budget -= SAMPLING;
            self.sampled(evaluator, id, Interval::ALL)
        });
        self.known.insert(id, model);
        model
    }

    fn apply(&mut self, evaluator: &mut Evaluator, id: Id, operation: Operation) -> TaylorModel {
        let args = &evaluator.graph[id].args;
        let mut models = [TaylorModel::UNDEFINED; 4];
        for (k, &arg) in args.iter().enumerate() {
            let is_skipped =
                operation == Operation::If && k > 0 && models[0].range == Interval::point(k as f64 - 1.0);
            if !is_skipped {
                models[k] = self.model(evaluator, arg);
            }
        }
        if operation == Operation::Mul && args[0] == args[1] {
            return Operation::Pow.local(&[models[0], TaylorModel::constant(Interval::point(2.0))]);
        }
        let model = operation.local(&models[..args.len()]);
        if operation.is_rigorous() || !model.range.is_defined() || model.is_blurred() {
            return model;
        }
        self.budget -= WORK as i64;
        // Samples could miss what the arguments do between them.
        if models[..args.len()].iter().all(crate::numeric::detail::is_followed) {
            self.sampled(evaluator, id, model.range)
        } else {
            model
        }
    }

    /// `None` if the ends move.
    fn sum(&mut self, evaluator: &mut Evaluator, id: Id, index: Var) -> Option<TaylorModel> {
        let graph = evaluator.graph;
        let [term, from, to] = [0, 1, 2].map(|k| graph[id].args[k]);
        (!graph.depends(from, self.var) && !graph.depends(to, self.var)).then_some(())?;
        let Some(indices) = indices(evaluator.count(from), evaluator.count(to)) else {
            return Some(TaylorModel::UNDEFINED);
        };
        let mut total = TaylorModel::constant(Interval::ZERO);
        evaluator.while_running(index, |evaluator| {
            for k in indices {
                evaluator.set(index, Interval::point(k as f64));
                self.known.retain(|&known, _| !graph.depends(known, index));
                total = Operation::Add.local(&[total, self.model(evaluator, term)]);
            }
        });
        Some(total)
    }

    fn sampled(&mut self, evaluator: &mut Evaluator, id: Id, known: Interval) -> TaylorModel {
        let Some(found) = interpolate(self.span, |place| evaluator.value_at(id, self.var, place)) else {
            return TaylorModel::UNDEFINED;
        };
        if found.has_converged {
            found.model.within(known)
        } else if !known.is_finite() && self.span.radius() < CORNER * self.range.radius() {
            found.model.with_switch(true)
        } else {
            TaylorModel::flat(known, 0.0)
        }
    }

    /// `None` if the reading has to be sampled.
    fn reading(
        &mut self,
        evaluator: &mut Evaluator,
        id: Id,
        k: usize,
        quantity: Quantity,
    ) -> Option<TaylorModel> {
        let Reading { run, time } = evaluator.graph.arguments(id);
        if evaluator.graph.depends(run, self.var) {
            return None;
        }
        let mut time = self.model(evaluator, time);
        if !(time.range.is_finite() && time.range.lo >= -BEFORE_START * self.range.size()) {
            return Some(TaylorModel::UNDEFINED);
        }
        time.range = time.range.at_least(0.0);
        let Some(solutions) = evaluator.solutions(run, time.range.hi) else {
            return Some(TaylorModel::UNDEFINED);
        };
        evaluator.work += 4 * WORK;
        if quantity == Quantity::Slope {
            let state =
                |k: usize| solutions[0].along(k, &time, Quantity::Value).unwrap_or(TaylorModel::UNDEFINED);
            if let Some(rate) = evaluator.ordinary_slope(run, k, time, state) {
                return Some(rate);
            }
        }
        let mut model = solutions[0].along(k, &time, quantity)?;
        let centre = model;
        for moved in &solutions[1..] {
            let gap = moved.along(k, &time, quantity)?.plus(&centre.negated());
            let shift = 2.0 * gap.polynomial_size();
            model.noise += if gap.slack <= shift { shift } else { 0.0 };
            model.slack += if gap.slack <= shift { 2.0 * gap.slack } else { 2.0 * gap.slack + shift };
            model.range = model.range.widen(shift + 2.0 * gap.slack);
        }
        Some(model)
    }
}
