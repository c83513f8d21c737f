//! Draws in the unit cube, which the sampler maps onto a claim's domain.

use super::sampler::Sampler;
use crate::lower::Variable;
use crate::numeric::seeded::unit_points;

/// The digits of random draws in turn. Some are rounded, since a claim is often false or undefined only at a round number.
const DIGITS: [usize; 9] = [6, 6, 6, 2, 6, 6, 6, 6, 1];
const USUAL_DIGITS: usize = 6;
/// The corners of this many variables are tried: with solves, and without.
const CORNER_VARIABLES: [usize; 2] = [4, 7];

#[derive(Clone, Debug)]
pub struct Draw {
    pub coordinates: Vec<f64>,
    pub kind: DrawKind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DrawKind {
    /// The model's own values, where the ranges hold them.
    Own,
    /// A corner, or a combination of the members of sets.
    Listed,
    Random {
        digits: usize,
    },
    /// Found by a search for a failure, and so a probe.
    Sought,
}

impl Draw {
    pub fn digits(&self) -> usize {
        match self.kind {
            DrawKind::Own => 12,
            DrawKind::Listed => USUAL_DIGITS,
            DrawKind::Random { digits } => digits,
            DrawKind::Sought => 15,
        }
    }

    /// Whether an unbounded time is searched past `until`. That is dear, so only a few draws get it.
    pub fn looks_further(&self) -> bool {
        self.digits() != USUAL_DIGITS
    }
}

/// Each name has its own stream, so claims with the same ranges share their solves.
fn stream(variable: &Variable, seed: u64) -> impl Iterator<Item = Vec<f64>> + use<> {
    let key = variable
        .name
        .value
        .bytes()
        .fold(seed, |key, byte| key.wrapping_mul(1_000_003).wrapping_add(byte.into()));
    unit_points(key, 1)
}

impl<'a> Sampler<'a> {
    fn combinations(&self, total: usize) -> impl Iterator<Item = Draw> + use<'a> {
        let variables = self.variables;
        (0..total).map(move |mut index| {
            let mut coordinate = |variable: &Variable| {
                let size = variable.choices.as_ref().map_or(1, Vec::len);
                let choice = index % size;
                index /= size;
                (choice as f64 + 0.5) / size as f64
            };
            Draw { coordinates: variables.iter().map(&mut coordinate).collect(), kind: DrawKind::Listed }
        })
    }

    fn corners(&self) -> impl Iterator<Item = Draw> + use<> {
        let count = self.variables.len();
        let free: Vec<usize> = (0..count).filter(|&k| Some(k) != self.scanned).collect();
        let varied = free.len().min(CORNER_VARIABLES[usize::from(!self.needs_solves)]);
        (0..1usize << varied).map(move |corner| {
            let coordinate = |k: usize| {
                free.iter()
                    .position(|&other| other == k)
                    .map_or(0.5, |bit| (corner >> (bit % varied) & 1) as f64)
            };
            Draw { coordinates: (0..count).map(coordinate).collect(), kind: DrawKind::Listed }
        })
    }

    pub fn own_draw(&self) -> Draw {
        // Just off the middle, which is 0 on an unbounded range.
        Draw { coordinates: vec![0.55; self.variables.len()], kind: DrawKind::Own }
    }

    pub fn random_draws(&self, seed: u64) -> impl Iterator<Item = Draw> + use<> {
        let mut streams: Vec<_> = self.variables.iter().map(|variable| stream(variable, seed)).collect();
        std::iter::from_fn(move || {
            streams.iter_mut().map(|stream| stream.next()?.pop()).collect::<Option<Vec<f64>>>()
        })
        .zip(DIGITS.into_iter().cycle())
        .map(|(coordinates, digits)| Draw { coordinates, kind: DrawKind::Random { digits } })
    }

    /// Every combination, where all ranges are sets. Otherwise the model's own values, the corners, then random draws.
    pub fn draws(&self, seed: u64) -> Box<dyn Iterator<Item = Draw> + 'a> {
        match self.exhaustive() {
            Some(total) => Box::new(self.combinations(total)),
            None => {
                Box::new([self.own_draw()].into_iter().chain(self.corners()).chain(self.random_draws(seed)))
            }
        }
    }
}
