//! Functions that bind a variable: derivatives, integrals, transforms, roots and extremes.

use super::frames::Role;
use super::{Lowerer, Value};
use crate::formula::functions::Calculus;
use crate::formula::{Expr, Formula, Kind, MistakeKind, Relation, Span};
use crate::model::Setting;
use crate::program::{Binder, Graph, Id, Op, Operation, Var};

/// t^q/Γ(q) ∫₀¹ (1 − u)^(q−1) f(tu) du. The fixed range lets it be differentiated under the integral.
fn fractional_integral(graph: &mut Graph, body: Id, var: Var, order: Id, at: Id) -> Id {
    let (share, zero, one) = (graph.variable("u"), graph.number(0), graph.number(1));
    let (place, rest, exponent) =
        (graph.apply(Operation::Mul, &[at, share]), graph.minus(one, share), graph.minus(order, one));
    let (value, kernel) =
        (graph.substitute(body, var, place), graph.apply(Operation::Pow, &[rest, exponent]));
    let integrand = graph.apply(Operation::Mul, &[kernel, value]);
    let integral = graph.integral(integrand, share, zero, one);
    let (power, gamma) = (graph.apply(Operation::Pow, &[at, order]), graph.apply(Operation::Gamma, &[order]));
    let front = graph.over(power, gamma);
    graph.apply(Operation::Mul, &[front, integral])
}

/// A derivative of order up to 2, as a function of `var`: whole derivatives before or after an integral.
fn fractional_derivative(graph: &mut Graph, body: Id, var: Var, order: Id, caputo: bool) -> Id {
    let mut result = graph.undefined();
    for whole in [2, 1] {
        let differentiate = |graph: &mut Graph, f: Id| (0..whole).fold(f, |f, _| graph.derivative(f, var));
        let (ceiling, classical) = (graph.number(whole), differentiate(graph, body));
        let rest = graph.minus(ceiling, order);
        let integral = fractional_integral(graph, if caputo { classical } else { body }, var, rest, var);
        let fractional = if caputo { integral } else { differentiate(graph, integral) };
        let (below, equal) =
            (graph.compare(order, Relation::Less, ceiling), graph.compare(order, Relation::Equal, ceiling));
        let above = graph.apply(Operation::If, &[equal, classical, result]);
        result = graph.apply(Operation::If, &[below, fractional, above]);
    }
    let positive = graph.apply(Operation::Ln, &[order]);
    graph.apply(Operation::Requires, &[positive, result])
}

impl Lowerer<'_> {
    /// The first argument as a formula in a new variable that the second names.
    fn body(&mut self, arguments: &[Expr]) -> Option<(Id, Var)> {
        let name = self.name_argument(&arguments[1], "a variable")?;
        let name = self.owner(&name).1;
        let var = self.graph().variable(name);
        Some((self.with_node(Role::Plain, name, var, |this| this.real(&arguments[0])), var))
    }

    pub(super) fn bind(&mut self, binder: Binder, body: Id, var: Var, [from, to]: [Id; 2]) -> Id {
        let graph = self.graph();
        match binder {
            Binder::Integral => graph.integral(body, var, from, to),
            Binder::PlaceOfMaximum => {
                let slope = graph.derivative(body, var);
                graph.node(Op::Bind(binder, var), &[body, from, to, slope])
            }
            _ => graph.node(Op::Bind(binder, var), &[body, from, to]),
        }
    }

    pub(super) fn over_range(&mut self, binder: Binder, negated: bool, arguments: &[Expr]) -> Value {
        let range = [self.real(&arguments[2]), self.real(&arguments[3])];
        let Some((body, var)) = self.body(arguments) else { return Value::Mistaken };
        let body = if negated { self.graph().negative(body) } else { body };
        let result = self.bind(binder, body, var, range);
        Value::Real(if negated { self.graph().negative(result) } else { result })
    }

    pub(super) fn calculus(&mut self, function: Calculus, arguments: &[Expr], span: &Span) -> Value {
        match function {
            Calculus::With => return self.with_function(arguments),
            Calculus::Minimum => return self.over_range(Binder::Maximum, true, arguments),
            Calculus::Integral => return self.over_range(Binder::Integral, false, arguments),
            Calculus::Sum => return self.over_range(Binder::Sum, false, arguments),
            Calculus::Root => return self.over_range(Binder::Root, false, arguments),
            Calculus::Maximum => return self.over_range(Binder::Maximum, false, arguments),
            _ => {}
        }
        let Some((body, var)) = self.body(arguments) else { return Value::Mistaken };
        let last = arguments.get(2).map_or(body, |argument| self.real(argument));
        let graph = self.graph();
        let result = match function {
            Calculus::FractionalIntegral => fractional_integral(graph, body, var, last, var),
            Calculus::Caputo | Calculus::RiemannLiouville => {
                fractional_derivative(graph, body, var, last, function == Calculus::Caputo)
            }
            Calculus::Laplace => {
                let (exponent, zero, infinity) =
                    (graph.times(last, var), graph.number(0), graph.apply(Operation::Infinity, &[]));
                let exponent = graph.negative(exponent);
                let weight = graph.apply(Operation::Exp, &[exponent]);
                let integrand = graph.apply(Operation::Mul, &[weight, body]);
                graph.integral(integrand, var, zero, infinity)
            }
            _ => {
                let partial = graph.derivative(body, var);
                let along_flow = self.along_flow(arguments, span);
                let slope = self.graph().plus(partial, along_flow);
                self.graph().apply(Operation::Requires, &[body, slope])
            }
        };
        if !self.graph().depends(result, var) {
            return Value::Real(result);
        }
        let at = self.real(&arguments[1]);
        Value::Real(self.graph().substitute(result, var, at))
    }

    /// Σ ∂f/∂x · rate(x), for a derivative in time where the states have values of their own.
    fn along_flow(&mut self, arguments: &[Expr], span: &Span) -> Id {
        let mut total = self.graph().number(0);
        let in_time = arguments[1].settable().as_deref() == Some("t") && !self.in_equations();
        let Some(index) = self.model.filter(|&model| in_time && self.has_state_values(model)) else {
            return total;
        };
        for (k, state) in self.scope.models[index].states.iter().enumerate() {
            let (Some(rate), Some(Value::Real(at))) = (
                self.scope.models[index].dynamics.equations().get(k).map(|own| &own.rate),
                self.bound(Some(index), &state.name, span),
            ) else {
                continue;
            };
            let var = self.graph().variable(&state.name);
            let body = self.with_node(Role::Plain, &state.name, var, |this| this.real(&arguments[0]));
            let direct = !self.graph()[body].solved && self.graph().depends(body, var);
            if !direct {
                continue;
            }
            let order = self.order(index, k);
            if !self.graph().is_one(order) {
                let mistake =
                    self.text.mistake_at(span, "the chain rule does not hold at a fractional order");
                self.record(mistake.hint("set the order to 1 in `with`").of_kind(MistakeKind::NeedsSetting));
            }
            let (partial, rate) = (self.graph().derivative(body, var), self.number_in(Some(index), rate));
            let partial = self.graph().substitute(partial, var, at);
            let term = self.graph().times(partial, rate);
            total = self.graph().plus(total, term);
        }
        total
    }

    fn with_function(&mut self, arguments: &[Expr]) -> Value {
        let mut bindings = Vec::new();
        for argument in &arguments[1..] {
            match &argument.kind {
                Kind::Assign(name, value) => {
                    let is_known = self.scope.models.iter().any(|model| model.owns(name))
                        || self.binding(self.model, name).0.is_some();
                    let formula = Formula { text: self.text.clone(), expr: arguments[0].clone().into() };
                    if !is_known && name != "t" && !self.mentions(&formula, name) {
                        let hint = self.suggestion(self.model, name).unwrap_or("remove it".into());
                        self.refuse(&argument.span, format!("nothing here depends on `{name}`"), hint);
                    }
                    bindings.push((name.clone(), super::frames::Binding::Node(self.real(value))));
                }
                Kind::Name(name) => bindings
                    .extend(self.bindings(&Setting::Named(self.text.standing_at(&argument.span, name)))),
                _ => {
                    return self.refuse(
                        &argument.span,
                        "expected `name = value`, a fit or a point",
                        "write `with(I(10), q = 0.8)`",
                    );
                }
            }
        }
        self.within(Role::Plain, bindings, |this| this.lower(&arguments[0]))
    }

    /// Whether a formula, or a definition that it may use, holds a name.
    fn mentions(&self, formula: &Formula, name: &str) -> bool {
        let defines = self.scope.models.iter().flat_map(|model| &model.defines).chain(&self.scope.defines);
        defines
            .map(|define| &define.formula)
            .chain([formula])
            .any(|formula| formula.expr.names().contains(&name))
    }
}
