//! The rates as sums of flows: a coefficient times a shape in the states.

use super::Search;
use crate::algebra::{Fraction, Poly, SYMBOLS, Symbol, Symbols, Work};
use crate::numeric::rational;
use crate::program::{Graph, Id, Op, Operation, Var};
use crate::proof::translate::Translator;

const MOST_TERMS: usize = 400;

#[derive(Clone)]
pub struct Term {
    pub coefficient: Fraction,
    pub shape: Fraction,
}

/// Linear equations among the states, each solved for one.
#[derive(Clone, Default)]
pub struct Pins(pub Vec<(Symbol, Fraction)>);

impl Pins {
    pub fn apply(&self, value: &Fraction, work: &Work) -> Option<Fraction> {
        value.substitute_all(&self.0, work)
    }

    /// Adds that a form vanishes, by solving for the last of these symbols that it holds.
    pub fn add(&mut self, form: &Fraction, symbols: &[Symbol], work: &Work) -> Option<()> {
        let form = self.apply(form, work)?;
        let (symbol, value) =
            symbols.iter().rev().find_map(|&symbol| Some((symbol, form.zero_in(symbol, work)?)))?;
        for (_, earlier) in &mut self.0 {
            *earlier = earlier.substitute(symbol, &value, work)?;
        }
        self.0.push((symbol, value));
        Some(())
    }
}

/// The terms of a formula, with its linear sums left whole inside products.
pub fn written(
    translator: &mut Translator,
    graph: &Graph,
    node: Id,
    states: &[Var],
) -> Option<Vec<Fraction>> {
    let args = &graph[node].args;
    let mut factor = |id: Id| match graph.is_affine_in(id, states) {
        true => Some(vec![translator.number(id)?.value]),
        false => written(translator, graph, id, states),
    };
    let terms: Vec<Fraction> = match graph[node].op {
        _ if !graph.depends_on_any(node, states) => factor(node)?,
        Op::Apply(Operation::Mul) => {
            let [left, right] = [factor(args[0])?, factor(args[1])?];
            left.iter().flat_map(|left| right.iter().map(|right| left.times(right))).collect()
        }
        Op::Apply(Operation::Div) => {
            let above = factor(args[0])?;
            let below = translator.number(args[1])?.value;
            above.iter().map(|term| term.over(&below)).collect::<Option<_>>()?
        }
        Op::Apply(operation @ (Operation::Add | Operation::Sub | Operation::Neg)) => {
            let mut terms = Vec::new();
            for (place, &arg) in args.iter().enumerate() {
                let sign = if operation != Operation::Add && place + 1 == args.len() { -1 } else { 1 };
                terms.extend(written(translator, graph, arg, states)?.iter().map(|term| term.scaled(sign)));
            }
            terms
        }
        _ => vec![translator.number(node)?.value],
    };
    (terms.len() <= MOST_TERMS).then_some(terms)
}

/// Terms of one shape become one.
pub fn merged(terms: impl IntoIterator<Item = Term>, work: &Work) -> Option<Vec<Term>> {
    let mut all: Vec<Term> = Vec::new();
    for term in terms {
        match all.iter_mut().find(|known| known.shape == term.shape) {
            Some(known) => known.coefficient = known.coefficient.plus(&term.coefficient, work)?,
            None => all.push(term),
        }
    }
    all.retain(|term| !term.coefficient.is_zero());
    Some(all)
}

/// With the sums above the line multiplied out.
pub fn expanded(value: &Fraction, states: Symbols, work: &Work) -> Option<Vec<Term>> {
    let (coefficient, shape) = value.split(states);
    let (below, above) = shape.factors.into_iter().partition(|(_, power)| *power < 0);
    let below = Fraction { factors: below, ..Fraction::number(1) };
    let [above, _] = Fraction { factors: above, ..Fraction::number(1) }.expanded(work)?;
    let term = |(monomial, part): (_, Poly)| Term {
        coefficient: coefficient.times(&Fraction::from(&part)),
        shape: below.times(&Fraction::from(&Poly::new(vec![(monomial, 1.into())]))),
    };
    Some(above.collected(states).into_iter().map(term).collect())
}

impl Search<'_, '_> {
    /// The written terms of a state's rate, in which a factor that the pins make constant is that constant.
    pub(super) fn pinned_terms(&self, state: usize, pins: &Pins) -> Option<Vec<Fraction>> {
        let states = self.field.symbols();
        let pinned = |factor: &_| {
            let own = Fraction::of_factor(factor);
            Some(pins.apply(&own, self.prover.work).filter(|value| !value.holds(states)).unwrap_or(own))
        };
        self.terms[state].iter().map(|term| term.map_factors(pinned)).collect()
    }

    pub(super) fn flows(&self, state: usize, pins: &Pins) -> Option<Vec<Term>> {
        let terms = self.pinned_terms(state, pins)?;
        let each: Option<Vec<_>> =
            terms.iter().map(|term| expanded(term, self.field.symbols(), self.prover.work)).collect();
        merged(each?.concat(), self.prover.work)
    }

    /// Sums such as 1 − E − I that stand in a contact for a state which the author has eliminated.
    pub(super) fn hidden_states(&self) -> Vec<Fraction> {
        let states = self.field.symbols();
        let mut found = Vec::new();
        for shape in self
            .terms
            .iter()
            .flatten()
            .map(|term| term.split(states).1)
            .filter(|shape| shape.factors.len() > 1)
        {
            for (factor, _) in
                shape.factors.iter().filter(|(factor, power)| **power > 0 && factor.has_both_signs())
            {
                let form = Fraction::of_factor(factor);
                let constant = factor.collected(states).remove(&[0; SYMBOLS]);
                let Some(constant) =
                    constant.map(|own| Fraction::from(&own)).filter(|_| form.is_affine_in(states))
                else {
                    continue;
                };
                let form = form.scaled(rational::sign(&constant.constant));
                found.extend((!found.contains(&form)).then_some(form));
            }
        }
        found
    }
}
