//! Limit sets that need not be single points, as in an epidemic with no births.

use super::Search;
use super::closing::Closing;
use super::terms::{Pins, Term};
use crate::algebra::{Fraction, Symbols};
use crate::proof::kernel::Signs;
use crate::theorem::rules::{Course, Decomposition, Grade, Lyapunov, Part, Piece, Summand};

impl Search<'_, '_> {
    fn with_one_piece(&self, summands: Vec<Summand>) -> Option<Lyapunov> {
        let piece = Piece {
            weight: Fraction::number(1),
            shape: Lyapunov::fall(&summands, &self.field, None, self.prover.work)?,
        };
        Some(Lyapunov {
            summands,
            fall: Decomposition {
                centre: Vec::new(),
                factor: Fraction::number(1),
                means: Vec::new(),
                pieces: vec![piece],
            },
        })
    }

    /// k·total − ln x, with k so large that the total's losses outweigh those of x for each head.
    fn sparing(&self, state: usize, total: &Summand, losses: &[Term]) -> Option<Lyapunov> {
        let own = self.field.state(state);
        let share = |term: &Term| {
            let shape = term.shape.over(&own)?;
            term.coefficient.over(&losses.iter().find(|loss| loss.shape == shape)?.coefficient)
        };
        let shares: Option<Vec<Fraction>> = self.flows(state, &Pins::default())?.iter().map(share).collect();
        let logarithm = Summand { part: Part::Logarithm, form: own.clone(), ..total.clone() };
        self.with_one_piece(vec![
            Summand { weight: Fraction::sum(&shares?, self.prover.work)?, ..total.clone() },
            logarithm,
        ])
    }

    /// Lets each total fall that does, and pins at 0 what that empties. The `spared` states are kept from 0 if they can be.
    pub fn emptied(&self, mut course: Course, spared: Symbols) -> Option<Closing> {
        let sample = self.sample();
        self.bound(&mut course, Grade::Bounded, &[])?;
        let mut totals: Vec<_> =
            self.states().filter_map(|state| self.upstream(state, Symbols::default(), &sample)).collect();
        totals.iter_mut().for_each(|weights| weights.sort_by_key(|(state, _)| *state));
        totals.sort_by_key(|weights| std::cmp::Reverse(weights.len()));
        totals.dedup();
        for weights in totals {
            let total = Summand {
                weight: Fraction::number(1),
                part: Part::Linear,
                form: self.sum(&weights)?,
                multiplier: Fraction::default(),
            };
            let losses = self.flows_of(&weights)?;
            let function = self.with_one_piece(vec![total.clone()])?;
            if losses.is_empty()
                || self.attempt(&mut course, |course| course.descend(self.prover, function, None)).is_none()
            {
                continue;
            }
            for state in self.states().filter(|&state| spared.has(self.field.states[state])) {
                let is_positive =
                    self.prover.knows(course.along(), &self.field.state(state), Signs::POSITIVE);
                let function = is_positive.then(|| self.sparing(state, &total, &losses)).flatten();
                function.and_then(|function| {
                    self.attempt(&mut course, |course| course.descend(self.prover, function, None))
                });
            }
            if losses.iter().all(|loss| loss.shape.is_affine_in(self.field.symbols())) {
                break;
            }
        }
        let mut closing = self.closing(course.limits(self.prover)?, None, &[])?;
        self.narrow(&mut closing, false);
        Some(closing)
    }
}
