//! Calls: of the user's functions, of a state at a time, and of the built-in functions.

use super::frames::{Binding, Frame, ITEM, Passed, Role};
use super::sorts::{Sort, Uses};
use super::{Lowerer, Value};
use crate::formula::Relation;
use crate::formula::functions::{self, BuiltIn, Elementary, Function};
use crate::formula::{Expr, Span};
use crate::model::Definition;
use crate::program::{Id, Operation};

impl<'a> Lowerer<'a> {
    pub(super) fn call(&mut self, written: &str, arguments: &[Expr], span: &Span) -> Value {
        let (model, name) = self.owner(written);
        let own = model.map(|model| &self.scope.models[model]);
        let at_a_time = arguments.len() == 1 && !(self.in_equations() && model == self.model);
        if let (Some(model), Some(state), true) = (model, own.and_then(|own| own.state(name)), at_a_time) {
            let time = self.real(&arguments[0]);
            return self.component(model, state, time, span);
        }
        if let Some((owner, define)) = self.definition(model, name) {
            let names =
                own.map_or_else(|| define.formula.expr.names(), |own| own.names_behind(&define.formula.expr));
            let changes =
                names.iter().any(|&name| name == "t" || own.is_some_and(|own| own.state(name).is_some()));
            if !define.arguments.is_empty() || (changes && at_a_time) {
                self.note_define(owner, name);
                return self.user_function(model, define, arguments, span);
            }
        }
        if self.scope.defines_name(model, name) || self.binding(model, name).0.is_some() {
            let hint = format!("products are never implied: write `{name}*(...)`");
            return self.refuse(span, format!("`{name}` is not a function here"), hint);
        }
        let Some(function) = functions::find(name) else {
            let mistake = self.text.mistake_at(span, format!("unknown function `{name}`"));
            let known = functions::all()
                .map(Function::name)
                .collect::<Vec<_>>()
                .into_iter()
                .chain(self.known_names(model));
            let mistake = mistake.suggest(
                name,
                known,
                "for a product write `*`; `epibook functions` lists the functions",
            );
            return self.record(mistake);
        };
        if !function.accepts(arguments.len()) {
            return self.refuse(
                span,
                format!("`{name}` cannot take {} arguments", arguments.len()),
                format!("write `{}`", function.signature),
            );
        }
        self.built_in(model, function.built_in, arguments, span)
    }

    /// A definition with no arguments of its own is called with a time.
    fn user_function(
        &mut self,
        model: Option<usize>,
        define: &'a Definition,
        arguments: &[Expr],
        span: &Span,
    ) -> Value {
        let time = ["t".to_owned()];
        let names = if define.arguments.is_empty() { &time[..] } else { &define.arguments };
        if names.len() != arguments.len() {
            let hint = format!("write `{}({})`", define.name, names.join(", "));
            return self.refuse(
                span,
                format!("`{}` cannot take {} arguments", define.name, arguments.len()),
                hint,
            );
        }
        if self.calls.iter().any(|&caller| std::ptr::eq(caller, define)) && self.is_recursive(model, define) {
            let hint = "a definition cannot call itself; write the repetition as a `sum`";
            return self.refuse(span, format!("the definition of `{}` is recursive", define.name), hint);
        }
        let values: Vec<Passed> = arguments.iter().map(|argument| self.pass(argument)).collect();
        let passed: Vec<Id> = values.iter().map(|value| value.node).collect();
        let key = format!("{}{:?}", define.name, passed);
        let role = if define.arguments.is_empty() { Role::Along } else { Role::Plain };
        let frame = Frame {
            private_to: Some(define.formula.text.value.clone()),
            ..Frame::new(role, names.iter().cloned().zip(values.into_iter().map(Binding::Passed)))
        };
        self.calls.push(define);
        let value = self.once(model, &key, |this| {
            this.at_values(frame, span, |this| this.value_in(model, &define.formula))
        });
        self.calls.pop();
        let value = value.unwrap_or_else(|| self.circular(&define.name, span));
        if define.arguments.is_empty() { value } else { self.given_that_defined(&passed, value) }
    }

    /// Values that are computed first must be defined, even where nothing reads them.
    pub(super) fn given_that_defined(&mut self, passed: &[Id], value: Value) -> Value {
        let (Value::Real(mut node) | Value::Complex(mut node, _) | Value::Truth(mut node)) = value else {
            return value;
        };
        let graph = self.graph();
        for argument in graph.unneeded(passed, &[node]) {
            node = if let Value::Truth(_) = value {
                let zero = graph.number(0);
                let guard = graph.apply(Operation::Requires, &[argument, zero]);
                let is_defined = graph.compare(guard, Relation::Equal, zero);
                // The second side is never true. It keeps the whole undefined, and not false, where the argument is.
                let sides = [
                    graph.apply(Operation::And, &[is_defined, node]),
                    graph.apply(Operation::Not, &[is_defined]),
                ];
                graph.apply(Operation::Or, &sides)
            } else {
                graph.apply(Operation::Requires, &[argument, node])
            };
        }
        match value {
            Value::Complex(_, imaginary) => Value::Complex(node, imaginary),
            Value::Truth(_) => Value::Truth(node),
            _ => Value::Real(node),
        }
    }

    fn is_recursive(&self, model: Option<usize>, define: &Definition) -> bool {
        let mut seen = Vec::new();
        let mut pending = define.formula.expr.names();
        while let Some(written) = pending.pop() {
            let (owner, name) = if written.contains('.') { self.owner(written) } else { (model, written) };
            match self.definition(owner, name) {
                Some((_, other)) if std::ptr::eq(other, define) => return true,
                Some((_, other)) if !seen.contains(&written) => pending.extend(other.formula.expr.names()),
                _ => {}
            }
            seen.push(written);
        }
        false
    }

    /// Lowers in a frame of passed values. If they move `t`, states with values of their own stay behind.
    pub(super) fn at_values(
        &mut self,
        frame: Frame,
        span: &Span,
        lower: impl FnOnce(&mut Self) -> Value,
    ) -> Value {
        let is_present = |time: Id| match self.binding(self.model, "t").0 {
            Some((_, Binding::Node(node) | Binding::Passed(Passed { node, .. }))) => *node == time,
            _ => false,
        };
        let moves_time =
            matches!(frame.bindings.get("t"), Some(Binding::Passed(time)) if !is_present(time.node));
        let (value, uses) = self.enter(frame, lower);
        let varies = uses.reads_time;
        match self.sort("t", Uses { passed: Vec::new(), ..uses }, varies) {
            _ if !moves_time => value,
            Sort::Constant | Sort::Varying | Sort::Frozen { .. } => value,
            Sort::OfStates { held, varies: true } if !self.in_equations() => {
                if !self.frames[ITEM].uses.flow {
                    self.warn_of_held_state(&held[0], span);
                }
                value
            }
            Sort::OfStates { held, .. } => self.held_state_in_time(&held[0], span),
        }
    }

    fn built_in(
        &mut self,
        model: Option<usize>,
        function: BuiltIn,
        arguments: &[Expr],
        span: &Span,
    ) -> Value {
        match function {
            BuiltIn::Elementary(function) => self.of_numbers(function, arguments),
            BuiltIn::Calculus(function) => self.calculus(function, arguments, span),
            BuiltIn::Complex(function) => self.complex(function, arguments),
            BuiltIn::Solution(function) => self.of_solution(model, function, arguments, span),
            BuiltIn::AtPoint(_) if arguments.is_empty() => match self.age_model(model, span) {
                Some((model, age)) => Value::Real(self.age_reproduction_number(model, age, span)),
                None => Value::Mistaken,
            },
            BuiltIn::AtPoint(function) => self.at_point(model, function, arguments, span),
            BuiltIn::Global(function) => self.global(model, function, arguments, span),
            BuiltIn::Age(function) => self.of_age(model, function, arguments, span),
        }
    }

    fn of_numbers(&mut self, function: Elementary, arguments: &[Expr]) -> Value {
        let operation = match function {
            Elementary::If => return self.choice(arguments),
            Elementary::MittagLeffler => return self.mittag_leffler(arguments),
            Elementary::Log10 => {
                let logarithms = [self.real(&arguments[0]), self.graph().number(10)]
                    .map(|x| self.graph().apply(Operation::Ln, &[x]));
                return Value::Real(self.graph().apply(Operation::Div, &logarithms));
            }
            Elementary::Exp => Operation::Exp,
            Elementary::Ln => Operation::Ln,
            Elementary::Sqrt => Operation::Sqrt,
            Elementary::Sin => Operation::Sin,
            Elementary::Cos => Operation::Cos,
            Elementary::Atan => Operation::Atan,
            Elementary::Sinh => Operation::Sinh,
            Elementary::Cosh => Operation::Cosh,
            Elementary::Tanh => Operation::Tanh,
            Elementary::Abs => Operation::Abs,
            Elementary::Floor => Operation::Floor,
            Elementary::Min => Operation::Min,
            Elementary::Max => Operation::Max,
            Elementary::Gamma => Operation::Gamma,
            Elementary::Beta => Operation::Beta,
        };
        if let [only] = arguments {
            return self.elementary(operation, only);
        }
        let members: Vec<Id> = arguments.iter().map(|argument| self.real(argument)).collect();
        Value::Real(self.graph().join(operation, &members))
    }

    /// `if`, between two numbers or two conditions.
    fn choice(&mut self, arguments: &[Expr]) -> Value {
        let condition = self.truth(&arguments[0]);
        match [self.lower(&arguments[1]), self.lower(&arguments[2])] {
            [Value::Truth(yes), Value::Truth(no)] => {
                let graph = self.graph();
                let otherwise = graph.apply(Operation::Not, &[condition]);
                // The condition stands only under `not`, so that it gets no allowance.
                let chosen = graph.apply(Operation::Not, &[otherwise]);
                let cases = [[chosen, yes], [otherwise, no]].map(|pair| graph.apply(Operation::And, &pair));
                Value::Truth(graph.apply(Operation::Or, &cases))
            }
            [yes, no] => {
                let yes = self.as_real(yes, &arguments[1].span);
                let no = self.as_real(no, &arguments[2].span);
                Value::Real(self.graph().apply(Operation::If, &[condition, yes, no]))
            }
        }
    }

    /// An argument that must be a name, such as the variable of an integral.
    pub(super) fn name_argument(&mut self, argument: &Expr, what: &str) -> Option<String> {
        let name = argument.settable().filter(|name| !self.is_constant(name));
        if name.is_none() {
            self.refuse(&argument.span, format!("expected the name of {what}"), "write just the name here");
        }
        name
    }
}
