//! After the samples: up to the boundary of the hypotheses, downhill from the closest points, and once
//! more at the probes that were left open.

use super::Inquiry;
use super::draws::{Draw, DrawKind};
use super::judge::{Judge, Judgement};
use super::sampler::Sampler;
use super::tally::Tally;
use crate::evaluate::Effort;

fn bisect(sampler: &Sampler, judge: &mut Judge, ends: &[Draw; 2], rounds: usize, tally: &mut Tally) {
    let mut ends = ends.clone();
    for _ in 0..rounds {
        let coordinates =
            ends[0].coordinates.iter().zip(&ends[1].coordinates).map(|(a, b)| 0.5 * (a + b)).collect();
        let middle = Draw { coordinates, kind: DrawKind::Sought };
        let side = usize::from(sampler.visit(judge, &middle, tally).is_none());
        if tally.witness.is_some() {
            return;
        }
        ends[side] = middle;
    }
}

/// A compass search on the margin.
fn descend(
    sampler: &Sampler,
    judge: &mut Judge,
    (mut least, start): (f64, &Draw),
    mut tries: usize,
    tally: &mut Tally,
) {
    let mut best = Draw { kind: DrawKind::Sought, ..start.clone() };
    let free: Vec<usize> = (0..best.coordinates.len())
        .filter(|&k| Some(k) != sampler.scanned && sampler.variables[k].choices.is_none())
        .collect();
    let mut step = 0.04;
    while step > 1e-12 && !free.is_empty() {
        let before = least;
        for (&k, direction) in free.iter().flat_map(|k| [(k, 1.0), (k, -1.0)]) {
            if tries == 0 || tally.witness.is_some() {
                return;
            }
            tries -= 1;
            let mut moved = best.clone();
            moved.coordinates[k] = (moved.coordinates[k] + direction * step).clamp(1e-9, 1.0 - 1e-9);
            if let Some(margin) = sampler.visit(judge, &moved, tally).filter(|&margin| margin < least) {
                (least, best) = (margin, moved);
            }
        }
        step *= if least < before { 1.0 } else { 0.35 };
    }
}

impl Inquiry<'_> {
    pub(super) fn search(&mut self) {
        if self.tally.witness.is_some() {
            return;
        }
        let is_cheap = self.tally.work < 2000 * self.tally.draws.made as u64 && !self.sampler.needs_solves;
        let (starts, rounds, tries) = if is_cheap { (12, 44, 120) } else { (2, 12, 10) };
        let pairs = self
            .tally
            .inside
            .iter()
            .zip(&self.tally.outside)
            .map(|((_, inside), outside)| [inside.clone(), outside.clone()]);
        let has_hypotheses = !self.proposition.program.graph[self.proposition.hypotheses].free.is_empty();
        let pairs: Vec<[Draw; 2]> = pairs.take(if has_hypotheses { starts } else { 0 }).collect();
        let closest: Vec<(f64, Draw)> = self.tally.inside.iter().step_by(3).take(starts).cloned().collect();
        self.try_each(&pairs, |sampler, judge, ends, tally| bisect(sampler, judge, ends, rounds, tally));
        self.try_each(&closest, |sampler, judge, (margin, start), tally| {
            descend(sampler, judge, (*margin, start), tries, tally)
        });
        // A claim often fails only next to an open edge, and by too little for the roughest effort to tell.
        let blurred = std::mem::take(&mut self.tally.blurred);
        self.try_each(&blurred, |_, judge, point, tally| {
            if let Judgement::Fails = judge.examine_up_to(point, Effort::Fine) {
                tally.witness = Some(point.clone());
            }
        });
    }
}
