//! Where a formula has detail as one variable moves: its own jumps, and the steps of the solutions that it reads.

use super::Evaluator;
use crate::numeric::Interval;
use crate::program::switches::zeros;
use crate::program::{DensityReading, Id, Op, Operation, ProfileReading, Query, Reading, RunArguments, Var};
use std::rc::Rc;

/// One node less another, if there is another.
type Gap = (Id, Option<Id>);

#[derive(Default)]
pub(super) struct Features {
    /// The formula may jump, bend or hold a pulse where one of these is zero.
    switches: Vec<Gap>,
    /// Runs with the times at which they are read, and age profiles with the ages.
    runs: Vec<(Id, Gap)>,
    profiles: Vec<(Id, Gap)>,
}

#[derive(Default)]
pub struct Mesh {
    /// Where the formula may not be smooth, and where it only has detail. Each is in rising order.
    pub breaks: Vec<f64>,
    pub nodes: Vec<f64>,
    /// Whether a fixed-step scheme is read, which means something only at its nodes.
    pub is_discrete: bool,
}

impl Mesh {
    /// Both ends, with every break and node, and each gap cut into `parts` unless the mesh is discrete.
    pub fn places(&self, from: f64, to: f64, parts: usize) -> Vec<f64> {
        let mut joints: Vec<f64> =
            [from, to].iter().chain(&self.breaks).chain(&self.nodes).copied().collect();
        joints.sort_by(f64::total_cmp);
        joints.dedup();
        let parts = if self.is_discrete { 1 } else { parts };
        joints
            .windows(2)
            .flat_map(|pair| crate::numeric::spaced(pair[0], pair[1], parts).take(parts))
            .chain([to])
            .collect()
    }
}

impl Evaluator<'_> {
    fn features(&mut self, body: Id, var: Var) -> Rc<Features> {
        let graph = self.graph;
        let find = || {
            let mut found = Features::default();
            let is_own = |id: Id| graph[id].free.iter().all(|&other| graph.depends(body, other));
            for id in graph
                .reach(&[body], |id| graph.depends(id, var))
                .into_iter()
                .filter(|&id| graph.depends(id, var) && is_own(id))
            {
                let args = &graph[id].args;
                match graph[id].op {
                    Op::Apply(Operation::Compare(_) | Operation::Min | Operation::Max) => {
                        found.switches.push((args[0], Some(args[1])))
                    }
                    Op::Apply(Operation::Abs) => found.switches.push((args[0], None)),
                    Op::Apply(Operation::Pow)
                        if graph.is_affine(args[0], var)
                            && graph.exact(args[1]).is_some_and(|power| power.is_int()) =>
                    {
                        found.switches.push((args[0], None));
                    }
                    Op::Query(Query::Component(_) | Query::Slope(_)) => {
                        let Reading { run, time } = graph.arguments(id);
                        found.runs.push((run, (time, None)));
                    }
                    Op::Query(Query::Density) => {
                        let DensityReading { run, time, age } = graph.arguments(id);
                        let profile = graph.arguments::<RunArguments>(run).constants;
                        found.runs.push((run, (time, Some(age))));
                        found.profiles.extend([(profile, (age, None)), (profile, (age, Some(time)))]);
                    }
                    Op::Query(Query::Age(_)) => {
                        let ProfileReading { profile, place } = graph.arguments(id);
                        found.profiles.push((profile, (place, None)));
                    }
                    _ => {}
                }
            }
            let nodes = |gap: Gap| [gap.0].into_iter().chain(gap.1);
            found.switches.retain(|&gap| {
                nodes(gap).all(|id| graph[id].elementary || graph.is_affine(id, var))
                    && nodes(gap).any(|id| graph.depends(id, var))
            });
            for sources in [&mut found.runs, &mut found.profiles] {
                sources.retain(|&(source, gap)| {
                    !graph.depends(source, var)
                        && nodes(gap).any(|id| graph.depends(id, var))
                        && nodes(gap).all(|id| graph.is_affine(id, var))
                });
                sources.sort_unstable();
                sources.dedup();
            }
            Rc::new(found)
        };
        self.features.entry((body, var)).or_insert_with(find).clone()
    }

    /// The runs whose time moves with the variable.
    pub fn runs_along(&mut self, body: Id, var: Var) -> Vec<Id> {
        self.features(body, var).runs.iter().map(|&(run, _)| run).collect()
    }

    fn gap(&mut self, (first, second): Gap, var: Var, place: Interval) -> Interval {
        self.set(var, place);
        self.value(first) - second.map_or(Interval::ZERO, |second| self.value(second))
    }

    /// The value at 0 and the slope of a gap that is linear in the variable.
    fn line(&mut self, gap: Gap, var: Var, scale: f64) -> (f64, f64) {
        let offset = self.gap(gap, var, Interval::ZERO).mid();
        (offset, (self.gap(gap, var, Interval::point(scale)).mid() - offset) / scale)
    }

    pub fn mesh(&mut self, body: Id, var: Var, from: f64, to: f64) -> Mesh {
        let (features, graph, mut mesh) = (self.features(body, var), self.graph, Mesh::default());
        // A power of two keeps the slope exact, so that a node of a grid maps to itself.
        let scale = libm::exp2(
            libm::log2(
                [from, to]
                    .into_iter()
                    .filter(|end| end.is_finite())
                    .fold(1e-300, |most, end| end.abs().max(most)),
            )
            .ceil(),
        );
        let scale = if (to - from).is_finite() { scale } else { scale.max(1.0) };
        self.while_running(var, |this| {
            for &gap in &features.switches {
                if graph.is_affine(gap.0, var) && gap.1.is_none_or(|second| graph.is_affine(second, var)) {
                    let (offset, slope) = this.line(gap, var, scale);
                    mesh.breaks.push(-offset / slope);
                } else {
                    let found = zeros(
                        &mut |part| this.gap(gap, var, part),
                        from.max(-1e6 * scale),
                        to.min(1e6 * scale),
                    );
                    mesh.breaks.extend(found.unwrap_or_default().into_iter().map(Interval::mid));
                }
            }
            for &(run, gap) in &features.runs {
                let (offset, slope) = this.line(gap, var, scale);
                let latest = [from, to]
                    .map(|end| offset + slope * end)
                    .into_iter()
                    .filter(|time| time.is_finite())
                    .fold(0.0, f64::max);
                if let Some(solutions) = this.solutions(run, latest).filter(|_| slope != 0.0) {
                    mesh.is_discrete |= solutions[0].is_discrete();
                    mesh.breaks.extend(solutions[0].breaks().into_iter().map(|time| (time - offset) / slope));
                    mesh.nodes.extend(solutions[0].mesh().into_iter().map(|time| (time - offset) / slope));
                }
            }
            for &(profile, gap) in &features.profiles {
                let (offset, slope) = this.line(gap, var, scale);
                if let Some(profiles) = this.profiles(profile) {
                    mesh.breaks.extend(profiles[0].edges.iter().map(|age| (age - offset) / slope));
                    mesh.nodes.extend(
                        profiles[0]
                            .kernels()
                            .iter()
                            .flat_map(|kernels| &kernels.survival.panels)
                            .map(|panel| (panel.end - offset) / slope),
                    );
                }
            }
        });
        let margin = 1e-13 * scale;
        mesh.breaks.retain(|&place| from + margin < place && place < to - margin);
        mesh.nodes.retain(|&place| from < place && place < to);
        for places in [&mut mesh.breaks, &mut mesh.nodes] {
            places.sort_by(f64::total_cmp);
            places.dedup_by(|a, b| approx::relative_eq!(*a, *b, epsilon = 0.0, max_relative = 1e-13));
        }
        mesh
    }
}
