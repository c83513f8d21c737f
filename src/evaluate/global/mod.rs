//! Questions about all time, at one set of parameters.
//!
//! "No" always rests on an argument. "Yes" means that a search found nothing against it, which a sceptical
//! evaluator does not accept.

mod attraction;
mod branches;
mod fate;
mod flow;
mod invariance;
mod limits;
mod persistence;
mod region;

use super::{Doubt, DoubtKind, Evaluator, UNDECIDED};
use crate::numeric::Interval;
use crate::program::{GlobalArguments, Id, Question};
use flow::Flow;
use region::Region;

/// How many solutions are followed: where the claim has no variables, and at each point of one that has.
const STARTS_ONCE: usize = 24;
const STARTS_PER_POINT: usize = 6;

/// Why an answer is not "yes".
enum Objection {
    /// With the argument.
    False(String),
    Doubt(Doubt),
}

impl From<Doubt> for Objection {
    fn from(doubt: Doubt) -> Self {
        Self::Doubt(doubt)
    }
}

fn doubt(kind: DoubtKind, reason: impl Into<String>) -> Doubt {
    Doubt { kind, reason: reason.into() }
}

/// One question, with what every kind needs.
struct Inquiry<'a> {
    arguments: GlobalArguments,
    flow: Flow<'a>,
    region: Region,
    starts: Vec<Vec<f64>>,
}

impl<'a> Evaluator<'a> {
    /// Tries every start. An argument from any of them comes before a doubt.
    fn each_start(
        &mut self,
        inquiry: &Inquiry,
        mut test: impl FnMut(&mut Self, &[f64]) -> Result<(), Objection>,
    ) -> Result<(), Objection> {
        let mut gravest: Option<Doubt> = None;
        for start in &inquiry.starts {
            let from = |this: &Self, text: &str| {
                format!("from {}, {text}", this.written(inquiry.flow.states, start.iter().copied()))
            };
            match test(self, start) {
                Ok(()) => {}
                Err(Objection::False(argument)) => return Err(Objection::False(from(self, &argument))),
                Err(Objection::Doubt(own)) if gravest.as_ref().is_none_or(|known| own.kind > known.kind) => {
                    gravest = Some(doubt(own.kind, from(self, &own.reason)));
                }
                Err(Objection::Doubt(_)) => {}
            }
        }
        gravest.map_or(Ok(()), |doubt| Err(doubt.into()))
    }

    fn inquire(&mut self, id: Id, question: Question) -> Result<(), Objection> {
        let arguments: GlobalArguments = self.graph.arguments(id);
        let mut flow = self.flow(arguments.flow)?;
        if matches!(question, Question::Attracts | Question::GloballyStable) {
            flow.take_scale_from(&self.target(arguments.subject)?);
        }
        let region = self.region(&flow, arguments.region)?;
        let starts = self.starts(
            &flow,
            &region,
            if self.graph[id].free.is_empty() { STARTS_ONCE } else { STARTS_PER_POINT },
        )?;
        let inquiry = Inquiry { arguments, flow, region, starts };
        match question {
            Question::Invariant => self.test_invariance(&inquiry),
            Question::Attracts => self.test_attraction(&inquiry),
            Question::GloballyStable => {
                self.test_attraction(&inquiry).and_then(|()| self.test_stability(&inquiry))
            }
            Question::Persists => self.test_persistence(&inquiry),
        }?;
        if inquiry.flow.orders.iter().any(|&order| order > 1.0) {
            return Err(
                doubt(DoubtKind::Silent, "above order 1 a start does not determine a solution").into()
            );
        }
        Ok(())
    }

    pub(super) fn answer(&mut self, id: Id, question: Question) -> Interval {
        let doubt = match self.inquire(id, question) {
            Ok(()) if !self.is_sceptical => return Interval::ONE,
            Ok(()) => doubt(
                DoubtKind::Silent,
                "simulations bear a statement about all time out, which is no argument that it holds",
            ),
            Err(Objection::Doubt(doubt)) => doubt,
            Err(Objection::False(argument)) => {
                self.extra(id).detail = Some(argument);
                return Interval::ZERO;
            }
        };
        let is_undefined = doubt.kind == DoubtKind::Undefined;
        let undefined = self.fail(id, doubt.kind, doubt.reason);
        if is_undefined { undefined } else { UNDECIDED }
    }
}
