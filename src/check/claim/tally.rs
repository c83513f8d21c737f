//! What the points tried so far have shown.

use super::draws::Draw;
use super::equations::SignSeen;
use super::judge::{Fit, Judgement};
use super::point::{Coordinate, Point};
use crate::evaluate::{Doubt, DoubtKind, Effort};
use crate::numeric::Interval;

/// How many draws of each kind are kept as starts for a search.
const KEPT: usize = 12;
/// How many of the first points are kept.
const FIRSTS: usize = 3;

/// Which doubts at a point are held against the claim. Any point can refute it, or show it undefined.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    Counted,
    /// Far from the model's own values, but of an ordinary size. A lack of digits is excused there.
    Remote,
    /// At the limit of the arithmetic: next to an open edge, or of extreme size. So is a solver's failure.
    Probe,
}

impl Standing {
    pub fn excuses(self, doubt: DoubtKind) -> bool {
        match doubt {
            DoubtKind::Range => true,
            DoubtKind::Close => self != Self::Counted,
            DoubtKind::Solver => self == Self::Probe,
            DoubtKind::Silent | DoubtKind::Undefined => false,
        }
    }

    pub fn most_effort(self) -> Effort {
        if self == Self::Counted { Effort::Finest } else { Effort::Rough }
    }
}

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
    pub closest: Option<(f64, Point)>,
    /// The worst way in which a point held.
    pub fit: Fit,
    /// For each variable, the range of its values at the points that held.
    pub reach: Vec<Interval>,
    /// Points that held, that met the hypotheses, and that were undecided but excused.
    pub held: usize,
    pub met: usize,
    pub skipped: usize,
    pub draws: DrawCounts,
    pub work: u64,
    /// Draws that held, the closest first, and draws that missed the hypotheses.
    pub inside: Vec<(f64, Draw)>,
    pub outside: Vec<Draw>,
    /// The signs that were seen of each gap at whose zero the claim would fail.
    pub signs: Vec<SignSeen>,
    /// The end time at which an unbounded time was cut.
    pub cut_at: Option<f64>,
    /// The first points tried.
    pub firsts: Vec<Point>,
}

#[derive(Default)]
pub struct DrawCounts {
    pub made: usize,
    /// Those that held at every time, and those of them that were drawn at random.
    pub held: usize,
    pub random: usize,
    pub doubted: usize,
    /// Those that held, but only at more than the roughest effort.
    pub sharpened: usize,
}

fn keep_graver(kept: &mut Option<(Doubt, Point)>, new: Option<(Doubt, Point)>) {
    if new.as_ref().is_some_and(|(new, _)| kept.as_ref().is_none_or(|(old, _)| new.kind > old.kind)) {
        *kept = new;
    }
}

impl Tally {
    pub fn record(&mut self, judgement: Judgement, point: &[Coordinate], standing: Standing) {
        if self.firsts.len() < FIRSTS - 1 {
            self.firsts.push(point.to_vec());
        }
        match judgement {
            Judgement::Outside => {}
            Judgement::Holds { margin, fit } => {
                self.extend_reach(point.iter().map(|coordinate| Interval::point(coordinate.float())));
                self.hold(margin, fit, || point.to_vec())
            }
            Judgement::Fails => _ = self.witness.get_or_insert_with(|| point.to_vec()),
            Judgement::Open { doubt, met } => self.record_doubt(doubt, met, point, standing),
        }
    }

    fn record_doubt(&mut self, doubt: Doubt, met: bool, point: &[Coordinate], standing: Standing) {
        let is_counted = standing == Standing::Counted;
        let is_excused = standing.excuses(doubt.kind) || (!met && doubt.kind == DoubtKind::Close);
        match doubt.kind {
            DoubtKind::Close if !is_counted && met && self.blurred.is_empty() => {
                self.blurred.push(point.to_vec())
            }
            DoubtKind::Range if !is_counted || !met => {}
            DoubtKind::Range if point.iter().any(|coordinate| coordinate.value.is_zero()) => {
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

    pub fn hold(&mut self, margin: f64, fit: Fit, point: impl FnOnce() -> Point) {
        self.held += 1;
        self.met += 1;
        self.fit = self.fit.max(fit);
        if self.closest.as_ref().is_none_or(|(least, _)| margin < *least) {
            self.closest = Some((margin, point()));
        }
    }

    pub fn extend_reach(&mut self, ranges: impl Iterator<Item = Interval>) {
        for (k, range) in ranges.enumerate() {
            match self.reach.get_mut(k) {
                Some(known) => *known = known.hull(range),
                None => self.reach.push(range),
            }
        }
    }

    /// Keeps a sign, unless enough like it are known.
    pub fn note_sign(&mut self, gap: usize, is_positive: bool, point: impl FnOnce() -> Point) {
        let alike = self.signs.iter().filter(|seen| seen.gap == gap && seen.is_positive == is_positive);
        if alike.count() < KEPT {
            self.signs.push(SignSeen { gap, is_positive, point: point() });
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
        self.fit = self.fit.max(later.fit);
        self.extend_reach(later.reach.into_iter());
        self.held += later.held;
        self.met += later.met;
        self.skipped += later.skipped;
        self.draws.held += later.draws.held;
        self.draws.random += later.draws.random;
        self.draws.doubted += later.draws.doubted;
        self.draws.sharpened += later.draws.sharpened;
        self.work += later.work;
        self.cut_at = self.cut_at.or(later.cut_at);
        self.inside.extend(later.inside);
        self.inside.sort_by(|a, b| a.0.total_cmp(&b.0));
        self.inside.truncate(KEPT);
        self.outside.extend(later.outside.into_iter().take(KEPT - self.outside.len()));
        later.signs.into_iter().for_each(|seen| self.note_sign(seen.gap, seen.is_positive, || seen.point));
        self.firsts.extend(later.firsts.into_iter().take(FIRSTS - self.firsts.len()));
    }

    /// The first points and the closest, from which closer looks are taken.
    pub fn bases(&self) -> Vec<Point> {
        self.firsts.iter().cloned().chain(self.closest.iter().map(|(_, point)| point.clone())).collect()
    }
}
