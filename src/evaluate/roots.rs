//! The first change of sign of a formula. The range is walked from its start, and a cell is passed only when its
//! sign is certain, or when nothing more can be learnt of it.

use super::extremes::Obstacle;
use super::landscape::{Cell, Landscape, sign};
use super::{DoubtKind, Evaluator};
use crate::numeric::Interval;
use crate::numeric::taylor_model::halves;
use crate::program::{Id, Var};

/// Where a formula is undefined at the start, as ln x is at 0, the walk begins at the first of these shares of
/// the range at which it has a sign.
const FIRST_STEPS: [f64; 6] = [1e-305, 1e-200, 1e-30, 1e-14, 1e-9, 1e-6];
/// A zero at an end is a change of sign if the signs differ on its two sides. They are read at the first of these
/// shares of the range at which both are certain.
const BESIDE: [f64; 7] = [1e-150, 1e-70, 1e-30, 1e-15, 1e-12, 1e-9, 1e-6];
/// Within this share of its place, an elementary formula is followed from float to float.
const FEW_FLOATS: f64 = 64.0 * f64::EPSILON;
/// How often the stretch after an exact zero is shortened, in search of one on which the slope has a sign.
const SHORTENINGS: usize = 12;

/// What the cells so far have shown. Each pair is for the negative sign and the positive.
struct Signs {
    possible: [bool; 2],
    certain: [bool; 2],
    /// The sign has not changed before this place.
    unchanged_to: f64,
}

impl Signs {
    /// Notes the values on the next stretch. Returns the root once both signs have been seen.
    fn pass(&mut self, span: Interval, values: Interval) -> Option<Interval> {
        self.possible[0] |= values.lo < 0.0;
        self.possible[1] |= values.hi > 0.0;
        self.certain[0] |= values.hi < 0.0;
        self.certain[1] |= values.lo > 0.0;
        if sign(values) != 0 && !self.may_have_changed() {
            self.unchanged_to = span.hi;
        }
        (self.certain == [true; 2]).then(|| Interval::new(self.unchanged_to.min(span.lo), span.lo))
    }

    fn may_have_changed(&self) -> bool {
        self.possible == [true; 2]
    }
}

impl Evaluator<'_> {
    pub(super) fn root(&mut self, id: Id, var: Var, ends: [Interval; 2]) -> Interval {
        let body = self.graph[id].args[0];
        let range = Interval::new(ends[0].hi, ends[1].lo.max(ends[0].hi));
        let mut landscape = Landscape::new(body, var, range);
        let mut signs = Signs { possible: [false; 2], certain: [false; 2], unchanged_to: ends[0].lo };
        let starts_at_zero = self.is_exactly_zero(&landscape, ends[0]);
        let first = self.at_end(&landscape, ends[0]);
        if starts_at_zero {
            if self.changes_sign_at(&landscape, ends[0]) == Some(true) {
                return ends[0];
            }
            landscape.range.lo = self.leaves_zero(self.graph[id].args[3], var, range);
        } else if first.is_defined() {
            signs.pass(ends[0], first);
        } else {
            let places = FIRST_STEPS.map(|share| range.lo + 2.0 * share * range.radius());
            let Some(start) = places.into_iter().find(|&place| sign(self.value_at(body, var, place)) != 0)
            else {
                return self.fail_inside(id, var, places[places.len() - 1]);
            };
            landscape.range.lo = start;
        }
        match self.walk(&mut landscape, &mut signs) {
            Ok(Some(root)) => return self.pinned(&landscape, root),
            Ok(None) => {}
            Err(Obstacle::Unbounded) if !landscape.is_exhausted(self) => {
                return self.fail(id, DoubtKind::Undefined, "`root` meets a pole or a gap, not a zero");
            }
            Err(obstacle) => return self.blocked(id, var, obstacle),
        }
        // Next to an exact zero at the end, the walk loses the sign in the error.
        let is_near_the_end =
            range.hi - signs.unchanged_to <= 2.0 * BESIDE[BESIDE.len() - 1] * range.radius();
        if self.is_exactly_zero(&landscape, ends[1])
            && (is_near_the_end || !signs.may_have_changed())
            && self.changes_sign_at(&landscape, ends[1]) != Some(false)
        {
            return self.pinned(&landscape, Interval::new(signs.unchanged_to.min(ends[1].lo), ends[1].hi));
        }
        if signs.may_have_changed() {
            return self.fail(
                id,
                DoubtKind::Close,
                "the error hides whether `root` has a change of sign in its range",
            );
        }
        if starts_at_zero && self.changes_sign_at(&landscape, ends[0]).is_none() {
            return ends[0];
        }
        self.fail(id, DoubtKind::Undefined, "`root` finds no change of sign in its range")
    }

    fn is_exactly_zero(&mut self, landscape: &Landscape, end: Interval) -> bool {
        let value = landscape.value(self, end);
        value == Interval::ZERO
            || (end.is_point()
                && value.contains(0.0)
                && self.precise(landscape.body).is_some_and(|value| value.enclosure() == Interval::ZERO))
    }

    /// `None` if the formula has no sign on one side.
    fn changes_sign_at(&mut self, landscape: &Landscape, zero: Interval) -> Option<bool> {
        BESIDE.iter().find_map(|share| {
            let around = zero.widen(share * landscape.range.radius());
            let [before, after] =
                [around.lo, around.hi].map(|place| sign(landscape.value(self, Interval::point(place))));
            (before * after != 0).then_some(before != after)
        })
    }

    /// A place up to which a formula only moves away from its zero at the start of the range.
    fn leaves_zero(&mut self, slope: Id, var: Var, range: Interval) -> f64 {
        let mut slopes = Landscape::new(slope, var, range);
        let spans = std::iter::successors(Some(range), |span| {
            Some(Interval::new(span.lo, span.lo + 0.25 * span.radius()))
        });
        let mut monotone =
            spans.take(SHORTENINGS).filter(|&span| sign(slopes.cell(self, span).model.range) != 0);
        monotone.next().map_or(range.lo, |span| span.hi)
    }

    fn walk(&mut self, landscape: &mut Landscape, signs: &mut Signs) -> Result<Option<Interval>, Obstacle> {
        let Landscape { body, var, range, .. } = *landscape;
        let mesh = self.mesh(body, var, range.lo, range.hi);
        for span in self.first_spans(body, var, mesh, range).ok_or(Obstacle::Unbounded)? {
            let mut pending = vec![landscape.first_cell(self, span)];
            while let Some(cell) = pending.pop() {
                let Some(values) = self.settle(landscape, &cell, &mut pending)? else { continue };
                if let Some(root) = signs.pass(cell.span, values) {
                    return Ok(Some(root));
                }
            }
        }
        let end = Interval::point(range.hi);
        Ok(signs.pass(end, landscape.value(self, end)))
    }

    /// The values on a cell, if there is no more to learn of their sign. Otherwise its parts are left pending.
    fn settle(
        &mut self,
        landscape: &mut Landscape,
        cell: &Cell,
        pending: &mut Vec<Cell>,
    ) -> Result<Option<Interval>, Obstacle> {
        let values = cell.model.range;
        if sign(values) != 0 || values == Interval::ZERO {
            return Ok(Some(values));
        } else if landscape.is_exhausted(self) {
            return Err(Obstacle::Unbounded);
        }
        let is_fine =
            self.graph[landscape.body].elementary && cell.span.radius() <= FEW_FLOATS * cell.span.size();
        let is_last = halves(cell.span).is_none();
        if cell.is_stale() || (cell.is_inherited && is_last) {
            pending.push(landscape.cell(self, cell.span));
            return Ok(None);
        }
        if !values.is_defined() && !landscape.value(self, Interval::point(cell.span.lo)).is_defined() {
            return Err(Obstacle::UndefinedAt(cell.span.lo));
        }
        if (is_fine || !cell.model.is_blurred())
            && let Some([left, right]) = landscape.halves(self, cell)
        {
            pending.extend([right, left]);
            return Ok(None);
        }
        if values.is_defined() {
            return Ok(Some(values));
        }
        landscape.bridge(self, cell.span).map(Some).ok_or(Obstacle::Unbounded)
    }

    /// The float at which the formula is exactly 0, if the enclosure is only a few floats wide and holds one.
    fn pinned(&mut self, landscape: &Landscape, root: Interval) -> Interval {
        const MOST_FLOATS: usize = 8;
        let floats = std::iter::successors(Some(root.lo), |place| Some(place.next_up()));
        let mut floats: Vec<f64> =
            floats.take_while(|&place| place <= root.hi).take(MOST_FLOATS + 1).collect();
        if floats.len() > MOST_FLOATS {
            floats = if root.size() < super::UNDERFLOW { vec![0.0] } else { Vec::new() };
        }
        let mut places = floats.into_iter().map(Interval::point);
        places.find(|&place| landscape.value(self, place) == Interval::ZERO).unwrap_or(root)
    }
}
