//! What a proposition comes to at one point, with more effort for as long as the error could change it.

use super::point::{Coordinate, stand_at};
use crate::chapter::Proposition;
use crate::evaluate::{Context, Doubt, DoubtKind, Effort, Evaluator, Ladder};
use crate::numeric::Interval;

/// Sides that are tied are as far from failing as those of an identity.
const TIED_MARGIN: f64 = 2.0;

/// How a conclusion holds at a point, from the best way to the worst.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    #[default]
    Exact,
    /// Its sides agree to the working precision.
    Tied,
    /// Within its allowance, and not known to hold without.
    Allowed,
    /// Within its allowance, and known to fail without.
    Differs,
}

#[derive(Clone, Debug)]
pub enum Judgement {
    /// Outside the domain, or the hypotheses are not met.
    Outside,
    Holds {
        margin: f64,
        fit: Fit,
    },
    Fails,
    /// `met` says that the hypotheses hold, and only the conclusion is open.
    Open {
        doubt: Doubt,
        met: bool,
    },
}

pub struct Judge<'a> {
    pub proposition: &'a Proposition,
    ladder: Ladder<'a>,
    /// The effort to start from, and the one that the last judgement ended on.
    pub first: Effort,
    pub last: Effort,
    is_numerical: bool,
}

impl<'a> Judge<'a> {
    pub fn new(proposition: &'a Proposition, context: Context<'a>, first: Effort) -> Self {
        let is_numerical = [proposition.hypotheses, proposition.conclusion]
            .iter()
            .any(|&part| !proposition.program.graph[part].elementary);
        Self {
            proposition,
            ladder: Ladder::new(&proposition.program, context),
            first,
            last: first,
            is_numerical,
        }
    }

    pub fn work(&self) -> u64 {
        self.ladder.work()
    }

    pub fn evaluator(&mut self, effort: Effort) -> &mut Evaluator<'a> {
        self.ladder.at(effort)
    }

    /// The evaluator of the last judgement, still standing at its point.
    pub fn latest(&mut self) -> &mut Evaluator<'a> {
        self.ladder.at(self.last)
    }

    pub fn stand_at(&mut self, effort: Effort, point: &[Coordinate]) -> &mut Evaluator<'a> {
        let evaluator = self.ladder.at(effort);
        stand_at(evaluator, &self.proposition.domain.variables, point);
        evaluator
    }

    /// The judgement at the point where an evaluator stands.
    pub fn judge(proposition: &Proposition, evaluator: &mut Evaluator) -> Judgement {
        match evaluator.truth(proposition.domain.condition) {
            Some(true) => {}
            Some(false) => return Judgement::Outside,
            None => {
                let doubt = evaluator.doubt(proposition.domain.condition);
                return if doubt.kind > DoubtKind::Close {
                    Judgement::Open { doubt, met: false }
                } else {
                    Judgement::Outside
                };
            }
        }
        match evaluator.truth(proposition.hypotheses) {
            Some(false) => Judgement::Outside,
            Some(true) => match evaluator.truth(proposition.conclusion) {
                Some(true) => {
                    let fit = match evaluator.truth_in_floats(proposition.exact_conclusion) {
                        Interval::ONE => Fit::Exact,
                        Interval::ZERO => Fit::Differs,
                        _ => Fit::Allowed,
                    };
                    Judgement::Holds { margin: evaluator.margin(proposition.conclusion).0, fit }
                }
                Some(false) => Judgement::Fails,
                None if evaluator.holds_but_for_ties(proposition.conclusion) => {
                    Judgement::Holds { margin: TIED_MARGIN, fit: Fit::Tied }
                }
                None => Judgement::Open { doubt: evaluator.doubt(proposition.conclusion), met: true },
            },
            None => match evaluator.doubt(proposition.hypotheses) {
                doubt
                    if doubt.kind > DoubtKind::Close
                        && evaluator.truth(proposition.conclusion) == Some(true) =>
                {
                    Judgement::Outside
                }
                doubt => Judgement::Open { doubt, met: false },
            },
        }
    }

    pub fn examine(&mut self, point: &[Coordinate]) -> Judgement {
        self.examine_up_to(point, Effort::Finest)
    }

    pub fn examine_up_to(&mut self, point: &[Coordinate], most: Effort) -> Judgement {
        let (mut judgement, first) = (Judgement::Outside, self.first);
        for effort in Effort::ALL.into_iter().skip(first as usize).filter(|effort| *effort <= most.max(first))
        {
            let found = Self::judge(self.proposition, self.stand_at(effort, point));
            let kind = |judgement: &Judgement| {
                if let Judgement::Open { doubt, .. } = judgement { Some(doubt.kind) } else { None }
            };
            // A solver that fails only at a finer tolerance leaves the coarser result standing.
            if kind(&found) == Some(DoubtKind::Solver) && kind(&judgement).is_some() {
                break;
            }
            (judgement, self.last) = (found, effort);
            if !matches!(kind(&judgement), Some(DoubtKind::Close | DoubtKind::Range))
                && (kind(&judgement) != Some(DoubtKind::Solver) || effort > self.first)
            {
                break;
            }
        }
        // An error is only an estimate, so the roughest one is never left to accuse an author.
        if matches!(judgement, Judgement::Fails) && self.last == Effort::Rough && self.is_numerical {
            self.last = Effort::Fine;
            return Self::judge(self.proposition, self.stand_at(Effort::Fine, point));
        }
        judgement
    }
}
