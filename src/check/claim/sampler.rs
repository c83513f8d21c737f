//! Points of a claim's domain, from seeded draws in the unit cube.
//!
//! Each coordinate is mapped onto what its variable's limits allow, given the earlier variables. The map dwells
//! on the ends, and spreads over many orders of magnitude where a range is unbounded.

use super::ends::ends;
use super::judge::Judge;
use super::tally::{Point, Tally};
use crate::chapter::Proposition;
use crate::evaluate::{Context, Effort, Evaluator};
use crate::formula::Relation;
use crate::lower::{Limit, Variable};
use crate::numeric::seeded::unit_points;
use crate::numeric::{Rational, rational};
use crate::program::{Op, Query};

/// A product of sets up to this size is tried in full.
const MOST_COMBINATIONS: usize = 100_000;
/// The shares of a coordinate that give an end itself, and that give places close to it.
const ON_END: f64 = 0.03;
const NEAR_END: f64 = 0.15;

#[derive(Clone, Debug)]
pub struct Draw {
    /// NaN asks for the model's own value.
    pub coordinates: Vec<f64>,
    pub digits: usize,
}

pub struct Sampler<'a> {
    pub variables: &'a [Variable],
    /// The variable that is a solution's time, and is scanned and not drawn.
    pub scanned: Option<usize>,
    pub needs_solves: bool,
}

/// A piecewise linear function through the given corners.
fn ramp(u: f64, corners: &[(f64, f64)]) -> f64 {
    let pair = corners.windows(2).find(|pair| u <= pair[1].0).unwrap_or(&corners[corners.len() - 2..]);
    pair[0].1 + (pair[1].1 - pair[0].1) * (u - pair[0].0) / (pair[1].0 - pair[0].0)
}

impl<'a> Sampler<'a> {
    pub fn new(proposition: &'a Proposition, context: Context) -> Self {
        let (graph, variables) = (&proposition.program.graph, &proposition.domain.variables[..]);
        let nodes = graph.reach(&[proposition.hypotheses, proposition.conclusion], |_| true);
        let runs: Vec<_> = nodes
            .iter()
            .copied()
            .filter(|&id| matches!(graph[id].op, Op::Query(Query::Run { .. } | Query::Profile { .. })))
            .collect();
        let mut evaluator = Evaluator::new(&proposition.program, context, Effort::Rough);
        let scanned = variables.iter().rposition(|variable| {
            let is_in = |limit: &Limit| {
                graph.depends(limit.offset, variable.var) || graph.depends(limit.slope, variable.var)
            };
            let is_free =
                variable.choices.is_none() && !variables.iter().flat_map(|other| &other.limits).any(is_in);
            let is_pinned = variable.limits.iter().any(|limit| limit.relation == Relation::Equal)
                || runs.iter().any(|&run| graph.depends(run, variable.var));
            is_free
                && !is_pinned
                && [proposition.conclusion, proposition.hypotheses]
                    .iter()
                    .any(|&part| !evaluator.runs_along(part, variable.var).is_empty())
        });
        Self { variables, scanned, needs_solves: runs.iter().any(|&run| graph[run].solved) }
    }

    fn drawn(&self) -> impl Iterator<Item = &'a Variable> + use<'a> {
        let scanned = self.scanned;
        self.variables
            .iter()
            .enumerate()
            .filter(move |(k, _)| Some(*k) != scanned)
            .map(|(_, variable)| variable)
    }

    /// The number of draws, if every drawn variable ranges over a set.
    pub fn exhaustive(&self) -> Option<usize> {
        self.drawn()
            .try_fold(1usize, |count, variable| count.checked_mul(variable.choices.as_ref()?.len()))
            .filter(|&count| count <= MOST_COMBINATIONS)
    }

    /// The model's own values, then the corners, then seeded points. Some are rounded to one digit, since a
    /// claim is often false or undefined only at a round number.
    pub fn draws(&self, seed: u64) -> Box<dyn Iterator<Item = Draw> + 'a> {
        let (variables, count) = (self.variables, self.variables.len());
        if let Some(total) = self.exhaustive() {
            return Box::new((0..total).map(move |mut index| {
                let mut coordinate = |variable: &Variable| {
                    let size = variable.choices.as_ref().map_or(1, Vec::len);
                    let choice = index % size;
                    index /= size;
                    (choice as f64 + 0.5) / size as f64
                };
                Draw { coordinates: variables.iter().map(&mut coordinate).collect(), digits: 6 }
            }));
        }
        let free: Vec<usize> = (0..count).filter(|&k| Some(k) != self.scanned).collect();
        let varied = free.len().min(if self.needs_solves { 4 } else { 7 });
        let corners = (0..1usize << varied).map(move |corner| {
            let coordinate = |k: usize| {
                free.iter()
                    .position(|&other| other == k)
                    .map_or(0.5, |bit| (corner >> (bit % varied) & 1) as f64)
            };
            Draw { coordinates: (0..count).map(coordinate).collect(), digits: 6 }
        });
        // Each name has its own stream, so claims with the same ranges share their solves.
        let stream = |variable: &Variable| {
            unit_points(
                variable
                    .name
                    .value
                    .bytes()
                    .fold(seed, |key, byte| key.wrapping_mul(1_000_003).wrapping_add(byte.into())),
                1,
            )
        };
        let mut streams: Vec<_> = variables.iter().map(stream).collect();
        let seeded = std::iter::from_fn(move || {
            streams.iter_mut().map(|stream| stream.next()?.pop()).collect::<Option<Vec<f64>>>()
        })
        .zip([6, 6, 6, 2, 6, 6, 6, 6, 1].into_iter().cycle())
        .map(|(coordinates, digits)| Draw { coordinates, digits });
        Box::new(
            [Draw { coordinates: vec![f64::NAN; count], digits: 12 }]
                .into_iter()
                .chain(corners)
                .chain(seeded),
        )
    }

    /// The power of ten of a distance from an end, and whether it is extreme.
    fn magnitude(&self, u: f64) -> (f64, bool) {
        let (usual, extreme, tail) = if self.needs_solves { (3.0, 6.0, 0.03) } else { (6.0, 30.0, 0.07) };
        let exponent = ramp(
            u,
            &[
                (0.0, -extreme),
                (tail, -usual),
                (0.27, -1.0),
                (0.73, 1.0),
                (1.0 - tail, usual),
                (1.0, extreme),
            ],
        );
        if u == 0.0 || u == 1.0 { (4.0 * u - 2.0, false) } else { (exponent, exponent.abs() > usual) }
    }

    /// A value for one variable, and whether it makes the point a probe.
    fn value(
        &self,
        variable: &Variable,
        evaluator: &mut Evaluator,
        u: f64,
        digits: usize,
    ) -> Option<(Rational, bool)> {
        let typical = variable.typical.filter(|_| u.is_nan());
        let u = if u.is_nan() { 0.55 } else { u };
        if let Some(choices) = &variable.choices {
            let choice =
                evaluator.precise(choices[((u * choices.len() as f64) as usize).min(choices.len() - 1)])?;
            return Some((choice.lo, false));
        }
        let (ends, scale) =
            (ends(variable, evaluator), variable.typical.map(f64::abs).filter(|&size| size > 0.0));
        if let Some(typical) = typical
            .filter(|&typical| ends.iter().flatten().all(|end| (typical - end.place) * end.inward > 0.0))
        {
            return Some((rational::shortest_decimal(typical), false));
        }
        let (end, distance, is_probe) = match ends {
            [None, None] => {
                let (exponent, is_extreme) = self.magnitude((2.0 * u - 1.0).abs());
                let size = if (u - 0.5).abs() < 0.5 * ON_END {
                    0.0
                } else {
                    scale.unwrap_or(1.0) * libm::exp10(exponent)
                };
                return Some((rational::decimal(size.copysign(u - 0.5), digits), is_extreme && size != 0.0));
            }
            [Some(end), None] | [None, Some(end)] if end.is_closed && u < ON_END => (end, 0.0, false),
            [Some(end), None] | [None, Some(end)] => {
                let (exponent, is_extreme) =
                    self.magnitude(if end.is_closed { (u - ON_END) / (1.0 - ON_END) } else { u });
                let distance = scale.unwrap_or(1.0).max(0.1 * end.place.abs()) * libm::exp10(exponent);
                (
                    end,
                    distance,
                    is_extreme || (!end.is_closed && distance < self.least_share() * end.place.abs()),
                )
            }
            [Some(lower), Some(upper)] => {
                let (end, near, width) = (
                    if u < 0.5 { lower } else { upper },
                    u.min(1.0 - u),
                    (upper.place - lower.place).max(0.0),
                );
                let middle = (u - NEAR_END) / (1.0 - 2.0 * NEAR_END);
                let share = match near {
                    _ if end.is_closed && near < ON_END => 0.0,
                    0.0 => 0.01,
                    ..NEAR_END => libm::exp10(ramp(
                        near,
                        &[
                            (0.0, 2.5 * libm::log10(self.least_share())),
                            (2.0 * ON_END, libm::log10(self.least_share())),
                            (NEAR_END, -1.0),
                        ],
                    )),
                    _ if lower.place > 0.0 && upper.place > 30.0 * lower.place => {
                        return Some((
                            lower.inside(
                                evaluator,
                                lower.place * libm::expm1(middle * libm::log(upper.place / lower.place)),
                                digits,
                            )?,
                            false,
                        ));
                    }
                    _ => middle.min(1.0 - middle),
                };
                (end, share * width, !end.is_closed && share < self.least_share())
            }
        };
        Some((end.inside(evaluator, distance, digits)?, is_probe))
    }

    /// Nearer an open end than this share of the range, a point is a probe.
    pub fn least_share(&self) -> f64 {
        if self.needs_solves { 1e-3 } else { 1e-6 }
    }

    /// Gives each variable that an equation determines its value, after the others have moved.
    pub fn repair(&self, judge: &mut Judge, point: &mut Point) {
        for (k, variable) in self
            .variables
            .iter()
            .enumerate()
            .filter(|(_, variable)| variable.limits.iter().any(|limit| limit.relation == Relation::Equal))
        {
            let evaluator = judge.stand_at(judge.first, point);
            let end = ends(variable, evaluator)
                .into_iter()
                .flatten()
                .find(|end| end.limit.relation == Relation::Equal);
            point[k] = end.and_then(|end| end.inside(evaluator, 0.0, 1)).unwrap_or_else(|| point[k].clone());
        }
    }

    /// Tries a draw. Returns its least margin if the claim held, and `None` if it lay outside or did not hold.
    pub fn visit(&self, judge: &mut Judge, draw: &Draw, tally: &mut Tally) -> Option<f64> {
        let (evaluator, mut point, mut is_probe) =
            (judge.evaluator(judge.first), Point::new(), draw.digits > 12);
        for (k, (variable, &u)) in self.variables.iter().zip(&draw.coordinates).enumerate() {
            let (value, is_extreme) = if Some(k) == self.scanned {
                (Rational::ZERO, false)
            } else {
                self.value(variable, evaluator, u, draw.digits)?
            };
            evaluator.set_exact(variable.var, &value);
            point.push(value);
            is_probe |= is_extreme;
        }
        let mut own = Tally::default();
        match self.scanned {
            Some(time) => self.scan(judge, point, time, draw, is_probe, &mut own),
            None => {
                let judgement =
                    judge.examine_up_to(&point, if is_probe { Effort::Rough } else { Effort::Finest });
                own.record(judgement, &point, is_probe);
                own.sharpened = usize::from(judge.last > Effort::Rough && own.held > 0);
            }
        }
        let margin = own
            .closest
            .as_ref()
            .map(|(margin, _)| *margin)
            .filter(|_| own.doubt.is_none() && own.witness.is_none());
        (own.samples_held, own.doubted) = (usize::from(margin.is_some()), usize::from(own.doubt.is_some()));
        if draw.coordinates.iter().all(|u| !u.is_nan()) {
            own.inside.extend(margin.map(|margin| (margin, draw.clone())));
            own.outside.extend((own.met == 0).then(|| draw.clone()));
        }
        tally.merge(own);
        margin
    }
}
