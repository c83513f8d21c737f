//! Statements about one solution: its limits, and what holds along it at every time.

use super::questions::candidates;
use super::{Arguer, values};
use crate::algebra::{Fraction, Symbols};
use crate::formula::Relation;
use crate::program::{
    FlowArguments, Graph, Id, LimitArguments, Method, Op, Operation, Query, Reading, RunArguments,
};
use crate::proof::kernel::{Condition, Signs};
use crate::theorem::Obstacle;
use crate::theorem::rules::{Field, Log, Rest, Start};
use crate::theorem::search::{Search, Stated};

const READS_A_SOLUTION: Obstacle =
    Obstacle::NoRule("the value of a solution at a time, unless an invariant region bounds it");

/// The outermost nodes of one kind in a formula.
fn outermost(graph: &Graph, formula: Id, test: fn(Query) -> bool) -> Vec<Id> {
    let passes = |id: Id| matches!(graph[id].op, Op::Query(query) if test(query));
    graph.reach(&[formula], |id| !passes(id)).into_iter().filter(|&id| passes(id)).collect()
}

/// Whether a comparison is rational in some of its parts, which are then functions of the states and nothing else.
fn is_rational_in(graph: &Graph, formula: Id, parts: &[Id]) -> bool {
    use Operation::*;
    let holds = |id: Id| graph.reach(&[id], |_| true).iter().any(|own| parts.contains(own));
    let inner = graph.reach(&[formula], |id| !parts.contains(&id) && holds(id));
    inner.into_iter().filter(|id| !parts.contains(id) && holds(*id)).all(|id| match graph[id].op {
        Op::Apply(Add | Sub | Mul | Div | Neg | Compare(_) | Not | And | Or) => true,
        Op::Apply(Pow) => graph.exact(graph[id].args[1]).is_some_and(|power| power.is_int()),
        _ => false,
    })
}

fn start_of(search: &mut Search, graph: &Graph, run: Id, log: &mut Log) -> Result<Vec<Fraction>, Obstacle> {
    values(search.prover, &graph[graph.arguments::<RunArguments>(run).initial].args, log)
        .ok_or(Obstacle::NoRule("a start that is computed"))
}

/// A comparison of limits, as a condition on the points of the limit set.
struct Limited {
    goal: Condition,
    subjects: Vec<Fraction>,
    /// Whether the goal gives the only subject a constant value.
    is_pinned: bool,
    start: Vec<Fraction>,
    stated: Stated,
}

impl Limited {
    /// Where no one point attracts, each limit must be shown to exist.
    fn on_a_set(&self, search: &Search) -> Option<Log> {
        let field = &search.field;
        let start = Start::At(self.start.clone());
        let read = self.subjects.iter().fold(Symbols::default(), |all, subject| all.with(subject.symbols()));
        search.courses(&start, &Stated::default()).find_map(|mut course| {
            let spared = if self.is_pinned { Symbols::default() } else { read };
            let first = search.emptied(course.clone(), spared)?;
            let is_settled = |subject: &&Fraction| {
                self.is_pinned
                    || (0..field.size())
                        .all(|k| !subject.symbols().has(field.states[k]) || first.is_pinned(k))
            };
            let moving: Vec<&Fraction> =
                self.subjects.iter().filter(|subject| !is_settled(subject)).collect();
            moving.iter().try_for_each(|subject| course.show_monotone(search.prover, subject))?;
            let closing = if moving.is_empty() { first } else { search.emptied(course, spared)? };
            let mut limits = closing.limits;
            // The states that a subject was said to be settled by must be 0 in this very argument.
            for subject in self.subjects.iter().filter(|subject| !self.is_pinned && !moving.contains(subject))
            {
                for state in (0..field.size()).filter(|&k| subject.symbols().has(field.states[k])) {
                    search.prover.show_sign(
                        limits.known(),
                        &field.state(state),
                        Signs::ZERO,
                        &mut Log::default(),
                    )?;
                }
            }
            limits.deduce(search.prover, self.goal.clone())?;
            limits.conclude(search.prover, &self.goal)
        })
    }

    fn at_a_point(&self, search: &mut Search, rest: &Rest) -> Option<Log> {
        let mut at_rest = Log::default();
        rest.meets(search.prover, &self.goal, &mut at_rest)?;
        let mut log = search
            .attract(&Start::At(self.start.clone()), &self.stated, rest)
            .ok()?
            .globally_stable()?
            .clone();
        log.merge(&at_rest);
        Some(log)
    }
}

impl Arguer<'_> {
    pub(super) fn limit(&mut self, part: Id) -> Result<Log, Obstacle> {
        let graph = self.graph;
        let nodes = outermost(graph, part, |query| query == Query::Limit);
        let all: Vec<LimitArguments> = nodes.iter().map(|&node| graph.arguments(node)).collect();
        let first = *all.first().ok_or(READS_A_SOLUTION)?;
        let is_plain = all.iter().all(|own| own.run == first.run && own.flow == first.flow)
            && is_rational_in(graph, part, &nodes);
        is_plain.then_some(()).ok_or(Obstacle::NoRule(
            "limits that are rounded, of several solutions, or inside another function",
        ))?;
        let is_pinned = graph[part].op == Op::Apply(Operation::Compare(Relation::Equal))
            && [0, 1].into_iter().any(|k| {
                nodes == [graph[part].args[k]] && super::is_algebraic(graph, graph[part].args[1 - k])
            });
        let points = self.chosen_points();
        self.search(first.flow, false, |search| {
            let mut log = Log::default();
            all.iter()
                .all(|own| Field::is_rational(graph, own.subject, &search.field.variables))
                .then_some(())
                .ok_or(Obstacle::NoRule("a function that is not rational in the states"))?;
            let start = start_of(search, graph, first.run, &mut log)?;
            let translator = &mut search.prover.translator;
            let subjects = all
                .iter()
                .map(|own| translator.number(own.subject))
                .collect::<Option<Vec<_>>>()
                .ok_or(Obstacle::OutOfBudget)?;
            let (subjects, mut goal): (Vec<Fraction>, Vec<Condition>) =
                subjects.into_iter().map(|own| (own.value, own.defined)).unzip();
            let given: Vec<(Id, Fraction)> = nodes.iter().copied().zip(subjects.clone()).collect();
            goal.push(
                translator
                    .with_values(&given, |translator| translator.truth(part))
                    .ok_or(Obstacle::OutOfBudget)?
                    .holds,
            );
            let stated = search.with_totals(&start, &Stated::default());
            let limited = Limited { goal: Condition::all(goal), subjects, is_pinned, start, stated };
            let found = limited
                .on_a_set(search)
                .or_else(|| {
                    candidates(search, &points, &limited.stated)
                        .iter()
                        .find_map(|rest| limited.at_a_point(search, rest))
                })
                .or_else(|| {
                    search
                        .endemic(&limited.start, &limited.stated)
                        .and_then(|rest| limited.at_a_point(search, &rest))
                });
            log.merge(&found.ok_or(Obstacle::NoFunction)?);
            Ok(log)
        })
    }

    /// A comparison of the states at one time, which is not negative, follows from an invariant region.
    pub(super) fn at_all_times(&mut self, part: Id) -> Result<Log, Obstacle> {
        let graph = self.graph;
        let is_component = |query| matches!(query, Query::Component(_));
        let own = outermost(graph, part, is_component);
        let reading = &graph[*own.first().ok_or(READS_A_SOLUTION)?].args;
        let Reading { run, time } = graph.arguments(own[0]);
        let RunArguments { constants, orders, .. } = graph.arguments(run);
        let is_its_flow = |flow: &Id| {
            let own: FlowArguments = graph.arguments(*flow);
            matches!((graph[*flow].op, graph[run].op), (Op::Query(Query::Flow { system }), Op::Query(Query::Run { system: solved, method: Method::Auto })) if system == solved)
                && own.constants == constants
                && own.orders == orders
        };
        let flow = self
            .proposition
            .program
            .flows
            .iter()
            .map(|hints| hints.flow)
            .find(is_its_flow)
            .ok_or(READS_A_SOLUTION)?;
        let is_plain = |part: Id| {
            let nodes = outermost(graph, part, is_component);
            nodes.iter().all(|&node| graph[node].args == *reading) && is_rational_in(graph, part, &nodes)
        };
        is_plain(part).then_some(()).ok_or(READS_A_SOLUTION)?;
        // The claim's other comparisons may be faces of the same region.
        let mut fellows = graph.split(Operation::And, self.proposition.exact_conclusion);
        fellows.retain(|&other| graph[other].solved && is_plain(other));
        let found = self.search(flow, false, |search| {
            let mut log = Log::default();
            let field = search.field.clone();
            let start = start_of(search, graph, run, &mut log)?;
            let moment = values(search.prover, &[time], &mut log).ok_or(READS_A_SOLUTION)?;
            search
                .prover
                .show_sign(search.prover.base(), &moment[0], Signs::NON_NEGATIVE, &mut log)
                .ok_or(READS_A_SOLUTION)?;
            let state = |node: Id| {
                if let Op::Query(Query::Component(k)) = graph[node].op {
                    Some((node, field.state(k)))
                } else {
                    None
                }
            };
            let given: Vec<_> = fellows
                .iter()
                .chain([&part])
                .flat_map(|&own| outermost(graph, own, is_component))
                .filter_map(state)
                .collect();
            let goal = search
                .prover
                .translator
                .with_values(&given, |translator| translator.truth(part))
                .ok_or(Obstacle::OutOfBudget)?
                .holds;
            (goal != Condition::FALSE).then_some(()).ok_or(READS_A_SOLUTION)?;
            let mut read = |parts: &[Id]| Stated::read_with(search.prover, graph, &field, parts, &given);
            let mut choices = vec![read(&[part])];
            choices.extend((fellows.len() > 1).then(|| read(&fellows)));
            choices.extend(
                choices
                    .clone()
                    .iter()
                    .map(|stated| search.with_totals(&start, stated))
                    .filter(|stated| !stated.equalities.is_empty()),
            );
            let start = Start::At(start);
            let conclude = |stated: &Stated| {
                search.within(&start, stated, |course| course.conclude_always(search.prover, &goal)).ok()
            };
            log.merge(&choices.iter().find_map(conclude).ok_or(READS_A_SOLUTION)?);
            Ok(log)
        });
        found.map_err(|_| READS_A_SOLUTION)
    }
}
