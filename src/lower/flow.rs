//! Derivatives in time of a function of the states, which are taken along the flow.

use super::frames::{Binding, Frame, Role};
use super::sorts::{HeldState, Operand};
use super::{Lowerer, Value};
use crate::formula::{Expr, MistakeKind, Relation, Span};
use crate::model::{ChainRule, Equation};
use crate::program::{Id, Operation, Var};

/// A state that has a value, and the variable that stands for it while a function is differentiated.
struct Coordinate {
    state: usize,
    var: Var,
    value: Id,
}

/// A function of time and of the states.
struct OfStates<'a> {
    model: usize,
    equations: &'a [Equation],
    node: Id,
    time: Var,
    /// Those that it depends on.
    coordinates: Vec<Coordinate>,
}

impl<'a> Lowerer<'a> {
    fn of_states(&mut self, function: &Expr, held: &[HeldState], span: &Span) -> Result<OfStates<'a>, Value> {
        let model = held[0].model;
        let own = &self.scope.models[model];
        if self.roles().any(Role::is_sealed) {
            return Err(self.held_state_in_time(&held[0], span));
        }
        if held.len() > 1 || Some(model) != self.model {
            let hint = "name the model under the claim's `model`, and write its states without a prefix";
            return Err(self.unclear(
                span,
                "it is unclear along which model's flow this derivative is taken",
                hint,
            ));
        }
        let equations = match own.dynamics.chain_rule() {
            ChainRule::Caputo(equations) => equations,
            ChainRule::None(reason) => return Err(self.unclear(span, reason, held[0].remedy())),
        };
        let mut coordinates = Vec::new();
        for (state, named) in own.states.iter().enumerate() {
            if let Some(Value::Real(value)) = self.bound(Some(model), &named.name, span) {
                let formula = if let Some((_, Binding::Formula(_, formula))) =
                    self.binding(Some(model), &named.name).0
                {
                    Some(&formula.expr)
                } else {
                    None
                };
                if formula.is_some_and(|formula| self.names_reached(formula).iter().any(|name| name == "t"))
                    && !self.program.graph[value].solved
                {
                    let cause = format!(
                        "`{}` is given a formula in `t`, so it is unclear whether this follows that or the equations",
                        named.name
                    );
                    return Err(self.unclear(
                        span,
                        cause,
                        "define that formula under a name of its own, and differentiate it",
                    ));
                }
                coordinates.push(Coordinate { state, var: self.graph().variable(&named.name), value });
            }
        }
        let bindings =
            coordinates.iter().map(|at| (own.states[at.state].name.clone(), Binding::Node(at.var)));
        let frame = Frame::new(Role::Flow, bindings);
        let Operand { node, var: time, .. } = self.operand("t", frame, |this| this.real(function));
        coordinates.retain(|at| self.program.graph.depends(node, at.var));
        self.note_flow();
        Ok(OfStates { model, equations, node, time, coordinates })
    }

    /// ∂V/∂t + ∇V·f, at the states' values and the present time.
    fn chain_rule(&mut self, function: &OfStates, time: &Expr) -> Value {
        let mut slope = self.graph().derivative(function.node, function.time);
        for at in &function.coordinates {
            let partial = self.graph().derivative(function.node, at.var);
            let rate = self.number_in(Some(function.model), &function.equations[at.state].rate);
            let term = self.graph().times(partial, rate);
            slope = self.graph().plus(slope, term);
        }
        let slope = self.graph().apply(Operation::Requires, &[function.node, slope]);
        let values: Vec<_> = function.coordinates.iter().map(|at| (at.var, at.value)).collect();
        let slope = self.graph().substitute_all(&[slope], &values)[0];
        self.at_present(slope, function.time, time)
    }

    fn has_order(&mut self, function: &OfStates, order: Id) -> bool {
        function.coordinates.iter().all(|at| {
            let own = self.order(function.model, at.state);
            self.program.graph.are_equal(own, order)
        })
    }

    /// `derivative(V, t)`.
    pub(super) fn along_flow(&mut self, arguments: &[Expr], held: &[HeldState], span: &Span) -> Value {
        let function = match self.of_states(&arguments[0], held, span) {
            Ok(function) => function,
            Err(refusal) => return refusal,
        };
        let one = self.graph().number(1);
        if !self.has_order(&function, one) {
            let mistake = self.text.mistake_at(span, "the chain rule does not hold at a fractional order");
            self.record(mistake.hint("set the order to 1 in `with`").of_kind(MistakeKind::NeedsSetting));
        }
        self.chain_rule(&function, &arguments[1])
    }

    /// `caputo(V, t, q)`. The operator is linear, so it passes through a V that is.
    pub(super) fn caputo_along_flow(
        &mut self,
        arguments: &[Expr],
        order: Id,
        held: &[HeldState],
        span: &Span,
    ) -> Value {
        let function = match self.of_states(&arguments[0], held, span) {
            Ok(function) => function,
            Err(refusal) => return refusal,
        };
        if !self.has_order(&function, order) {
            let cause = "the equations give the states' derivatives of their own order, and of no other";
            return self.unclear(span, cause, held[0].remedy());
        }
        let variables: Vec<Var> = function.coordinates.iter().map(|at| at.var).collect();
        let graph = &self.program.graph;
        let is_linear =
            !graph.depends(function.node, function.time) && graph.is_affine_in(function.node, &variables);
        if !is_linear && !graph.is_one(order) {
            let cause = "there is no chain rule at a fractional order, so the states alone do not determine this derivative";
            let hint = format!(
                "for a convex V it is at most the sum of terms like `derivative(V, {0})*rate({0})`; claim that instead",
                held[0].name
            );
            return self.unclear(span, cause, hint);
        }
        let value = self.chain_rule(&function, &arguments[1]);
        let slope = self.as_real(value, span);
        let graph = self.graph();
        let [zero, two] = [0, 2].map(|bound| graph.number(bound));
        let tests = [graph.compare(zero, Relation::Less, order), graph.compare(order, Relation::AtMost, two)];
        let arguments = [graph.join(Operation::And, &tests), slope, graph.undefined()];
        Value::Real(graph.apply(Operation::If, &arguments))
    }
}
