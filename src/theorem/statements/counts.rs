//! Comparisons of `equilibria(…)` with a number.

use super::Arguer;
use super::questions::{candidates, require_rational};
use crate::algebra::Fraction;
use crate::evaluate::{Cache, Context, Effort, Evaluator, Extent};
use crate::program::{Exactness, FlowArguments, Id, Op, Operation, Query, SolutionsArguments};
use crate::proof::kernel::Signs;
use crate::proof::translate::Truth;
use crate::theorem::Obstacle;
use crate::theorem::rules::{Log, Rest, Step};
use crate::theorem::search::{Search, Stated};

impl Arguer<'_> {
    /// Whether the comparison holds if the count has this value.
    fn holds_for(&mut self, part: Id, count: Id, value: Fraction, log: &mut Log) -> bool {
        let truth =
            self.prover.translator.with_values(&[(count, value)], |translator| translator.truth(part));
        truth.and_then(|truth| self.prover.show(self.prover.base(), &truth.holds, log)).is_some()
    }

    /// Whether it holds for every count from 1 on. It then sets no upper bound, and so holds for a continuum too.
    fn holds_for_some(&mut self, part: Id, count: Id) -> Option<bool> {
        let more = self.prover.symbol("n".into())?;
        let outer = self.prover.enter_case(self.prover.has(&more, Signs::NON_NEGATIVE)?);
        let value = more.plus(&Fraction::number(1), self.prover.work);
        let holds = value.map(|value| self.holds_for(part, count, value, &mut Log::default()));
        self.prover.leave_case(outer);
        holds
    }

    /// With no variables, exact algebra finds every equilibrium.
    fn counted(&self, solutions: Id) -> Option<usize> {
        let SolutionsArguments { equations, condition, .. } = self.graph.arguments(solutions);
        let is_exact = |id: Id| self.graph[id].exactness <= Exactness::Closed;
        (self.graph[equations]
            .free
            .iter()
            .chain(&*self.graph[condition].free)
            .all(|&var| !self.graph.depends(solutions, var))
            && is_exact(equations)
            && is_exact(condition))
        .then_some(())?;
        let cache = Cache::default();
        let found = Evaluator::new(&self.proposition.program, Context::bare(&cache), Effort::Fine)
            .solutions_of(solutions)
            .ok()?;
        (found.extent == Extent::Complete).then_some(found.points.len())
    }

    pub(super) fn count(&mut self, part: Id) -> Result<Log, Obstacle> {
        let graph = self.graph;
        let is_count = |id: &Id| graph[*id].op == Op::Query(Query::Count);
        let sides =
            if let Op::Apply(Operation::Compare(_)) = graph[part].op { &graph[part].args[..] } else { &[] };
        let count = *sides
            .iter()
            .find(|id| is_count(id))
            .ok_or(Obstacle::NoRule("a count of equilibria inside another formula"))?;
        sides
            .iter()
            .all(|&side| side == count || super::is_algebraic(graph, side))
            .then_some(())
            .ok_or(Obstacle::NoRule("a comparison of two counts"))?;
        let solutions = graph[count].args[0];
        let mut log = Log::default();
        if let Some(number) = self.counted(solutions) {
            log.push(Step::Counted(number));
            return self
                .holds_for(part, count, Fraction::number(number), &mut log)
                .then_some(log)
                .ok_or(Obstacle::Algebra);
        }
        let [for_none, for_one] =
            [0, 1].map(|number| self.holds_for(part, count, Fraction::number(number), &mut log));
        let for_some = for_one && self.holds_for_some(part, count) == Some(true);
        (for_none || for_one)
            .then_some(())
            .ok_or(Obstacle::NoRule("a count above 1 for a range of parameters"))?;
        let SolutionsArguments { equations, condition, .. } = graph.arguments(solutions);
        let mut flows = self.proposition.program.flows.iter().map(|hints| hints.flow);
        let flow = flows
            .find(|&flow| graph.arguments::<FlowArguments>(flow).rates == equations)
            .ok_or(Obstacle::NoCount)?;
        let points = self.chosen_points();
        self.search(flow, true, |search| {
            let field = search.field.clone();
            require_rational(graph, condition, &field)?;
            let Truth { holds, fails } =
                search.prover.translator.truth(condition).ok_or(Obstacle::OutOfBudget)?;
            let stated = Stated::read(search.prover, graph, &field, &[condition]);
            if !for_one {
                log.merge(&search.absent(&fails.negation(), &stated).ok_or(Obstacle::NoCount)?);
                return Ok(log);
            }
            if !for_none {
                let meeting = |search: &Search, rest: Rest| {
                    let mut own = Log::default();
                    rest.meets(search.prover, &holds, &mut own).map(|()| own)
                };
                let named =
                    candidates(search, &points, &stated).into_iter().find_map(|rest| meeting(search, rest));
                let exists = named.or_else(|| {
                    search
                        .endemic(&search.inner_point(&stated), &stated)
                        .and_then(|rest| meeting(search, rest))
                });
                log.merge(&exists.ok_or(Obstacle::NoCount)?);
            }
            if !for_some {
                let unique = search
                    .unique(&fails.negation(), &stated)
                    .or_else(|| for_none.then(|| search.absent(&fails.negation(), &stated))?);
                log.merge(&unique.ok_or(Obstacle::NoCount)?);
            }
            Ok(log)
        })
    }
}
