//! Calls: of the user's functions, of a state at a time, and of the built-in functions.

use super::frames::{Binding, Role};
use super::{Lowerer, Value};
use crate::formula::functions::{self, BuiltIn, Elementary, Function};
use crate::formula::{Expr, Kind, Span};
use crate::model::Definition;
use crate::program::{Id, Operation};

impl Lowerer<'_> {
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
        define: &Definition,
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
        let values: Vec<Id> = arguments.iter().map(|argument| self.real(argument)).collect();
        let bindings = names.iter().cloned().zip(values.iter().copied().map(Binding::Node)).collect();
        let role = if define.arguments.is_empty() { Role::Along } else { Role::Plain };
        let call =
            |this: &mut Self| this.within(role, bindings, |this| this.value_in(model, &define.formula));
        self.once(model, &format!("{}{values:?}", define.name), call)
            .unwrap_or_else(|| self.circular(&define.name, span))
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
                let cases = [
                    graph.join(Operation::And, &[condition, yes]),
                    graph.join(Operation::And, &[otherwise, no]),
                ];
                Value::Truth(graph.join(Operation::Or, &cases))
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
        let name =
            argument.settable().filter(|_| !matches!(&argument.kind, Kind::Name(name) if name == "pi"));
        if name.is_none() {
            self.refuse(&argument.span, format!("expected the name of {what}"), "write just the name here");
        }
        name
    }
}
