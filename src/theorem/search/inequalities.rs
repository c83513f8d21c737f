//! The inequality of the means, and sums of Volterra terms, for a comparison of plain formulas.

use super::decompose::{Dictionary, Programme, add_new};
use super::sample::Sample;
use super::terms::{Pins, expanded};
use crate::algebra::{Fraction, Symbol, Symbols};
use crate::program::Operation;
use crate::proof::kernel::{Condition, Signs};
use crate::proof::translate::{Meaning, Opaque};
use crate::theorem::rules::{Decomposition, Knowledge, Prover};

const MOST_TERMS: usize = 80;
/// Each term with the wrong sign is tried as the one that the others are the mean of, up to this many.
const MOST_CENTRAL: usize = 2;

/// Solves the equations of equilibria for parameters, each for the one that the fewest hold.
fn solved_for_parameters(prover: &Prover, known: &Knowledge, kept: Symbols) -> Pins {
    let mut pins = Pins::default();
    let polys: Vec<_> =
        known.equations().iter().flat_map(Condition::polys).filter(|poly| poly.has_both_signs()).collect();
    for poly in &polys {
        let mut symbols: Vec<Symbol> = poly.symbols().without(kept).iter().collect();
        symbols.sort_by_key(|&symbol| {
            std::cmp::Reverse(polys.iter().filter(|other| other.symbols().has(symbol)).count())
        });
        pins.add(&Fraction::of_factor(poly), &symbols, prover.work);
    }
    pins
}

/// Ways to write a gap as a sum that is not negative, and that vanishes at the centre.
pub fn by_means(
    prover: &Prover,
    known: &Knowledge,
    gap: &Fraction,
    centre: &[(Symbol, Fraction)],
) -> Option<Vec<Decomposition>> {
    let work = prover.work;
    let one = Fraction::number(1);
    let mut variables: Symbols = centre.iter().map(|(symbol, _)| *symbol).collect();
    let mut logarithms = Vec::new();
    for (symbol, meaning) in
        prover.translator.meanings.iter().enumerate().filter(|(symbol, _)| gap.symbols().has(*symbol))
    {
        if let Meaning::Opaque(Opaque::Function(Operation::Ln, arguments)) = meaning {
            let logarithm = Fraction::symbol(symbol);
            logarithms
                .push(Fraction::sum(&[arguments[0].clone(), one.scaled(-1), logarithm.scaled(-1)], work)?);
            logarithms.push(Fraction::sum(&[arguments[0].pow(-1)?, one.scaled(-1), logarithm], work)?);
            variables = variables.with(Symbols::only(symbol));
        }
    }
    let pins = solved_for_parameters(
        prover,
        known,
        centre.iter().fold(variables, |all, (_, value)| all.with(value.symbols())),
    );
    let terms = expanded(&pins.apply(gap, work)?, variables, work)
        .filter(|terms| (3..=MOST_TERMS).contains(&terms.len()))?;
    let sample = Sample::new(prover, known, variables, 0);
    let is_positive = |shape: &Fraction| {
        shape.factors.keys().all(|factor| prover.knows(known, &Fraction::of_factor(factor), Signs::POSITIVE))
    };
    let negative =
        terms.iter().filter(|term| sample.sign(&term.coefficient, work) < 0).map(|term| term.shape.clone());
    let squares: Vec<Fraction> = centre
        .iter()
        .map(|(symbol, value)| Fraction::symbol(*symbol).minus(value, work)?.pow(2))
        .collect::<Option<_>>()?;
    let decompose = |factor: Fraction| {
        let mut dictionary =
            Dictionary { pieces: [&logarithms[..], &squares].concat(), ..Dictionary::default() };
        let is_usable = |shape: &Fraction| {
            is_positive(shape)
                && shape
                    .substitute_all(centre, work)
                    .is_some_and(|value| !value.is_zero() && !value.holds(variables))
        };
        add_new(
            &mut dictionary.means,
            terms.iter().filter_map(|term| term.shape.over(&factor)).filter(is_usable),
        );
        let others = terms.iter().map(|term| term.shape.clone()).chain([one.clone()]);
        dictionary.pieces.extend(others.filter(|shape| prover.knows(known, shape, Signs::NON_NEGATIVE)));
        Some(
            Programme::new(
                &[gap.scaled(-1)],
                dictionary,
                (centre.to_vec(), factor),
                (variables, &pins),
                work,
            )?
            .solve(0, &sample, work)?
            .1,
        )
    };
    let factors = negative.filter(is_positive).take(MOST_CENTRAL).filter(|shape| *shape != one);
    Some(std::iter::once(one.clone()).chain(factors).filter_map(decompose).collect())
}
