//! A model on the page: its equations, parameters, start, definitions and points.

use super::chapter::{Sheet, Writer};
use super::rows;
use super::symbols::{Symbols, listed, stacked};
use crate::formula::{Formula, typeset};
use crate::model::{Dynamics, Equation, InfectionAge, Model, Place, Point, Removal, State};
use crate::report::markup::Markup;

const AGE_EQUATIONS: [&str; 3] = [
    r"i(0, t) = -\frac{\mathrm{d}S}{\mathrm{d}t} &= S \int_0^{a^*} \text{transmission}(a)\, i(a, t)\, \mathrm{d}a",
    r"\frac{\partial i}{\partial t} + \frac{\partial i}{\partial a} &= -\text{hazard}(a)\, i(a, t)",
    r"I &= \int_0^{a_f} i(a, t)\, \mathrm{d}a",
];

fn aligned(lines: &[String]) -> Markup {
    Markup::display(&format!(r"\begin{{aligned}} {} \end{{aligned}}", lines.join(r" \\ ")))
}

/// `None` for a state of the first order.
fn fractional_order(equation: &Equation) -> Option<&Formula> {
    equation.order.as_ref().filter(|order| order.written() != "1")
}

fn equation(symbols: Symbols, state: &State, equation: &Equation) -> String {
    let name = typeset::name(&state.name);
    let derivative = match fractional_order(equation) {
        Some(order) => format!(r"D^{{{}}} {name}", symbols.latex(order)),
        None => format!(r"\frac{{\mathrm{{d}}{name}}}{{\mathrm{{d}}t}}"),
    };
    format!("{derivative} &= {}", symbols.latex(&equation.rate))
}

fn ages(symbols: Symbols, age: &InfectionAge) -> Markup {
    let given =
        |name: &str, formula: &Formula| Markup::formula(&format!("{name} = {}", symbols.latex(formula)));
    let removal = match &age.removal {
        Removal::Hazard(hazard) => given(r"\text{hazard}(a)", hazard),
        Removal::Duration { written, .. } => {
            let duration = Markup::text(&typeset::plain(written.written()));
            Markup::text("the hazard is that of the duration ")
                + duration
                + ", cut at "
                + Markup::maths("a_f")
        }
    };
    let values = [
        Some(given(r"\text{transmission}(a)", &age.transmission)),
        Some(given("a_f", &age.max_age)),
        Some(given("a^*", age.infectious_until.as_ref().unwrap_or(&age.max_age))),
        age.initial_density.as_ref().map(|density| given("i(a, 0)", density)),
    ];
    stacked([listed(values.into_iter().flatten()), removal])
}

fn point(symbols: Symbols, model: &Model, point: &Point) -> Markup {
    let each = model.states.iter().zip(point.stated());
    let coordinates = listed(each.map(|(state, value)| symbols.equation(&state.name, value)));
    Markup::maths(&typeset::name(&point.name))
        + match &point.place {
            Place::Formulas(_) => Markup::text(": ") + coordinates,
            Place::Near(_) => Markup::text(": the equilibrium near ") + coordinates,
            Place::Where(condition) => Markup::text(": each equilibrium with ") + symbols.formula(condition),
        }
}

fn start(symbols: Symbols, model: &Model) -> Markup {
    let values = model
        .states
        .iter()
        .filter_map(|state| Some(symbols.equation(&format!("{}(0)", state.name), state.initial.as_ref()?)));
    let slopes = model.states.iter().zip(model.dynamics.equations()).filter_map(|(state, equation)| {
        Some(Markup::formula(&format!(
            "{{{}}}'(0) = {}",
            typeset::name(&state.name),
            symbols.latex(equation.initial_slope.as_ref()?)
        )))
    });
    let until = model.until.iter().map(|until| Markup::text("until ") + symbols.equation("t", until));
    listed(values.chain(slopes).chain(until))
}

impl Writer<'_> {
    pub fn model(&self, index: usize) -> Sheet {
        let (model, symbols) = (&self.chapter.scope.models[index], self.symbols(Some(index)));
        let (equations, explanation) = match &model.dynamics {
            Dynamics::InfectionAge(age) => (AGE_EQUATIONS.map(String::from).into(), ages(symbols, age)),
            Dynamics::Compartments(own) => {
                let is_fractional = own.equations.iter().any(|own| fractional_order(own).is_some());
                let caputo = is_fractional.then(|| Markup::maths("D") + " is Caputo’s derivative");
                (
                    model
                        .states
                        .iter()
                        .zip(&own.equations)
                        .map(|(state, own)| equation(symbols, state, own))
                        .collect::<Vec<_>>(),
                    caputo.unwrap_or_default(),
                )
            }
        };
        let scheme = model
            .solver
            .iter()
            .filter_map(|solver| Some((solver.method?, solver.steps.as_ref()?.written().into())));
        let rows = rows([
            ("where", explanation),
            ("parameters", listed(model.parameters.iter().map(|parameter| symbols.definition(parameter)))),
            ("start", start(symbols, model)),
            ("definitions", listed(model.defines.iter().map(|define| symbols.definition(define)))),
            // A claim that rests on inferred terms shows them itself.
            (
                "new infections",
                if model.dynamics.infections_inferred() {
                    Markup::default()
                } else {
                    symbols.infections(model)
                },
            ),
            ("points", stacked(model.points().iter().map(|own| point(symbols, model, own)))),
            ("scheme", symbols.schemes(&scheme.collect::<Vec<_>>())),
        ]);
        Sheet {
            title: Markup::text("Model ") + Markup::code(&model.name.value),
            before: aligned(&equations),
            rows,
            ..Sheet::default()
        }
    }
}
