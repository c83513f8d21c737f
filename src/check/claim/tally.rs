//! What the points tried so far have shown.

use super::judge::Judgement;
use super::sampler::Draw;
use crate::evaluate::{Doubt, DoubtKind};
use crate::numeric::Rational;

/// How many draws of each kind are kept as starts for a search.
const KEPT: usize = 12;

pub type Point = Vec<Rational>;

#[derive(Default)]
pub struct Tally {
    pub witness: Option<Point>,
    /// The gravest doubt that counts against the claim, the first of its kind.
    pub doubt: Option<(Doubt, Point)>,
    /// The same among points that do not count against it.
    pub excused: Option<(Doubt, Point)>,
    /// Probes whose margin was inside the error, to be tried once more with greater effort.
    pub blurred: Vec<Point>,
    /// A value that vanished where a variable is exactly 0, and whether one did so at any other point.
    pub vanished_at_zero: Option<(Doubt, Point)>,
    pub vanished_elsewhere: bool,
    /// Next to an irrational point at which the prover found the claim not to be true.
    pub irrational: Option<Point>,
    pub closest: Option<(f64, Point)>,
    /// Points that held, that met the hypotheses, and that were undecided but excused.
    pub held: usize,
    pub met: usize,
    pub skipped: usize,
    /// Draws: made, held at every time, and undecided.
    pub draws: usize,
    pub samples_held: usize,
    pub doubted: usize,
    /// Draws that held, but only at more than the roughest effort.
    pub sharpened: usize,
    pub work: u64,
    /// Draws that held, the closest first, and draws that missed the hypotheses.
    pub inside: Vec<(f64, Draw)>,
    pub outside: Vec<Draw>,
    /// The end time at which an unbounded time was cut.
    pub cut_at: Option<f64>,
    /// The first points tried.
    pub firsts: Vec<Point>,
}

fn keep_graver(kept: &mut Option<(Doubt, Point)>, new: Option<(Doubt, Point)>) {
    if new.as_ref().is_some_and(|(new, _)| kept.as_ref().is_none_or(|(old, _)| new.kind > old.kind)) {
        *kept = new;
    }
}

impl Tally {
    /// A probe is a point at the limit of what floats can decide: next to an open edge, or of extreme size. It
    /// can refute the claim or show it undefined, but a lack of digits there is not held against it.
    pub fn record(&mut self, judgement: Judgement, point: &[Rational], is_probe: bool) {
        if self.firsts.len() < 2 {
            self.firsts.push(point.to_vec());
        }
        match judgement {
            Judgement::Outside => {}
            Judgement::Holds { margin } => self.hold(margin, || point.to_vec()),
            Judgement::Fails => _ = self.witness.get_or_insert_with(|| point.to_vec()),
            Judgement::Open { doubt, met } => {
                let is_excused = doubt.kind == DoubtKind::Range
                    || (is_probe && doubt.kind <= DoubtKind::Solver)
                    || (!met && doubt.kind == DoubtKind::Close);
                match doubt.kind {
                    DoubtKind::Close if is_probe && met && self.blurred.is_empty() => {
                        self.blurred.push(point.to_vec())
                    }
                    DoubtKind::Range if is_probe || !met => {}
                    DoubtKind::Range if point.iter().any(Rational::is_zero) => {
                        self.vanished_at_zero.get_or_insert_with(|| (doubt.clone(), point.to_vec()));
                    }
                    DoubtKind::Range => self.vanished_elsewhere = true,
                    _ => {}
                }
                self.met += usize::from(met);
                self.skipped += usize::from(is_excused);
                keep_graver(
                    if is_excused { &mut self.excused } else { &mut self.doubt },
                    Some((doubt, point.to_vec())),
                );
            }
        }
    }

    pub fn hold(&mut self, margin: f64, point: impl FnOnce() -> Point) {
        self.held += 1;
        self.met += 1;
        if self.closest.as_ref().is_none_or(|(least, _)| margin < *least) {
            self.closest = Some((margin, point()));
        }
    }

    pub fn merge(&mut self, later: Self) {
        self.witness = self.witness.take().or(later.witness);
        keep_graver(&mut self.doubt, later.doubt);
        keep_graver(&mut self.excused, later.excused);
        self.closest =
            [self.closest.take(), later.closest].into_iter().flatten().min_by(|a, b| a.0.total_cmp(&b.0));
        self.blurred.extend(later.blurred.into_iter().take(KEPT - self.blurred.len()));
        self.vanished_at_zero = self.vanished_at_zero.take().or(later.vanished_at_zero);
        self.vanished_elsewhere |= later.vanished_elsewhere;
        self.held += later.held;
        self.met += later.met;
        self.skipped += later.skipped;
        self.samples_held += later.samples_held;
        self.doubted += later.doubted;
        self.sharpened += later.sharpened;
        self.work += later.work;
        self.cut_at = self.cut_at.or(later.cut_at);
        self.inside.extend(later.inside);
        self.inside.sort_by(|a, b| a.0.total_cmp(&b.0));
        self.inside.truncate(KEPT);
        self.outside.extend(later.outside.into_iter().take(KEPT - self.outside.len()));
        self.firsts.extend(later.firsts.into_iter().take(3 - self.firsts.len()));
    }

    /// Points from which the prover looks along each axis.
    pub fn bases(&self) -> Vec<Point> {
        self.firsts.iter().cloned().chain(self.closest.iter().map(|(_, point)| point.clone())).collect()
    }
}
