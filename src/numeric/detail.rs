//! Where a function has jumps and narrow features: its range is cut until a polynomial follows it on each part.

use super::Interval;
use super::taylor_model::{TaylorModel, halves};
use std::collections::BinaryHeap;

/// A polynomial follows a function once its error is this share of how far it moves.
const FOLLOWED: f64 = 1e-3;
/// Detail that is this small beside the function's largest size is lost in rounding.
const NEGLIGIBLE: f64 = 1e-16;
/// Next to 0, no part is cut below this share of its span, or of 1.
const SHORTEST: f64 = 1e-24;
/// Parts that may be looked at, beside the given spans. A jump takes about 100.
const MAX_PARTS: usize = 400_000;

#[derive(Clone, Copy)]
pub struct Stretch {
    pub span: Interval,
    /// How far the function moves in it.
    pub variation: f64,
}

/// Each list is in rising order.
#[derive(Default)]
pub struct Detail {
    /// Each holds a jump, a corner or a singularity. A wide one is where an error hides the side of a switch.
    pub breaks: Vec<Interval>,
    /// The smooth parts of the spans that had to be cut.
    pub stretches: Vec<Stretch>,
}

impl Detail {
    /// The stretches in which the function moves more than in those next to them: the flanks of its pulses.
    pub fn flanks(&self) -> impl Iterator<Item = Interval> {
        let variation =
            |k: Option<usize>| k.and_then(|k| self.stretches.get(k)).map_or(0.0, |own| own.variation);
        let is_flank = move |&k: &usize| {
            variation(Some(k)) > variation(k.checked_sub(1)) && variation(Some(k)) >= variation(Some(k + 1))
        };
        (0..self.stretches.len()).filter(is_flank).map(|k| self.stretches[k].span)
    }
}

pub fn is_followed(model: &TaylorModel) -> bool {
    model.slack <= model.noise || (!model.has_switch && model.slack <= FOLLOWED * model.variation())
}

struct Part {
    span: Interval,
    model: TaylorModel,
    shortest: f64,
    is_cut: bool,
}

/// `enclose` gives the function on a part, or `None` where it does not matter. `None` if there is too much detail.
pub fn find(
    spans: impl IntoIterator<Item = Interval>,
    enclose: &mut dyn FnMut(Interval) -> Option<TaylorModel>,
) -> Option<Detail> {
    let mut search = Search::default();
    for span in spans {
        let Some(model) = enclose(span) else { continue };
        search.take(Part { span, model, shortest: SHORTEST * span.radius().min(1.0), is_cut: false });
    }
    // The roughest part goes first, so that the function's size is known before small detail is judged by it.
    for _ in 0..MAX_PARTS / 2 {
        let Some((_, index)) = search.queue.pop() else { return Some(search.finish()) };
        let part = search.waiting[index].take()?;
        search.free.push(index);
        let mut is_lost =
            |place: f64| enclose(Interval::point(place)).is_none_or(|model| !model.range.is_finite());
        if !part.model.range.is_finite()
            && [part.span.mid(), part.span.lo, part.span.hi].into_iter().all(&mut is_lost)
        {
            continue;
        }
        match halves(part.span).filter(|_| part.span.radius() > part.shortest) {
            _ if part.model.slack <= NEGLIGIBLE * search.largest => search.record(&part),
            None => search.found.breaks.push(part.span),
            Some(spans) => {
                for span in spans {
                    let Some(model) = enclose(span) else { continue };
                    search.take(Part { span, model, is_cut: true, ..part });
                }
            }
        }
    }
    None
}

#[derive(Default)]
struct Search {
    found: Detail,
    largest: f64,
    /// The bits of each waiting part's slack, which sort as it does, and its index.
    queue: BinaryHeap<(u64, usize)>,
    waiting: Vec<Option<Part>>,
    free: Vec<usize>,
}

impl Search {
    fn take(&mut self, part: Part) {
        if part.model.range.is_finite() {
            self.largest = self.largest.max(part.model.at(0.0).abs().lo);
            if is_followed(&part.model) {
                return self.record(&part);
            }
        }
        let index = self.free.pop().unwrap_or_else(|| {
            self.waiting.push(None);
            self.waiting.len() - 1
        });
        self.queue.push((part.model.slack.to_bits(), index));
        self.waiting[index] = Some(part);
    }

    fn record(&mut self, part: &Part) {
        let variation = part.model.variation();
        if part.model.has_switch && !part.model.range.is_point() {
            self.found.breaks.push(part.span);
        } else if part.is_cut && variation > part.model.noise {
            self.found.stretches.push(Stretch { span: part.span, variation });
        }
    }

    fn finish(self) -> Detail {
        let Detail { mut breaks, mut stretches } = self.found;
        stretches.retain(|stretch| stretch.variation > NEGLIGIBLE * self.largest);
        stretches.sort_by(|a, b| a.span.lo.total_cmp(&b.span.lo));
        join(&mut breaks);
        Detail { breaks, stretches }
    }
}

/// Sorts intervals, and makes one of any that are closer together than their widths.
pub fn join(places: &mut Vec<Interval>) {
    places.sort_by(|a, b| a.lo.total_cmp(&b.lo));
    places.dedup_by(|next, last| {
        let touches = next.lo - last.hi <= 2.0 * next.radius().min(last.radius());
        if touches {
            last.hi = last.hi.max(next.hi);
        }
        touches
    });
}
