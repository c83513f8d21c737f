//! `near` points. Each is found at the item's fixed values, and followed from there over its ranges.

use super::frames::{Binding, Role};
use super::{Lowerer, Value};
use crate::formula::{Relation, Span};
use crate::model::Definition;
use crate::program::{Arguments, Binder, BranchArguments, Graph, Id, Op, Operation};

/// The value a share of the way from one to another: by equal ratios where they have one sign, else by equal steps.
fn between(graph: &mut Graph, from: Id, to: Id, share: Id) -> Id {
    let [zero, one] = [0, 1].map(|n| graph.number(n));
    let ratio = graph.apply(Operation::Div, &[to, from]);
    let factor = graph.apply(Operation::Pow, &[ratio, share]);
    let by_ratios = graph.apply(Operation::Mul, &[from, factor]);
    let change = graph.apply(Operation::Sub, &[to, from]);
    let step = graph.apply(Operation::Mul, &[change, share]);
    let by_steps = graph.apply(Operation::Add, &[from, step]);
    let product = graph.apply(Operation::Mul, &[from, to]);
    let tests = [
        (product, Relation::Greater, zero, by_ratios),
        (share, Relation::AtMost, zero, from),
        (share, Relation::AtLeast, one, to),
    ];
    tests.into_iter().fold(by_steps, |otherwise, (left, relation, right, value)| {
        let test = graph.compare(left, relation, right);
        graph.apply(Operation::If, &[test, value, otherwise])
    })
}

impl<'a> Lowerer<'a> {
    /// The parameters that have other constant values here than the model gives them, with those values.
    fn changed_parameters(&mut self, model: usize, span: &Span) -> Vec<(&'a Definition, Id)> {
        let mut changed = Vec::new();
        for parameter in &self.scope.models[model].parameters {
            if self.binding(Some(model), &parameter.name).0.is_some()
                && !self.is_moving_parameter(&parameter.name)
                && let Some(Some(Value::Real(value))) =
                    self.tentatively(|this| this.bound(Some(model), &parameter.name, span))
            {
                changed.push((parameter, value));
            }
        }
        changed
    }

    /// The values of some parameters, were the model's own formulas to hold for them.
    fn own_values(&mut self, model: usize, parameters: &[&Definition]) -> Vec<Option<Id>> {
        let restored = parameters
            .iter()
            .map(|own| (own.name.clone(), Binding::Formula(Some(model), own.formula.clone())));
        self.within(Role::Plain, restored.collect(), |this| {
            parameters
                .iter()
                .map(|own| this.tentatively(|this| this.number_in(Some(model), &own.formula)))
                .collect()
        })
    }

    /// The node of a `near` point. Its variable is −1 at the model's values, 0 at the fixed ones, and 1 here.
    pub(super) fn branch(&mut self, model: usize, point: usize, span: &Span) -> Id {
        let progress = self.graph().variable("");
        let one = self.graph().number(1);
        let to_fixed = self.graph().plus(progress, one);
        let changed = self.changed_parameters(model, span);
        let is_ranged = |graph: &Graph, value: Id| !graph[value].free.is_empty();
        let all: Vec<_> = changed.iter().map(|&(parameter, _)| parameter).collect();
        let ranged: Vec<_> =
            changed.iter().filter(|own| is_ranged(&self.program.graph, own.1)).map(|own| own.0).collect();
        let models_values = self.own_values(model, &all);
        let mut fixed_values = self.own_values(model, &ranged).into_iter();
        let mut bindings = Vec::new();
        let mut moving = Vec::new();
        for ((parameter, value), models_value) in changed.into_iter().zip(models_values) {
            let (from, share) = match is_ranged(&self.program.graph, value) {
                true => (fixed_values.next().flatten(), progress),
                false => (models_value, to_fixed),
            };
            let Some(from) = from else { continue };
            let node = between(self.graph(), from, value, share);
            self.program.describe(node, &parameter.name);
            bindings.push((parameter.name.clone(), Binding::Node(node)));
            moving.push(node);
        }
        // What the path alone reads is not held fixed in the claim.
        let usage = self.usage.clone();
        let (system, arguments) = self.within(Role::Plain, bindings, |this| {
            let stated = this.scope.models[model].points()[point].stated();
            let coordinate = |(state, formula): (usize, &crate::formula::Formula)| {
                let value = this.stated_coordinate(model, point, state);
                this.reading(Some(model), &formula.text, |this| this.as_real(value, &formula.expr.span))
            };
            let guess: Vec<Id> = stated.iter().enumerate().map(coordinate).collect();
            let (system, constants) = this.field(model);
            let time = this.frozen_time(model, span).unwrap_or_else(|| this.graph().number(0));
            let [guess, moving] = [guess, moving].map(|members| this.graph().list(&members));
            (system, BranchArguments { guess, constants, time, moving })
        });
        self.usage.defaults = usage.defaults;
        self.rates(model);
        self.graph().node(Op::Bind(Binder::Branch { system }, progress), &arguments.to_list())
    }
}
