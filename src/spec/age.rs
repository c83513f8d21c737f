//! Reads the `infection_age` section of a model.

use super::keys;
use super::reader::{Fields, Reader};
use crate::formula::{Formula, Kind, Mistake, Text};
use crate::lower::Lowerer;
use crate::model::{Dynamics, InfectionAge, Removal, Scope, State};
use crate::numeric::rational::to_float;
use crate::program::Compiler;
use crate::program::system::Distribution;

/// The names that an age-of-infection model takes for itself.
pub const RESERVED: &[(&str, &str)] =
    &[("t", "the time"), ("a", "the age of infection"), ("S", "a state"), ("I", "a state"), ("R", "a state")];

const DISTRIBUTIONS: [(&str, Distribution, &[&str]); 4] = [
    ("exponential", Distribution::Exponential, &["mean"]),
    ("lognormal", Distribution::Lognormal, &["mean", "variance"]),
    ("gamma", Distribution::Gamma, &["mean", "variance"]),
    ("weibull", Distribution::Weibull, &["shape", "scale"]),
];

/// A warning where the initial `I` is clearly not the integral of `initial_density`, which wins.
pub fn overruled_start(scope: &Scope, model: usize) -> Option<Mistake> {
    const SLICES: u32 = 10_000;
    let own = &scope.models[model];
    let density = match &own.dynamics {
        Dynamics::InfectionAge(age) => age.initial_density.as_ref()?,
        Dynamics::Compartments(_) => return None,
    };
    let written = own.states[1].initial.as_ref()?;
    let mut lowerer = Lowerer::new(scope, Some(model));
    let ends = [lowerer.number(written), lowerer.value_of("max_age")?];
    let (age, body) = (lowerer.own_variables(model), lowerer.in_own_variables(model, &[density]));
    let (graph, mut compiler) = (&*lowerer.graph(), Compiler::default());
    let tape = compiler.compile(graph, &age, &body);
    let constants: Vec<_> =
        compiler.constants.iter().map(|&id| Some(graph[id].exact.as_ref()?.1)).collect::<Option<_>>()?;
    let (given, width) =
        (to_float(graph.exact(ends[0])?), to_float(graph.exact(ends[1])?) / f64::from(SLICES));
    let mut machine = tape.machine::<f64>(&constants);
    let total: f64 =
        (0..SLICES).map(|k| width * machine.run((f64::from(k) + 0.5) * width, &[]).output(0)).sum();
    let message =
        format!("`I` starts at the integral of `initial_density`, about {total:.3e}, and not at this value");
    ((total - given).abs() > 0.05 * total.abs())
        .then(|| written.mistake(message).hint("leave `I` out of `initial`"))
}

impl Reader<'_> {
    fn duration(&mut self, written: Formula) -> Option<Removal> {
        let Kind::Call(name, arguments) = &written.expr.kind else {
            let hint = "write `exponential(mean)`, `lognormal(mean, variance)`, `gamma(mean, variance)` or `weibull(shape, scale)`";
            return self.refuse(&written.text, "a duration is a distribution", hint);
        };
        let name = written.text.standing_at(&written.expr.span, name);
        let (name, distribution, wanted) =
            DISTRIBUTIONS[self.find(&name, "distribution", &DISTRIBUTIONS.map(|d| d.0))?];
        if arguments.len() != wanted.len() {
            let message = format!("`{name}` takes {}", ["one argument", "two arguments"][wanted.len() - 1]);
            return self.refuse(&written.text, message, format!("write `{name}({})`", wanted.join(", ")));
        }
        let parameters = arguments.iter().map(|argument| written.part(argument)).collect();
        Some(Removal::Duration { distribution, parameters, written })
    }

    pub fn infection_age(&mut self, model: &Fields) -> Option<(Vec<State>, Dynamics)> {
        self.forbid(
            model,
            &["order", "initial_slope", "infections", "points"],
            "in an age-of-infection model",
        );
        let node = model.get("infection_age")?;
        let fields = self.fields(node, &[keys::AGE]);
        node.map()?;
        let one = Formula::parse(&Text { value: "1".into(), ..node.text.clone() }).ok()?;
        let [max_age, infectious_until, transmission, hazard, initial_density] =
            ["max_age", "infectious_until", "transmission", "removal", "initial_density"]
                .map(|key| self.formula_or_one(fields.get(key)?));
        let removal = match self.one_of(&fields, &node.text, &["duration", "removal"]) {
            Some("duration") => {
                self.formula(fields.get("duration")?).and_then(|written| self.duration(written))
            }
            _ => hazard.map(Removal::Hazard),
        };
        let age = InfectionAge {
            max_age: max_age.unwrap_or(one.clone()),
            infectious_until,
            transmission: transmission.unwrap_or(one.clone()),
            removal: removal.unwrap_or(Removal::Hazard(one)),
            initial_density,
        };
        let mut states = ["S", "I", "R"].map(|name| State { name: name.into(), ..State::default() });
        states[2].initial = Formula::parse(&Text { value: "0".into(), ..node.text.clone() }).ok();
        Some((states.into(), Dynamics::InfectionAge(age.into())))
    }
}
