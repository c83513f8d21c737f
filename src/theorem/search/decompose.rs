//! Weights that make a combination of rates a sum of means and of pieces that are not negative.
//!
//! That is a linear programme. It is solved at one sample, which tells the columns that matter, and then for those
//! columns in symbols.

use super::sample::Sample;
use super::terms::Pins;
use crate::algebra::linear::{Row, identity_rows, null_vector};
use crate::algebra::{Fraction, Symbol, Symbols, Work};
use crate::numeric::{Rational, cone};
use crate::theorem::rules::{Decomposition, Mean, Piece};
use std::collections::BTreeMap;

/// An exact pivot costs about this much for each entry of the table.
const COST_PER_ENTRY: usize = 3;

/// The shapes that a decomposition may use.
#[derive(Default)]
pub struct Dictionary {
    pub means: Vec<Fraction>,
    pub pieces: Vec<Fraction>,
}

pub fn add_new(list: &mut Vec<Fraction>, members: impl IntoIterator<Item = Fraction>) {
    for member in members {
        if member.as_number().is_none() && !list.contains(&member) {
            list.push(member);
        }
    }
}

pub struct Programme {
    dictionary: Dictionary,
    centre: Vec<(Symbol, Fraction)>,
    factor: Fraction,
    /// The rates come first among the columns, then the pieces, then the means.
    rates: usize,
    rows: Vec<Row>,
}

impl Programme {
    pub fn new(
        rates: &[Fraction],
        dictionary: Dictionary,
        (centre, factor): (Vec<(Symbol, Fraction)>, Fraction),
        (variables, pins): (Symbols, &Pins),
        work: &Work,
    ) -> Option<Self> {
        let mut columns = [rates, &dictionary.pieces].concat();
        let mut exponents: BTreeMap<_, Row> = BTreeMap::new();
        for shape in &dictionary.means {
            for (base, &power) in &shape.factors {
                exponents.entry(base.clone()).or_default().insert(columns.len(), Fraction::number(power));
            }
            columns.push(
                Decomposition::ratio(&centre, shape, work)?.minus(&Fraction::number(1), work)?.times(&factor),
            );
        }
        let columns: Vec<Fraction> =
            columns.iter().map(|column| pins.apply(column, work)).collect::<Option<_>>()?;
        let mut rows = identity_rows(&columns, variables, work)?;
        rows.extend(exponents.into_values());
        Some(Self { dictionary, centre, factor, rates: rates.len(), rows })
    }

    pub fn column_of(&self, piece: &Fraction) -> Option<usize> {
        Some(self.rates + self.dictionary.pieces.iter().position(|own| own == piece)?)
    }

    /// The weight of each rate that is used, and the rest. The column `target` gets a positive weight.
    pub fn solve(&self, target: usize, sample: &Sample, work: &Work) -> Option<(Row, Decomposition)> {
        let Dictionary { means, pieces } = &self.dictionary;
        let count = self.rates + pieces.len() + means.len();
        work.spend(COST_PER_ENTRY * count * self.rows.len())?;
        let numbers = |row: &Row| {
            let mut dense = vec![Rational::ZERO; count];
            row.iter().try_for_each(|(&column, entry)| {
                sample.value(entry, work).map(|value| dense[column] = value)
            })?;
            Some(dense)
        };
        let ray = cone::edge(self.rows.iter().map(numbers).collect::<Option<_>>()?, count, target)?;
        let used: Vec<usize> = (0..count).filter(|&column| !ray[column].is_zero()).collect();
        let mut weights =
            null_vector(self.rows.clone(), &used, *used.first().filter(|&&first| first < self.rates)?, work)?;
        weights.retain(|_, weight| !weight.is_zero());
        let of_means = weights.split_off(&(self.rates + pieces.len()));
        let of_pieces = weights.split_off(&self.rates);
        let decomposition = Decomposition {
            centre: self.centre.clone(),
            factor: self.factor.clone(),
            means: of_means
                .into_iter()
                .map(|(column, weight)| Mean {
                    weight,
                    shape: means[column - self.rates - pieces.len()].clone(),
                })
                .collect(),
            pieces: of_pieces
                .into_iter()
                .map(|(column, weight)| Piece { weight, shape: pieces[column - self.rates].clone() })
                .collect(),
        };
        Some((weights, decomposition))
    }
}
