//! The real solutions of a system that meet a condition: exactly where it is rational, and else by a search.

mod exact;
mod search;

use super::{Bundle, Doubt, DoubtKind, Evaluator};
use crate::formula::Relation;
use crate::numeric::precise::Precise;
use crate::numeric::{Interval, largest, short};
use crate::program::{Id, Op, Operation, SolutionsArguments, Var};
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    Complete,
    /// The points are some of a continuum.
    Continuum,
    /// Others may have been missed.
    Searched,
}

pub struct Found {
    pub points: Vec<Vec<Precise>>,
    pub extent: Extent,
}

struct System<'a> {
    arguments: SolutionsArguments,
    unknowns: &'a [Var],
    equations: &'a [Id],
    /// What the condition joins by `and`.
    conditions: Vec<Id>,
    /// A size for each unknown.
    scales: Vec<f64>,
}

impl<'a> Evaluator<'a> {
    /// A positive size for each member of a typical state.
    pub(super) fn scales(&mut self, typical: Id) -> Vec<f64> {
        let sizes: Vec<f64> = self
            .list(typical)
            .into_iter()
            .map(|own| if own.is_finite() { own.size() } else { 0.0 })
            .collect();
        let overall = Some(largest(sizes.iter().copied())).filter(|&size| size > 0.0).unwrap_or(1.0);
        sizes.into_iter().map(|size| if size > 0.0 { size } else { overall }).collect()
    }

    fn relation_of(&self, condition: Id) -> Option<Relation> {
        if let Op::Apply(Operation::Compare(relation)) = self.graph[condition].op {
            Some(relation)
        } else {
            None
        }
    }

    /// The points that meet the condition. Those parts of it that are `solved` hold by construction.
    fn meeting(
        &mut self,
        system: &System,
        points: Vec<Vec<Precise>>,
        solved: &[Id],
    ) -> Result<Vec<Vec<Precise>>, Doubt> {
        let mut kept = Vec::new();
        for mut point in points {
            point.truncate(system.unknowns.len());
            self.set_precise(system.unknowns, &point);
            solved.iter().for_each(|&equation| self.assume(equation, true));
            match self.truth(system.arguments.condition) {
                Some(true) => kept.push(point),
                Some(false) => {}
                None => return Err(self.doubt(system.arguments.condition)),
            }
        }
        Ok(kept)
    }

    fn find_solutions(&mut self, id: Id) -> Result<Found, Doubt> {
        let graph = self.graph;
        let arguments: SolutionsArguments = graph.arguments(id);
        let system = System {
            arguments,
            unknowns: &graph[arguments.unknowns].args,
            equations: &graph[arguments.equations].args,
            conditions: graph.split(Operation::And, arguments.condition),
            scales: self.scales(arguments.typical),
        };
        let moves = |part: Id| graph.depends_on_any(part, system.unknowns);
        let is_entered =
            |part: Id| moves(part) && !matches!(graph[part].op, Op::Apply(Operation::If) | Op::Bind(..));
        let constants = graph.reach(system.equations, is_entered).into_iter().filter(|&part| !moves(part));
        if let Some(undefined) =
            constants.collect::<Vec<_>>().into_iter().find(|&part| !self.value(part).is_defined())
        {
            return Err(self.doubt(undefined));
        }
        self.solve_exactly(&system).unwrap_or_else(|| self.search_solutions(&system))
    }

    pub fn solutions_of(&mut self, id: Id) -> Result<Rc<Found>, Doubt> {
        let make = |this: &mut Self| match this.binding(id, |this| this.find_solutions(id)) {
            Ok(found) => Some(Bundle::Solutions(Rc::new(found))),
            Err(doubt) => {
                this.fail(id, doubt.kind, doubt.reason);
                None
            }
        };
        match self.bundle(id, make) {
            Bundle::Solutions(found) => Ok(found),
            _ => Err(self.extra(id).trouble.clone().unwrap_or_else(|| self.doubt(id))),
        }
    }

    /// "S = 0.5, I = 0".
    pub fn written(&self, variables: &[Var], values: impl IntoIterator<Item = f64>) -> String {
        let each = variables
            .iter()
            .zip(values)
            .map(|(&var, value)| format!("{} = {}", self.graph.name(var), short(value, 6)));
        each.collect::<Vec<_>>().join(", ")
    }

    pub(super) fn count_of(&mut self, id: Id) -> Interval {
        const MOST_LISTED: usize = 4;
        let solutions = self.graph[id].args[0];
        let found = match self.solutions_of(solutions) {
            Ok(found) => found,
            Err(doubt) => return self.fail(id, doubt.kind, doubt.reason),
        };
        let unknowns = &self.graph[self.graph[solutions].args[0]].args;
        let place = |point: &Vec<Precise>| {
            format!("({})", self.written(unknowns, point.iter().map(|own| own.enclosure().mid())))
        };
        let places: Vec<String> = found.points.iter().take(MOST_LISTED).map(place).collect();
        self.extra(id).detail = (!places.is_empty()).then(|| format!("equilibria at {}", places.join(", ")));
        let count = found.points.len() as f64;
        match found.extent {
            Extent::Continuum => Interval::point(f64::INFINITY),
            Extent::Searched if self.is_sceptical => {
                self.fail(
                    id,
                    DoubtKind::Silent,
                    "the equilibria were only searched for, so some may have been missed",
                );
                Interval::new(count, f64::INFINITY)
            }
            Extent::Searched | Extent::Complete => Interval::point(count),
        }
    }

    pub(super) fn sole_solution(&mut self, id: Id) -> Option<Vec<Precise>> {
        let solutions = self.graph[id].args[0];
        let name = self.program.label(solutions).unwrap_or("the point");
        let doubt = match self.solutions_of(solutions) {
            Ok(found) if found.points.len() == 1 && found.extent != Extent::Continuum => {
                return found.points.first().cloned();
            }
            Ok(found) if found.points.is_empty() => Doubt {
                kind: DoubtKind::Undefined,
                reason: format!("no equilibrium meets the condition of `{name}`"),
            },
            Ok(_) => Doubt {
                kind: DoubtKind::Undefined,
                reason: format!(
                    "several equilibria meet the condition of `{name}`, and a value needs exactly one"
                ),
            },
            Err(doubt) => doubt,
        };
        self.fail(id, doubt.kind, doubt.reason);
        None
    }
}
