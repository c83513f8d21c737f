//! Maxima, their places, and turning points: a scan that follows the solution's own steps, then a local search.

use super::Evaluator;
use crate::numeric::minimise::{dips, refine};
use crate::numeric::{Interval, largest};
use crate::program::{Binder, Id, Var};

/// A turn smaller than this share of the largest size is not counted.
const LEAST_TURN: f64 = 1e-6;
const CANDIDATES: usize = 6;
const MAX_HALVINGS: usize = 200;

/// How often the values reverse by more than `threshold`.
fn turns(values: &[Interval], threshold: f64) -> f64 {
    let (mut count, mut direction, mut extreme) = (0.0, 0.0, values[0].mid());
    for value in values.iter().map(|value| value.mid()) {
        if (value - extreme) * direction > 0.0 {
            extreme = value;
        } else if (value - extreme).abs() > threshold {
            count += f64::from(direction != 0.0);
            (direction, extreme) = ((value - extreme).signum(), value);
        }
    }
    count
}

impl Evaluator<'_> {
    pub(super) fn extreme(&mut self, id: Id, binder: Binder, var: Var, from: f64, to: f64) -> Interval {
        let body = self.graph[id].args[0];
        let mesh = self.mesh(body, var, from, to);
        let parts = match mesh.nodes.is_empty() {
            true if self.graph[body].elementary => 512 / (mesh.breaks.len() + 1) + 16,
            true => 24,
            false => {
                if binder == Binder::TurningPoints {
                    12
                } else {
                    4
                }
            }
        };
        let mut places = mesh.places(from, to, parts);
        if self.graph[body].elementary {
            self.close_in_on_spikes(body, var, &mut places);
        }
        let values: Vec<Interval> = places.iter().map(|&place| self.value_at(body, var, place)).collect();
        if let Some(bad) = values.iter().position(|value| !value.is_defined()) {
            return self.fail_inside(id, var, places[bad]);
        }
        if binder == Binder::TurningPoints {
            let threshold = LEAST_TURN * largest(values.iter().map(|value| value.mid()));
            let doubt = 2.0 * largest(values.iter().map(|value| value.radius())) + 0.01 * threshold;
            let most =
                if doubt > threshold { values.len() as f64 } else { turns(&values, threshold - doubt) };
            return Interval::new(turns(&values, threshold + doubt), most);
        }
        let depths: Vec<f64> = values.iter().map(|value| -value.mid()).collect();
        let (rounds, mut summits) = ([22, 40, 70][self.effort as usize], Vec::new());
        let mut top = values.iter().fold(values[0], |top, value| top.max(*value));
        for best in dips(&depths, CANDIDATES) {
            let rise = largest(
                depths[best.saturating_sub(1)..(best + 2).min(depths.len())]
                    .iter()
                    .map(|depth| depth - depths[best]),
            );
            if mesh.is_discrete {
                summits.push((places[best], values[best]));
            } else if values[best].hi + 2.0 * rise >= top.lo {
                let place =
                    refine(&places, &depths, best, rounds, |place| -self.value_at(body, var, place).mid());
                // What the search may have left, if the summit is a corner.
                let left =
                    if place == from || place == to { 0.0 } else { 4.0 * rise * 0.62f64.powi(rounds as i32) };
                summits.push((place, self.value_at(body, var, place) + Interval::new(0.0, left)));
            }
        }
        top = summits.iter().fold(top, |top, summit| top.max(summit.1));
        if binder == Binder::Maximum || !top.is_defined() {
            return top;
        }
        let rivals: Vec<Interval> = match mesh.is_discrete {
            true => places
                .iter()
                .zip(&values)
                .filter(|(_, value)| value.hi >= top.lo)
                .map(|(&place, _)| Interval::point(place))
                .collect(),
            false => summits
                .iter()
                .filter(|summit| summit.1.hi >= top.lo)
                .map(|summit| self.around_summit(id, var, summit.0, top, [from, to]))
                .collect(),
        };
        rivals.into_iter().reduce(Interval::hull).unwrap_or(Interval::new(from, to))
    }

    /// Halves the gaps between places for as long as intervals leave room in one for a far higher value.
    fn close_in_on_spikes(&mut self, body: Id, var: Var, places: &mut Vec<f64>) {
        let ceiling = |this: &mut Self, from: f64, to: f64| {
            this.set(var, Interval::new(from, to));
            (this.value(body).hi, [from, to])
        };
        let seen = places.iter().map(|&place| Interval::point(self.value_at(body, var, place).mid()));
        let Some(mut seen) = seen.reduce(Interval::hull) else { return };
        let mut gaps: Vec<_> = places.windows(2).map(|pair| ceiling(self, pair[0], pair[1])).collect();
        for _ in 0..MAX_HALVINGS {
            gaps.retain(|(ceiling, _)| *ceiling > seen.hi + 0.2 * seen.radius());
            let Some(highest) = (0..gaps.len()).max_by(|&a, &b| gaps[a].0.total_cmp(&gaps[b].0)) else {
                break;
            };
            let (_, [from, to]) = gaps.swap_remove(highest);
            let middle = 0.5 * (from + to);
            let value = self.value_at(body, var, middle);
            if to - from > 1e-13 * middle.abs() && value.is_finite() {
                places.push(middle);
                seen = seen.hull(Interval::point(value.mid()));
                gaps.extend([ceiling(self, from, middle), ceiling(self, middle, to)]);
            }
        }
        places.sort_by(f64::total_cmp);
    }

    /// Steps out from a summit on each side until the formula is certainly lower, or certainly falling.
    fn around_summit(&mut self, id: Id, var: Var, place: f64, top: Interval, range: [f64; 2]) -> Interval {
        let (body, slope) = (self.graph[id].args[0], self.graph[id].args[3]);
        let least = 1e-13 * if place == 0.0 { range[1] - range[0] } else { place.abs() };
        let [lo, hi] = [(range[0], -1.0), (range[1], 1.0)].map(|(end, direction)| {
            let mut inside = (0..80)
                .map(|k| place + direction * least * 3f64.powi(k))
                .take_while(|x| (end - x) * direction > 0.0);
            let is_past = |&x: &f64| {
                self.value_at(body, var, x).hi < top.lo
                    || (self.value(slope) * Interval::point(direction)).hi < 0.0
            };
            inside.find(is_past).unwrap_or(end)
        });
        if range.contains(&place) && hi - lo <= 2.0 * least {
            Interval::point(place)
        } else {
            Interval::new(lo, hi)
        }
    }
}
