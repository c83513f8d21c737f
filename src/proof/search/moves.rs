//! The steps worth trying on some facts, the most promising first.

use crate::algebra::{Poly, Symbol, Symbols, Work};
use crate::proof::kernel::{Condition, Facts, Linear, Signs, Step};
use std::sync::Arc;

const POLYA_WORK: usize = 12_000;
const LARGEST_QUADRATIC: usize = 150;

/// The order in which kinds of step are tried.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Equation,
    Hypothesis,
    GoalCases,
    HypothesisCases,
    ClosedRange,
    UntidyHypothesis,
    Goal,
    Discriminant,
    UntidyGoal,
    Split,
}

pub struct Candidate {
    pub step: Step,
    /// Whether it is so often right that no counterexample is looked for first.
    pub is_routine: bool,
    /// Whether it loses nothing, so that after it fails the others need not be tried.
    pub is_final: bool,
    pub is_untidy: bool,
    rank: (Kind, [usize; 3]),
}

impl Candidate {
    fn new(step: Step, kind: Kind, cost: [usize; 3]) -> Self {
        Self {
            step,
            is_routine: kind <= Kind::HypothesisCases,
            is_final: kind == Kind::GoalCases,
            is_untidy: matches!(kind, Kind::UntidyHypothesis | Kind::UntidyGoal),
            rank: (kind, cost),
        }
    }
}

pub fn is_same(a: &Facts, b: &Facts) -> bool {
    !a.absurd
        && a.signs == b.signs
        && a.list.iter().map(|fact| &fact.condition).eq(b.list.iter().map(|fact| &fact.condition))
}

pub fn goal_symbols(facts: &Facts) -> Option<Symbols> {
    facts.list.iter().filter(|fact| fact.is_goal).map(|fact| fact.condition.symbols()).reduce(Symbols::with)
}

/// The symbols that a chain of facts ties to the goal, or all of them if no fact is tied to it.
pub fn relevant(facts: &Facts, focus: Symbols) -> Symbols {
    let each: Vec<Symbols> = facts.list.iter().map(|fact| fact.condition.symbols()).collect();
    let mut tied = goal_symbols(facts).unwrap_or(focus);
    if !each.iter().any(|own| own.meets(tied)) {
        return each.into_iter().fold(tied, Symbols::with);
    }
    while let Some(more) = each.iter().find(|own| own.meets(tied) && own.with(tied) != tied) {
        tied = tied.with(*more);
    }
    tied
}

/// Sturm's theorem, where it ends the branch.
pub fn closing(facts: &Facts, work: &Work) -> Option<Step> {
    let alone = facts.list.iter().map(|fact| fact.condition.symbols()).filter(|own| own.count() == 1);
    let mut steps = alone.fold(Symbols::default(), Symbols::with).iter().map(Step::Sturm);
    steps.find(|step| facts.apply(step, work).is_some())
}

pub fn polya(facts: &Facts, work: &Work) -> Option<Step> {
    let has_chance = |fact: &usize| {
        let Some((poly, signs)) = facts.list[*fact].condition.as_single() else { return false };
        // The first and last terms keep their signs in the product.
        let ends = [poly.terms().first(), poly.terms().last()].into_iter().flatten().cloned().collect();
        facts.list[*fact].is_goal && !facts.by_terms(&Poly::new(ends)).meets(signs.and(Signs::NON_ZERO))
    };
    (0..facts.list.len()).filter(has_chance).find_map(|fact| {
        let symbols = facts.list[fact].condition.symbols().iter();
        let usable = symbols.filter(|&k| facts.signs[k].within(Signs::NON_NEGATIVE));
        let sum = usable.fold(Poly::default(), |sum, k| sum.plus(&Poly::symbol(k)));
        // The bare sum suits a homogeneous polynomial.
        [sum.plus(&Poly::constant(1)), sum].into_iter().find_map(|multiplier| {
            let mut steps =
                (0..6).map(|k| Step::Polya { fact, multiplier: multiplier.clone(), power: 1 << k });
            work.at_most(POLYA_WORK, |work| steps.find(|step| facts.apply(step, work).is_some()))
        })
    })
}

/// A factor of the polynomial whose sign is not known strictly.
fn unsettled(facts: &Facts, poly: &Poly, work: &Work) -> Option<Arc<Poly>> {
    let whole = crate::algebra::Fraction::from(poly).factored(work)?;
    whole.factors.into_keys().find(|factor| !facts.of_fraction(&(&**factor).into()).is_strict())
}

fn solving(
    facts: &Facts,
    fact: usize,
    symbol: Symbol,
    poly: &Arc<Poly>,
    work: &Work,
) -> Option<Vec<Candidate>> {
    let polys = facts.list.iter().flat_map(|other| other.condition.polys());
    let growth: usize = polys.map(|other| other.degree(symbol).pow(2) * other.size()).sum();
    let split = |poly: &Poly| {
        unsettled(facts, poly, work)
            .map(|factor| Candidate::new(Step::Split((*factor).clone()), Kind::Split, [poly.size(), 0, 0]))
    };
    let Some(linear) = facts.linear(fact, symbol, work) else {
        return Some(split(&poly.coefficients(symbol)[1]).into_iter().collect());
    };
    let Linear { side, .. } = linear;
    let remainder = facts.substitution(symbol, &linear, work)?.remainder;
    let mut after = facts.clone();
    after.list.remove(fact);
    after.signs[symbol] = if side.meets(Signs::ZERO) { Signs::NON_NEGATIVE } else { Signs::POSITIVE };
    let remainder = after.simplify(&remainder, work)?;
    let is_tidy = remainder.symbols().count() == 0;
    let is_goal = facts.list[fact].is_goal;
    let kind = match (is_tidy, is_goal) {
        _ if side == Signs::ZERO => {
            if is_tidy {
                Kind::Equation
            } else {
                Kind::Hypothesis
            }
        }
        (true, false) => Kind::Hypothesis,
        (true, true) => Kind::Goal,
        (false, false) => Kind::UntidyHypothesis,
        (false, true) => Kind::UntidyGoal,
    };
    let awkward = remainder.polys().iter().map(|poly| poly.size()).sum::<usize>()
        + 8 * usize::from(remainder.symbols().has(symbol));
    let cost = [awkward, poly.symbols().count(), growth * if side.meets(Signs::NEGATIVE) { 2 } else { 1 }];
    let mut found = vec![Candidate::new(Step::Solve { fact, symbol }, kind, cost)];
    if !is_tidy && side == Signs::NON_POSITIVE && facts.signs[symbol] == Signs::NON_NEGATIVE && !is_goal {
        found.push(Candidate::new(Step::Split((**poly).clone()), Kind::ClosedRange, [poly.size(), 0, 0]));
    } else if !is_tidy {
        found.extend(split(&poly.coefficients(symbol)[0]));
    }
    Some(found)
}

fn about_one_sign(facts: &Facts, fact: usize, poly: &Arc<Poly>, work: &Work) -> Option<Vec<Candidate>> {
    let mut found = Vec::new();
    for symbol in poly.symbols().iter() {
        work.spend(10 + poly.size())?;
        match poly.degree(symbol) {
            1 => found.extend(solving(facts, fact, symbol, poly, work)?),
            2 if poly.size() <= LARGEST_QUADRATIC && poly.symbols().count() > 1 => {
                let cost = [usize::from(!facts.list[fact].is_goal), poly.symbols().count(), poly.size()];
                found.push(Candidate::new(Step::Discriminant { fact, symbol }, Kind::Discriminant, cost));
            }
            _ => {}
        }
        if !facts.signs[symbol].is_strict() {
            found.push(Candidate::new(Step::Split(Poly::symbol(symbol)), Kind::Split, [usize::MAX, 0, 0]));
        }
    }
    Some(found)
}

pub fn candidates(facts: &Facts, relevant: Symbols, work: &Work) -> Option<Vec<Candidate>> {
    let mut found = Vec::new();
    for (place, fact) in
        facts.list.iter().enumerate().filter(|(_, fact)| fact.condition.symbols().meets(relevant))
    {
        match &fact.condition {
            Condition::Sign(_, Signs::NON_ZERO) | Condition::All(_) => {}
            Condition::Sign(factors, _) if factors.len() == 1 => {
                found.extend(about_one_sign(facts, place, &factors[0], work)?)
            }
            Condition::Sign(factors, _) => {
                let smallest = factors.iter().min_by_key(|factor| factor.size())?.clone();
                found.push(Candidate::new(Step::Split((*smallest).clone()), Kind::ClosedRange, [0; 3]));
            }
            Condition::Any(options) => {
                let kind = if fact.is_goal { Kind::GoalCases } else { Kind::HypothesisCases };
                found.push(Candidate::new(Step::Cases { fact: place }, kind, [options.len(), 0, 0]));
            }
        }
    }
    found.sort_by_key(|candidate| candidate.rank);
    let mut distinct: Vec<Candidate> = Vec::new();
    for candidate in found {
        if distinct.iter().all(|known| known.step != candidate.step) {
            distinct.push(candidate);
        }
    }
    Some(distinct)
}
