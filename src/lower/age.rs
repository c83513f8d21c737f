//! The nodes of an age-of-infection model.

use super::frames::ITEM;
use super::{Lowerer, Value};
use crate::formula::functions::Age;
use crate::formula::{Expr, Relation, Span};
use crate::model::{Dynamics, InfectionAge, Removal};
use crate::program::system::{AgeFormulas, Leaving, Stops, System};
use crate::program::{AgeQuantity, DensityReading, Id, Operation, ProfileArguments, ProfileReading, Query};

const INFECTED: usize = 1;
const INCIDENCE: usize = 3;
const FORCE: usize = 4;

impl<'a> Lowerer<'a> {
    pub(super) fn age_model(
        &mut self,
        model: Option<usize>,
        span: &Span,
    ) -> Option<(usize, &'a InfectionAge)> {
        let found = model.and_then(|model| match &self.scope.models[model].dynamics {
            Dynamics::InfectionAge(age) => Some((model, &**age)),
            Dynamics::Compartments(_) => None,
        });
        if found.is_none() {
            let hint = "for compartments, name the infection-free point in `reproduction_number(E0)`, and put other quantities under `define`";
            self.refuse(span, "this needs an age-of-infection model", hint);
        }
        found
    }

    fn age_limit(&mut self, model: usize, name: &str, span: &Span) -> Id {
        self.steady("an age limit", |this| {
            let value = this.lookup(Some(model), name, span).unwrap_or(Value::Mistaken);
            this.as_real(value, span)
        })
    }

    /// The index of the model's system, and the node of its survival and transmission by age.
    pub(super) fn profile(&mut self, model: usize, age: &InfectionAge, span: &Span) -> (usize, Id) {
        let mut shape =
            vec![self.age_limit(model, "max_age", span), self.age_limit(model, "infectious_until", span)];
        if let Removal::Duration { parameters, .. } = &age.removal {
            self.unsealed(ITEM, |this| {
                shape.extend(parameters.iter().map(|parameter| {
                    this.steady("a duration", |this| this.number_in(Some(model), parameter))
                }))
            });
        }
        let formulas = self.scope.models[model].dynamics.running_formulas();
        let (variables, nodes) = (self.own_variables(model), self.in_own_variables(model, &formulas));
        let (system, constants) = self.system([&variables[..], &nodes].concat(), |this, compiler| {
            let mut tape = |k: usize| this.tape(compiler, &variables, &nodes[k..=k], &formulas[k..=k]);
            System::InfectionAge(AgeFormulas {
                transmission: tape(0),
                leaving: match age.removal {
                    Removal::Hazard(_) => Leaving::Hazard(tape(1)),
                    Removal::Duration { distribution, .. } => Leaving::Duration(distribution),
                },
                initial_density: age.initial_density.as_ref().map(|_| tape(nodes.len() - 1)),
                stops: Stops::compile(this.graph(), compiler, &nodes, variables[0], &[]),
            })
        });
        let shape = self.graph().list(&shape);
        (system, self.graph().ask(Query::Profile { system }, ProfileArguments { shape, constants }))
    }

    /// With an initial density, the infected at the start are its integral.
    pub(super) fn initial_from_density(&mut self, model: usize, state: usize) -> Option<Value> {
        let density = match &self.scope.models[model].dynamics {
            Dynamics::InfectionAge(age) => age.initial_density.as_ref().filter(|_| state == INFECTED)?,
            Dynamics::Compartments(_) => return None,
        };
        let (own, body) = (self.own_variables(model)[0], self.in_own_variables(model, &[density])[0]);
        let (age, zero, last) =
            (self.graph().variable("a"), self.graph().number(0), self.age_limit(model, "max_age", &(0..0)));
        let body = self.graph().substitute(body, own, age);
        Some(Value::Real(self.graph().integral(body, age, zero, last)))
    }

    /// The whole population, times the integral of transmission times survival.
    pub fn age_reproduction_number(&mut self, model: usize, age: &InfectionAge, span: &Span) -> Id {
        let profile = self.profile(model, age, span).1;
        let states = [0, 1, 2].map(|state| self.initial(model, state, span));
        let graph = self.graph();
        let place = graph.number(0);
        let factors = [
            graph.join(Operation::Add, &states),
            graph.ask(Query::Age(AgeQuantity::Infectivity), ProfileReading { profile, place }),
        ];
        graph.apply(Operation::Mul, &factors)
    }

    pub(super) fn of_age(
        &mut self,
        model: Option<usize>,
        function: Age,
        arguments: &[Expr],
        span: &Span,
    ) -> Value {
        let Some((model, age)) = self.age_model(model, span) else { return Value::Mistaken };
        let place = self.real(&arguments[0]);
        let read = |this: &mut Self, quantity| {
            let profile = this.profile(model, age, span).1;
            this.graph().ask(Query::Age(quantity), ProfileReading { profile, place })
        };
        Value::Real(match function {
            Age::Incidence => return self.component(model, INCIDENCE, place, span),
            Age::Force => return self.component(model, FORCE, place, span),
            Age::Density => {
                let (Some(run), time) = (self.run(model, span), self.real(&arguments[1])) else {
                    return Value::Mistaken;
                };
                self.graph().ask(Query::Density, DensityReading { run, time, age: place })
            }
            Age::Transmission => {
                let (own, body) =
                    (self.own_variables(model)[0], self.in_own_variables(model, &[&age.transmission])[0]);
                let last = self.age_limit(model, "infectious_until", span);
                let graph = self.graph();
                let arguments = [
                    graph.compare(place, Relation::AtMost, last),
                    graph.substitute(body, own, place),
                    graph.number(0),
                ];
                let value = graph.apply(Operation::If, &arguments);
                let zero = graph.number(0);
                let arguments = [graph.compare(place, Relation::Less, zero), graph.undefined(), value];
                graph.apply(Operation::If, &arguments)
            }
            Age::InitialForce if age.initial_density.is_none() => {
                let rate = self.of_age(Some(model), Age::Transmission, arguments, span);
                let share = self.of_age(Some(model), Age::Survival, arguments, span);
                let factors = [
                    self.initial(model, INFECTED, span),
                    self.as_real(rate, span),
                    self.as_real(share, span),
                ];
                self.graph().join(Operation::Mul, &factors)
            }
            Age::Survival => read(self, AgeQuantity::Survival),
            Age::Hazard => read(self, AgeQuantity::Hazard),
            Age::InitialForce => read(self, AgeQuantity::InitialForce),
        })
    }
}
