//! A model's own formulas, lowered in its own variables and compiled for the solvers.

use super::frames::{Binding, ITEM, Role};
use super::global::Owner;
use super::{Lowerer, Value};
use crate::formula::{Formula, Span};
use crate::model::Dynamics;
use crate::program::switches::on_states;
use crate::program::system::{Field, Stops, System};
use crate::program::{Compiler, Id, Tape, Var};
use foldhash::HashMap;
use std::sync::Arc;

/// What has been made of the chapter's models so far.
#[derive(Default)]
pub struct ModelParts {
    /// For each model, the variables of its equations: time or age, then the states.
    variables: HashMap<usize, Vec<Var>>,
    /// By the nodes of its formulas, a system's index and the list of its constants.
    compiled: HashMap<Vec<Id>, (usize, Id)>,
    /// The models whose starts are being read, and how often a run of one was asked for meanwhile.
    pub starting: Vec<usize>,
    pub reentries: usize,
    pub forbidden_time: Option<Var>,
    /// The time and the states as they are bound inside a question about a flow, by model and owner.
    pub bound: HashMap<(usize, Owner), Vec<Var>>,
    /// How many such questions are being lowered, one inside another.
    pub open_questions: usize,
    pub is_reading_hints: bool,
}

impl Lowerer<'_> {
    /// The variables of a model's own formulas: time or age, then its compartments.
    pub fn own_variables(&mut self, model: usize) -> Vec<Var> {
        let (own, graph) = (&self.scope.models[model], &mut self.program.graph);
        let states = own.states.iter().zip(own.dynamics.equations()).map(|(state, _)| state.name.as_str());
        let names = [own.dynamics.clock()].into_iter().chain(states);
        self.models
            .variables
            .entry(model)
            .or_insert_with(|| names.map(|name| graph.variable(name)).collect())
            .clone()
    }

    /// Lowers formulas of the model in its own variables.
    pub fn in_own_variables(&mut self, model: usize, formulas: &[&Formula]) -> Vec<Id> {
        let variables = self.own_variables(model);
        let bindings = variables
            .iter()
            .map(|&var| (self.program.graph.name(var).to_owned(), Binding::Node(var)))
            .collect();
        let lower =
            |this: &mut Self| formulas.iter().map(|formula| this.number_in(Some(model), formula)).collect();
        let nodes: Vec<Id> = self.unsealed(ITEM, |this| this.within(Role::Equations(model), bindings, lower));
        if self.has_moving_values {
            self.require_steady("an age-of-infection model", &nodes);
        }
        self.graph().without_idle(&nodes, variables[0])
    }

    pub fn rates(&mut self, model: usize) -> Vec<Id> {
        let formulas = self.scope.models[model].dynamics.running_formulas();
        let lower = |this: &mut Self| {
            let rates = this.in_own_variables(model, &formulas);
            Value::Real(this.graph().list(&rates))
        };
        match self.unsealed(ITEM, |this| this.once(Some(model), "(rates)", lower)) {
            Some(Value::Real(list)) => self.graph()[list].args.to_vec(),
            _ => {
                self.record(
                    formulas[0]
                        .mistake("these equations depend on their own solution or equilibrium")
                        .hint("give the parameter a value of its own"),
                );
                vec![self.graph().undefined(); formulas.len()]
            }
        }
    }

    /// The derivatives that are not always zero: row, column and node.
    pub(super) fn partial_derivatives(
        &mut self,
        formulas: &[Id],
        variables: &[Var],
    ) -> Vec<(usize, usize, Id)> {
        let graph = self.graph();
        let mut entries = Vec::new();
        for (row, &formula) in formulas.iter().enumerate() {
            for (column, &var) in variables.iter().enumerate() {
                if graph.depends(formula, var) {
                    entries.push((row, column, graph.derivative(formula, var)));
                }
            }
        }
        entries
    }

    pub(super) fn tape(
        &mut self,
        compiler: &mut Compiler,
        variables: &[Var],
        nodes: &[Id],
        formulas: &[&Formula],
    ) -> Tape {
        let tape = compiler.compile(self.graph(), variables, nodes);
        for (&node, formula) in nodes.iter().zip(formulas).filter(|_| !tape.is_complete()) {
            if !Compiler::default().compile(self.graph(), variables, &[node]).is_complete() {
                let mistake = formula.mistake(
                    "a model's formula cannot hold an integral, a root or a solution that changes as it runs",
                );
                self.record(mistake.hint(
                    "use elementary and special functions; an integral over time can be a state of its own",
                ));
            }
        }
        tape
    }

    /// Compiles a system once. Returns its index and the list of its constants.
    pub(super) fn system(
        &mut self,
        key: Vec<Id>,
        compile: impl FnOnce(&mut Self, &mut Compiler) -> System,
    ) -> (usize, Id) {
        if let Some(&known) = self.models.compiled.get(&key) {
            return known;
        }
        let mut compiler = Compiler::default();
        let system = Arc::new(compile(self, &mut compiler));
        self.program.systems.push(system);
        let entry = (self.program.systems.len() - 1, self.graph().list(&compiler.constants));
        self.models.compiled.insert(key, entry);
        entry
    }

    /// The index of the model's system, and the node that holds its numbers.
    pub(super) fn compiled_system(&mut self, model: usize, span: &Span) -> (usize, Id) {
        match &self.scope.models[model].dynamics {
            Dynamics::Compartments(_) => self.field(model),
            Dynamics::InfectionAge(age) => self.profile(model, age, span),
        }
    }

    pub fn field(&mut self, model: usize) -> (usize, Id) {
        let (variables, rates, states) =
            (self.own_variables(model), self.rates(model), &self.scope.models[model].states);
        self.system([&variables[..], &rates].concat(), |this, compiler| {
            let formulas = this.scope.models[model].dynamics.running_formulas();
            let partials = this.partial_derivatives(&rates, &variables[1..]);
            let nodes: Vec<Id> = partials.iter().map(|&(_, _, node)| node).collect();
            let switches = on_states(this.graph(), &rates, &variables[1..]);
            System::Compartments(Field {
                names: states.iter().map(|state| state.name.clone()).collect(),
                rates: this.tape(compiler, &variables, &rates, &formulas),
                jacobian: compiler.compile(this.graph(), &variables, &nodes),
                switches: compiler.compile(this.graph(), &variables, &switches),
                entries: partials.iter().map(|&(row, column, _)| (row, column)).collect(),
                stops: Stops::compile(this.graph(), compiler, &rates, variables[0], &variables[1..]),
            })
        })
    }
}
