//! Solving a fact for a symbol in which it is linear. The symbol's place is then taken by a slack.

use super::{Condition, Facts, Signs};
use crate::algebra::{Fraction, Symbol, Work};

/// A fact read as a comparison of a symbol with a bound that lacks it.
pub struct Linear {
    pub bound: Fraction,
    /// The signs of the symbol minus the bound.
    pub side: Signs,
}

pub struct Substitution {
    /// The old symbol, in terms of the slack.
    pub value: Fraction,
    /// `None` for an equation, which needs no slack.
    pub slack: Option<Signs>,
    /// What the old symbol's sign now says.
    pub remainder: Condition,
}

impl Facts {
    /// `None` unless the fact is linear in the symbol, with a coefficient whose sign is known well enough.
    pub fn linear(&self, fact: usize, symbol: Symbol, work: &Work) -> Option<Linear> {
        let (poly, signs) = self.list.get(fact)?.condition.as_single()?;
        let [offset, slope] = &poly.coefficients(symbol)[..] else { return None };
        let slope = Fraction::from(slope).factored(work)?;
        let direction = self.of_fraction(&slope);
        let side = signs.times(direction);
        (!direction.meets(Signs::ZERO) && side.is_one_sided()).then_some(())?;
        Some(Linear { bound: Fraction::from(offset).factored(work)?.over(&slope)?.scaled(-1), side })
    }

    /// Every value of the symbol that meets the fact and the symbol's own sign is reached by some slack.
    pub fn substitution(&self, symbol: Symbol, linear: &Linear, work: &Work) -> Option<Substitution> {
        let (Linear { bound, side }, own, slack) = (linear, self.signs[symbol], Fraction::symbol(symbol));
        let closed = |is_closed: bool| if is_closed { Signs::NON_NEGATIVE } else { Signs::POSITIVE };
        let reaches_bound = side.meets(Signs::ZERO);
        let is_below = side.meets(Signs::NEGATIVE);
        if is_below && (own == Signs::POSITIVE || own == Signs::NON_NEGATIVE && !reaches_bound) {
            let share = bound.over(&slack.plus(&Fraction::number(1), work)?)?;
            return Some(Substitution {
                value: if own == Signs::POSITIVE { share } else { share.times(&slack) },
                slack: Some(closed(reaches_bound || own == Signs::NON_NEGATIVE)),
                remainder: Condition::sign(bound, Signs::POSITIVE, work)?,
            });
        }
        let (value, slack) = match *side {
            Signs::ZERO => (bound.clone(), None),
            _ => {
                // Measuring the slack in units of a positive bound keeps the value a product.
                let is_unit = bound.as_number().is_none() && self.of_fraction(bound) == Signs::POSITIVE;
                let step = if is_unit { slack.times(bound) } else { slack };
                (bound.plus(&step.scaled(if is_below { -1 } else { 1 }), work)?, Some(closed(reaches_bound)))
            }
        };
        Some(Substitution { remainder: Condition::sign(&value, own, work)?, value, slack })
    }

    pub(super) fn solve(&self, fact: usize, symbol: Symbol, work: &Work) -> Option<Self> {
        let Substitution { value, slack, remainder } =
            self.substitution(symbol, &self.linear(fact, symbol, work)?, work)?;
        let mut next = Self { signs: self.signs, ..Self::default() };
        next.signs[symbol] = slack.unwrap_or(Signs::ANY);
        for (place, old) in self.list.iter().enumerate() {
            let new = if place == fact {
                remainder.clone()
            } else {
                old.condition.substitute(symbol, &value, work)?
            };
            next.insert(next.list.len(), new, old.is_goal);
        }
        next.settled(work)
    }
}
