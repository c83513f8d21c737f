//! The search for a derivation. Nothing here is trusted: the kernel replays what is found.

mod moves;
mod probe;

pub use probe::values_along;

use super::kernel::{Derivation, Facts, Step};
use crate::algebra::{Symbols, Work};
use crate::numeric::Rational;

const DEEPEST: usize = 48;
/// How often one path may pass over the most promising step.
const MOST_DETOURS: usize = 4;
/// Most of the budget is kept for large polynomials on the direct path, since detours seldom pay.
const DETOUR_WORK: usize = 700_000;
/// How many substitutions on one path may leave a new condition in place of the one they solve.
const MOST_UNTIDY: usize = 3;

pub enum Failure {
    Stuck,
    /// A value for each symbol that meets the facts, so that no derivation exists.
    Satisfied(Vec<Rational>),
}

#[derive(Clone, Copy)]
struct Allowance {
    depth: usize,
    detours: usize,
    untidy: usize,
    /// The symbols that are tied to the conclusion, where no fact shows that any more.
    focus: Symbols,
}

struct Search<'a> {
    work: &'a Work,
    /// Whether more detours would have let another step be tried.
    was_cut: bool,
}

impl Search<'_> {
    fn refute(&mut self, facts: &Facts, mut allowance: Allowance) -> Result<Derivation, Failure> {
        if facts.absurd {
            return Ok(Derivation::Evident);
        }
        allowance.depth = allowance.depth.checked_sub(1).ok_or(Failure::Stuck)?;
        let relevant = moves::relevant(facts, allowance.focus);
        allowance.focus = moves::goal_symbols(facts).unwrap_or(allowance.focus);
        if let Some(step) = moves::closing(facts, self.work) {
            return Ok(Derivation::By(step, Vec::new()));
        }
        let mut candidates = moves::candidates(facts, relevant, self.work).ok_or(Failure::Stuck)?;
        candidates.retain(|candidate| !candidate.is_untidy || allowance.untidy > 0);
        if !candidates.first().is_some_and(|best| best.is_routine) {
            if let Some(point) = probe::satisfy(facts, self.work) {
                return Err(Failure::Satisfied(point));
            }
            if let Some(step) = moves::polya(facts, self.work) {
                return Ok(Derivation::By(step, Vec::new()));
            }
        }
        let mut tried = 0;
        for candidate in candidates {
            let Some(branches) = facts.apply(&candidate.step, self.work) else { continue };
            if branches.iter().any(|branch| moves::is_same(branch, facts)) {
                continue;
            }
            let Some(detours) = allowance.detours.checked_sub(usize::div_ceil(tried, 3)) else {
                self.was_cut = true;
                break;
            };
            tried += 1;
            let next = Allowance {
                detours,
                untidy: allowance.untidy - usize::from(candidate.is_untidy),
                ..allowance
            };
            match branches.iter().map(|branch| self.refute(branch, next)).collect() {
                Ok(rest) => return Ok(Derivation::By(candidate.step, rest)),
                Err(Failure::Satisfied(point)) => {
                    return Err(self.undo(facts, &candidate.step, point).unwrap_or(Failure::Stuck));
                }
                Err(Failure::Stuck) if candidate.is_final => break,
                Err(Failure::Stuck) => {}
            }
        }
        Err(Failure::Stuck)
    }

    /// Carries a point back through a step.
    fn undo(&self, facts: &Facts, step: &Step, mut point: Vec<Rational>) -> Option<Failure> {
        if let Step::Solve { fact, symbol } = *step {
            let substitution =
                facts.substitution(symbol, &facts.linear(fact, symbol, self.work)?, self.work)?;
            point[symbol] = substitution.value.at(&point, self.work)?;
        }
        Some(Failure::Satisfied(point))
    }
}

/// `focus` holds the symbols of the conclusion.
pub fn refute(facts: &Facts, focus: Symbols, work: &Work) -> Result<Derivation, Failure> {
    let attempt = |detours: usize, work: &Work| {
        let mut search = Search { work, was_cut: false };
        let outcome = search.refute(facts, Allowance { depth: DEEPEST, detours, untidy: MOST_UNTIDY, focus });
        (!search.was_cut || !matches!(outcome, Err(Failure::Stuck))).then_some(outcome)
    };
    let with_detours = |work: &Work| (1..=MOST_DETOURS).find_map(|detours| attempt(detours, work));
    attempt(0, work).or_else(|| work.at_most(DETOUR_WORK, with_detours)).unwrap_or(Err(Failure::Stuck))
}
