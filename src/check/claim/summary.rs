//! Turns a tally into a verdict, with its evidence.

use super::Inquiry;
use super::judge::{Judge, Judgement};
use super::shrink::shrink;
use super::tally::Point;
use crate::check::findings::{ClaimFinding, Verdict};
use crate::evaluate::{DoubtKind, Effort, Observation};
use crate::numeric::short;
use crate::program::{Id, Operation};
use crate::proof::certificate::Certificate;

const MOST_OBSERVATIONS: usize = 16;

fn sentence(reason: &str) -> String {
    let mut letters = reason.chars();
    letters.next().map_or(String::new(), |first| first.to_uppercase().chain(letters).chain(['.']).collect())
}

impl Inquiry<'_> {
    /// What decides the claim at a point. Where a claim with no variables holds, that is each of its conditions.
    fn observations(&self, judge: &mut Judge, point: &Point) -> Vec<Observation> {
        let (graph, judgement) = (&self.proposition.program.graph, judge.examine(point));
        let evaluator = judge.latest();
        let mut leaves = match judgement {
            Judgement::Outside => Vec::new(),
            Judgement::Open { met, .. } => vec![evaluator.open_leaf(if met {
                self.proposition.conclusion
            } else {
                self.proposition.hypotheses
            })],
            Judgement::Holds { .. } if !point.is_empty() => {
                vec![evaluator.margin(self.proposition.conclusion).1]
            }
            _ => {
                let truth = evaluator.truth(self.proposition.conclusion);
                let mut parts = graph.split(Operation::And, self.proposition.conclusion);
                parts.retain(|&part| evaluator.truth(part) == truth);
                parts.into_iter().map(|part| evaluator.margin(part).1).collect()
            }
        };
        // That each rate is zero at an equilibrium is no news, unless one is not.
        let is_routine = |leaf: &Id| {
            self.proposition.program.label(*leaf).is_none_or(|label| label.starts_with("with(rate("))
        };
        leaves.retain(|leaf| !matches!(judgement, Judgement::Holds { .. }) || !is_routine(leaf));
        leaves.into_iter().take(MOST_OBSERVATIONS).map(|leaf| evaluator.observe(leaf)).collect()
    }

    fn fixed(&self, judge: &mut Judge) -> Vec<(String, f64)> {
        let mut fixed: Vec<(String, f64)> = Vec::new();
        for (_, name, id) in self
            .proposition
            .usage
            .defaults
            .iter()
            .filter(|(.., id)| self.proposition.program.graph[*id].free.is_empty())
        {
            let entry = (name.clone(), judge.evaluator(Effort::Fine).nearest(*id));
            if !fixed.contains(&entry) && entry.1.is_finite() {
                fixed.push(entry);
            }
        }
        fixed
    }

    fn evidence(&mut self) -> String {
        let tally = &self.tally;
        self.notes.extend(
            tally
                .cut_at
                .map(|until| format!("An unbounded time was followed up to t = {}.", short(until, 6))),
        );
        if tally.skipped > 0 {
            let place = "at an extreme size, or next to an open edge of the domain";
            self.notes.push(format!(
                "{} more points, {place}, were beyond the arithmetic or the solver and are not counted.",
                tally.skipped
            ));
        }
        let closest = tally.closest.as_ref().map(|(margin, _)| *margin).filter(|&margin| margin < 1.0);
        let closest = closest.map_or(String::new(), |margin| {
            format!(" The closest had a relative margin of {}.", short(margin, 2))
        });
        match (self.sampler.variables.len(), self.sampler.scanned) {
            (0, _) => "It holds by more than the numerical error.".into(),
            (_, Some(_)) if tally.samples_held > 1 => {
                format!(
                    "It held at {} points, in {} sweeps along a solution.{closest}",
                    tally.held, tally.samples_held
                )
            }
            (_, Some(_)) => format!("It held at {} times along the solution.{closest}", tally.held),
            _ if self.sampler.exhaustive().is_some() => {
                format!("It held in all {} cases.{closest}", tally.held)
            }
            _ => format!("It held at all {} points tried.{closest}", tally.held),
        }
    }

    pub(super) fn finding(mut self, proof: Option<Certificate>) -> ClaimFinding {
        let (mut judge, has_variables) = (self.judge(), !self.sampler.variables.is_empty());
        // Where most points were out of reach, the few that held are no evidence.
        let is_thin = self.tally.held == 0 || self.tally.skipped > 4 * self.tally.held;
        // A value that vanishes only where a variable is 0 is more likely 0 itself than too small for a float.
        let vanished = self.tally.vanished_at_zero.take().filter(|_| !self.tally.vanished_elsewhere);
        let doubt = self.tally.doubt.take().or(self.tally.excused.take().filter(|_| is_thin)).or(vanished);
        let (verdict, summary, point) = if let Some(witness) = self.tally.witness.take() {
            let witness =
                shrink(&self.sampler, &mut judge, witness, |judgement| matches!(judgement, Judgement::Fails));
            (
                Verdict::Refuted,
                format!(
                    "It fails {}by more than the numerical error.",
                    if has_variables { "at the witness, " } else { "" }
                ),
                Some(witness),
            )
        } else if proof.is_some() {
            let summary = if has_variables {
                "It is true on the whole domain, by a proof that was checked step by step."
            } else {
                "It is true, by exact or outward-rounded arithmetic."
            };
            (Verdict::Proved, summary.into(), (!has_variables).then(Vec::new))
        } else if let Some((doubt, point)) = doubt {
            let is_same = |judgement: &Judgement| matches!(judgement, Judgement::Open { doubt: other, .. } if other.kind == doubt.kind);
            let point = if doubt.kind >= DoubtKind::Silent {
                shrink(&self.sampler, &mut judge, point, is_same)
            } else {
                point
            };
            let reason = if let Judgement::Open { doubt, .. } = judge.examine(&point) {
                doubt.reason
            } else {
                doubt.reason
            };
            (Verdict::Inconclusive, sentence(&reason), Some(point))
        } else if let Some(point) = self.tally.irrational.take() {
            let reason = "It is false or undecided at an irrational point next to this one, which no witness can state.";
            (Verdict::Inconclusive, reason.into(), Some(point))
        } else if self.tally.held == 0 {
            let reason = if has_variables {
                "No point that was tried met the ranges and the hypotheses."
            } else {
                "The hypotheses are not met."
            };
            (Verdict::Inconclusive, reason.into(), None)
        } else {
            (Verdict::Checked, self.evidence(), self.tally.closest.as_ref().map(|(_, point)| point.clone()))
        };
        let names = self.sampler.variables.iter().map(|variable| variable.name.value.to_string());
        ClaimFinding {
            verdict,
            summary,
            points: self.tally.held,
            observations: point.as_ref().map_or(Vec::new(), |point| self.observations(&mut judge, point)),
            at: point.map(|point| names.zip(point).collect()),
            margin: self
                .tally
                .closest
                .as_ref()
                .map(|(margin, _)| margin.min(1.0))
                .filter(|_| verdict == Verdict::Checked),
            proof,
            fixed: self.fixed(&mut judge),
            notes: self.notes,
        }
    }
}
