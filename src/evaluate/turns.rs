//! Turning points, counted over cells on each of which the formula only rises, only falls, or hardly moves.

use super::Evaluator;
use super::extremes::Obstacle;
use super::landscape::Landscape;
use crate::numeric::{Interval, largest};
use crate::program::{Id, Var};

/// A turn smaller than this share of the largest size is not counted.
const LEAST_TURN: f64 = 1e-6;
/// The formula is followed to this share of the least turn.
const FOLLOWED: f64 = 0.002;
/// Stands for any number of turns, where the error could hide them.
const COUNTLESS: f64 = 1e9;

/// How often the values reverse by more than `threshold`.
fn turns(values: &[Interval], threshold: f64) -> f64 {
    let mut count = 0.0;
    let mut direction = 0.0;
    let mut extreme = values[0].mid();
    for value in values.iter().map(|value| value.mid()) {
        if (value - extreme) * direction > 0.0 {
            extreme = value;
        } else if (value - extreme).abs() > threshold {
            count += f64::from(direction != 0.0);
            direction = (value - extreme).signum();
            extreme = value;
        }
    }
    count
}

impl Evaluator<'_> {
    pub(super) fn turning_points(
        &mut self,
        id: Id,
        var: Var,
        ends: [Interval; 2],
    ) -> Result<Interval, Obstacle> {
        let body = self.graph[id].args[0];
        let range = Interval::new(ends[0].mid(), ends[1].mid());
        let mut landscape = Landscape::new(body, var, range);
        let mesh = self.mesh(body, var, range.lo, range.hi);
        let mut values = Vec::new();
        if mesh.is_discrete || range.is_point() {
            for place in mesh.places(range.lo, range.hi, 1) {
                values.push(self.defined_at(&landscape, Interval::point(place))?);
            }
        } else {
            let spans = self.first_spans(body, var, mesh, range).ok_or(Obstacle::Unbounded)?;
            let size = self.largest_size(&mut landscape, &spans)?;
            values = self.outline(&mut landscape, &spans, size)?;
        }
        values.push(self.at_end(&landscape, ends[1]));
        let threshold = LEAST_TURN * largest(values.iter().map(|value| value.mid()));
        let doubt = 2.0 * largest(values.iter().map(|value| value.radius())) + 4.0 * FOLLOWED * threshold;
        let most = if doubt <= threshold { turns(&values, threshold - doubt) } else { COUNTLESS };
        Ok(Interval::new(turns(&values, threshold + doubt), most))
    }

    fn defined_at(&mut self, landscape: &Landscape, place: Interval) -> Result<Interval, Obstacle> {
        Some(landscape.value(self, place))
            .filter(|value| value.is_defined())
            .ok_or(Obstacle::UndefinedAt(place.mid()))
    }

    fn largest_size(&mut self, landscape: &mut Landscape, spans: &[Interval]) -> Result<f64, Obstacle> {
        let mut size = 0.0;
        for is_negated in [true, false] {
            landscape.is_negated = is_negated;
            size = self.climb(landscape, spans, size)?.height().lo;
        }
        Ok(size)
    }

    /// Values in order, between which the formula does not turn by a noticeable share of `size`.
    fn outline(
        &mut self,
        landscape: &mut Landscape,
        spans: &[Interval],
        size: f64,
    ) -> Result<Vec<Interval>, Obstacle> {
        let mut values = vec![self.defined_at(landscape, Interval::point(landscape.range.lo))?];
        for &span in spans {
            let mut pending = vec![landscape.first_cell(self, span)];
            while let Some(cell) = pending.pop() {
                let model = &cell.model;
                let allowed = (FOLLOWED * LEAST_TURN * size).max(model.noise);
                if landscape.is_exhausted(self) {
                    return Err(Obstacle::Unbounded);
                } else if model.slack <= allowed
                    && (model.is_monotone() || model.variation() <= allowed)
                    && !model.has_switch
                {
                    values.extend([model.at(-1.0), model.at(1.0)]);
                } else if model.range.radius() <= FOLLOWED * LEAST_TURN * size {
                    values.push(model.range);
                } else if cell.is_inherited && (model.slack > allowed || model.has_switch) {
                    pending.push(landscape.cell(self, cell.span));
                } else if !model.is_blurred()
                    && let Some([left, right]) = landscape.halves(self, &cell)
                {
                    pending.extend([right, left]);
                } else {
                    // At a jump the values on its two sides count, and not the gap between them.
                    let sides =
                        [cell.span.lo, cell.span.hi].map(|end| landscape.value(self, Interval::point(end)));
                    let is_sharp =
                        |side: &Interval| side.radius() < 0.25 * model.range.radius() || !model.has_switch;
                    values.extend(sides.into_iter().filter(|side| side.is_defined() && is_sharp(side)));
                    if cell.span.radius() > LEAST_TURN * landscape.range.radius() {
                        values.push(model.range);
                    }
                }
            }
        }
        Ok(values)
    }
}
