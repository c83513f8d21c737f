//! A solution over a stretch of times, from the polynomials of its steps.

use super::grid::Grid;
use super::solution::{Curves, Solution};
use super::trajectory::{Sign, Trajectory};
use crate::numeric::lanes::WIDTH;
use crate::numeric::taylor_model::TaylorModel;
use crate::numeric::{Interval, spaced};
use crate::program::Operation;

/// Times count as inside a step if they pass its ends by this share of the time, which is rounding,
const OVERHANG: f64 = 1e-14;
/// and by no more than this share of the step.
const MOST_OVERHANG: f64 = 1e-6;

#[derive(Clone, Copy, PartialEq)]
pub enum Quantity {
    Value,
    Slope,
}

fn overhang(times: Interval, width: f64) -> f64 {
    (OVERHANG * times.hi).min(MOST_OVERHANG * width)
}

impl Trajectory {
    /// On a first step, whose shape is a power. `s` is the place in the step, from 0 to 1.
    fn on_power(&self, component: usize, index: usize, s: &TaylorModel, quantity: Quantity) -> TaylorModel {
        let c = &self.polynomials[index * self.components() + component];
        let exponent = self.exponents[component];
        let error = self.error(component, index);
        let constant = |value: f64, error: f64| TaylorModel::constant(Interval::around(value, error));
        let power = |exponent: f64| Operation::Pow.local(&[*s, constant(exponent, 0.0)]);
        if quantity == Quantity::Value {
            let change = Operation::Mul.local(&[power(exponent), constant(c[1], 0.0)]);
            return Operation::Add.local(&[change, constant(c[0], error)]);
        }
        let shape = match power(exponent - 1.0) {
            shape if shape.range.is_defined() => shape,
            _ => TaylorModel::flat(Interval::new(1.0, f64::INFINITY), 0.0),
        };
        let width = self.segments[index].width;
        Operation::Mul.local(&[shape, constant(c[1] * exponent / width, self.slope_error(component, index))])
    }

    /// `s` is the place in the step, from 0 to 1.
    pub fn on_step(
        &self,
        component: usize,
        index: usize,
        s: &TaylorModel,
        quantity: Quantity,
    ) -> TaylorModel {
        let at = index * self.components() + component;
        let mut model = match (self.series.get(at), quantity) {
            _ if self.segments[index].is_power => return self.on_power(component, index, s, quantity),
            (Some(series), Quantity::Value) => s.put_into(series),
            (Some(series), Quantity::Slope) => s.put_into(
                &series.iter().zip(0..).skip(1).map(|(term, k)| f64::from(k) * term).collect::<Vec<_>>(),
            ),
            (None, _) => {
                let c = &self.polynomials[at];
                let mut value = TaylorModel::constant(Interval::point(c[WIDTH]));
                let mut slope = TaylorModel::constant(Interval::ZERO);
                for k in (0..WIDTH).rev() {
                    let factor = s.shifted(-self.nodes[k]);
                    if quantity == Quantity::Slope {
                        slope = slope.times(&factor).plus(&value);
                    }
                    value = value.times(&factor).shifted(c[k]);
                }
                if quantity == Quantity::Slope { slope } else { value }
            }
        };
        if quantity == Quantity::Slope {
            model = model.scaled(1.0 / self.segments[index].width);
            model.noise += self.slope_error(component, index);
        } else {
            model.noise += self.error(component, index);
        }
        model.within(Interval::ALL)
    }

    /// The range over times that lie in several steps.
    fn across_steps(&self, component: usize, times: Interval, quantity: Quantity) -> TaylorModel {
        let (first, from) = self.locate(times.lo);
        let (last, to) = self.locate(times.hi);
        let mut range: Option<Interval> = None;
        let mut noise = f64::INFINITY;
        for index in first..=last.max(first) {
            let from = if index == first { from } else { 0.0 };
            let to = if index == last { to } else { 1.0 };
            let cuts: Vec<f64> = spaced(from, to.max(from), self.parts()).collect();
            for pair in cuts.windows(2) {
                let s = TaylorModel::variable(Interval::new(pair[0], pair[1]));
                let part = self.on_step(component, index, &s, quantity);
                range = Some(range.map_or(part.range, |range| range.hull(part.range)));
                noise = if index == first { part.noise } else { noise.max(part.noise) };
            }
        }
        TaylorModel::flat(range.unwrap_or(Interval::UNDEFINED), noise)
    }

    pub fn along(&self, component: usize, time: &TaylorModel, quantity: Quantity) -> TaylorModel {
        let times = time.range;
        let index = self.locate(times.mid()).0;
        let segment = &self.segments[index];
        let places = Interval::new(
            times.lo - segment.origin - segment.offset,
            times.hi - segment.origin - segment.offset,
        );
        let overhang = overhang(times, segment.width);
        let mut model = if places.lo >= -overhang && places.hi <= segment.width + overhang {
            let s = time.shifted(-segment.origin).shifted(-segment.offset).scaled(1.0 / segment.width);
            let s = s.within((places / Interval::point(segment.width)).at_least(0.0));
            self.on_step(component, index, &s, quantity)
        } else {
            self.across_steps(component, times, quantity)
        };
        if quantity == Quantity::Value && self.signs[component] != Sign::Any {
            model.range = model.range.at_least(0.0);
        }
        model
    }
}

impl Grid {
    /// The lines between the nodes have their extremes at nodes.
    fn over(&self, component: usize, times: Interval) -> Interval {
        let nodes = self.position(times.lo).ceil() as usize..=self.position(times.hi) as usize;
        let ends = self.at(component, times.lo).hull(self.at(component, times.hi));
        nodes.fold(ends, |range, node| range.hull(self.at(component, self.time(node))))
    }

    fn along(&self, component: usize, time: &TaylorModel) -> TaylorModel {
        let range = self.over(component, time.range);
        let noise =
            self.at(component, time.range.lo).radius().max(self.at(component, time.range.hi).radius());
        let node = self.position(time.range.lo) as usize;
        let values = &self.values[component];
        if self.position(time.range.hi) > (node + 1) as f64 || node + 1 == values.len() {
            return TaylorModel::flat(range, noise);
        }
        let slope = (values[node + 1] - values[node]) * self.steps as f64 / self.until;
        let mut line = time.shifted(-self.time(node)).scaled(slope).shifted(values[node]);
        line.noise += noise;
        line.within(range)
    }
}

impl Solution {
    /// Holds the quantity at every one of the times.
    pub fn over(&self, component: usize, times: Interval, quantity: Quantity) -> Interval {
        match (&self.curves, quantity) {
            (Curves::Continuous(trajectory), _) => {
                trajectory.along(component, &TaylorModel::variable(times), quantity).range
            }
            (Curves::OnGrid(grid), Quantity::Value) => grid.over(component, times),
            (Curves::OnGrid(_), Quantity::Slope) => Interval::UNDEFINED,
        }
    }

    /// The quantity at a time that is itself a function. `None` for an iterate on a grid, which is best sampled.
    pub fn along(&self, component: usize, time: &TaylorModel, quantity: Quantity) -> Option<TaylorModel> {
        match (&self.curves, quantity) {
            (Curves::Continuous(trajectory), _) => Some(trajectory.along(component, time, quantity)),
            (Curves::OnGrid(grid), Quantity::Value) => {
                self.is_discrete().then(|| grid.along(component, time))
            }
            (Curves::OnGrid(_), Quantity::Slope) => Some(TaylorModel::UNDEFINED),
        }
    }
}
