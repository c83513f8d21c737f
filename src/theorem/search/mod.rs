//! The search for regions, totals, Lyapunov functions and the steps that close an argument. Nothing here is trusted.

mod attraction;
mod closing;
mod decompose;
mod functions;
mod inequalities;
mod points;
mod regions;
mod sample;
mod sets;
mod terms;
mod totals;

pub use inequalities::by_means;
pub use regions::Stated;

use super::rules::{Field, Prover, Summand};
use crate::algebra::Fraction;
use crate::program::{FlowArguments, Id, Program};
use std::sync::Arc;

pub struct Search<'p, 'a> {
    pub prover: &'p mut Prover<'a>,
    pub field: Arc<Field>,
    /// The states' names.
    pub names: Vec<String>,
    /// For each state, the terms of its rate as they are written.
    terms: Vec<Vec<Fraction>>,
    /// The points that the model gives by formulas.
    points: Vec<(String, Vec<Fraction>)>,
    infected: Vec<usize>,
    /// The claim's own Lyapunov function, and whether a proof has used it.
    hint: Option<Vec<Summand>>,
    pub uses_hint: bool,
}

impl<'p, 'a> Search<'p, 'a> {
    pub fn new(
        prover: &'p mut Prover<'a>,
        program: &Program,
        flow: Id,
        field: Field,
        hint: Option<Id>,
    ) -> Option<Self> {
        let graph = &program.graph;
        let rates = &graph[graph.arguments::<FlowArguments>(flow).rates].args;
        let terms = rates
            .iter()
            .map(|&rate| terms::written(&mut prover.translator, graph, rate, &field.variables))
            .collect::<Option<_>>()?;
        let hints = program.flows.iter().find(|own| own.flow == flow);
        let mut translated = |(name, nodes): &(String, Vec<Id>)| {
            let coordinates = nodes
                .iter()
                .map(|&node| graph[node].elementary.then(|| Some(prover.translator.number(node)?.value))?);
            Some((name.clone(), coordinates.collect::<Option<_>>()?))
        };
        let points = hints.iter().flat_map(|hints| &hints.points).filter_map(&mut translated).collect();
        Some(Self {
            names: field.variables.iter().map(|&var| graph.name(var).to_owned()).collect(),
            infected: hints.map_or(Vec::new(), |hints| hints.infected.clone()),
            hint: hint.and_then(|hint| functions::of_hint(prover, &field, hint)),
            field: Arc::new(field),
            prover,
            terms,
            points,
            uses_hint: false,
        })
    }

    fn states(&self) -> std::ops::Range<usize> {
        0..self.field.size()
    }
}
