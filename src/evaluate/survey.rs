//! Where to cut a range so that sampling misses none of a formula's jumps and narrow features.

use super::features::Mesh;
use super::landscape::Landscape;
use super::{Evaluator, UNDERFLOW};
use crate::numeric::Interval;
use crate::numeric::detail::{self, is_followed};
use crate::program::watches::Watches;
use crate::program::{Id, Var};
use std::rc::Rc;

/// An infinite range is surveyed out to this many times its finite end, or 1.
const FAR: f64 = 1e15;
/// The survey keeps this share of a place clear of a known break, so as not to find it again.
const CLEARANCE: f64 = 16.0 * f64::EPSILON;
/// A break that is narrower than this share of its place is a point.
const SHARP: f64 = 1e-13;
/// Rules crowd their nodes towards an edge, so they see what is wider than this share of its distance from one.
const NARROW: f64 = 0.25;

/// Both lists are in rising order.
#[derive(Default)]
pub(super) struct Survey {
    /// The ends of the range, and where the formula may not be smooth.
    pub edges: Vec<f64>,
    /// The ends of the parts into which its narrow features must be cut.
    pub cuts: Vec<f64>,
    /// A bound on the integral over the parts that were left out as too small.
    pub neglected: f64,
}

/// Whether a stretch is short beside its distance from the nearest edge.
fn is_narrow(span: Interval, edges: &[f64]) -> bool {
    let next = edges.partition_point(|&edge| edge < span.mid()).clamp(1, edges.len() - 1);
    let distance = (span.lo - edges[next - 1]).min(edges[next] - span.hi);
    let distance = if distance.is_finite() { distance } else { span.abs().lo };
    span.hi - span.lo < NARROW * distance
}

fn spans(mesh: &Mesh, edges: &[f64], range: Interval) -> Vec<Interval> {
    let clear = |place: f64| {
        let is_edge = edges.binary_search_by(|edge| edge.total_cmp(&place)).is_ok();
        if is_edge { (CLEARANCE * place.abs()).max(f64::MIN_POSITIVE) } else { 0.0 }
    };
    let places = mesh.places(range.lo, range.hi, 1);
    let inside =
        places.windows(2).map(|pair| Interval::new(pair[0] + clear(pair[0]), pair[1] - clear(pair[1])));
    inside.filter(|span| span.lo < span.hi).collect()
}

impl Evaluator<'_> {
    pub(super) fn watches(&mut self, body: Id, var: Var) -> Rc<Watches> {
        let graph = self.graph;
        let find = || {
            let mut watches = Watches::of(graph, &[body], |id| graph.depends(id, var));
            // A part that holds the variable of an inner integral has no value out here.
            watches
                .all
                .retain(|watch| graph[watch.node].free.iter().all(|&other| graph.depends(body, other)));
            Rc::new(watches)
        };
        self.watches.entry((body, var)).or_insert_with(find).clone()
    }

    /// Parts that add less than the share `negligible` to the formula's integral are left out.
    /// `None` if there is too much detail.
    pub(super) fn survey(
        &mut self,
        body: Id,
        var: Var,
        mesh: &Mesh,
        range: Interval,
        negligible: f64,
    ) -> Option<Survey> {
        let edges = [range.lo].into_iter().chain(mesh.breaks.iter().copied()).chain([range.hi]).collect();
        let mut survey = Survey { edges, ..Survey::default() };
        let watches = self.watches(body, var);
        let mut stretches = Vec::new();
        let mut breaks = Vec::new();
        let mut mass = 0.0f64;
        for watch in &watches.all {
            let values = || Landscape::new(watch.node, var, range).value(self, range);
            if !watch.view.is_needed(values) {
                continue;
            }
            let known = survey.edges.iter().chain(&mesh.nodes).filter(|place| place.is_finite());
            let far = FAR * known.fold(1.0, |most, place| place.abs().max(most));
            let range = range.meet(Interval::new(-far, far));
            let mut landscape = Landscape::new(watch.node, var, range);
            let found = detail::find(spans(mesh, &survey.edges, range), &mut |span| {
                let model = watch.view.of(landscape.cell(self, span).model);
                if negligible == 0.0 || !watches.is_enclosed || is_followed(&model) || span.is_point() {
                    return Some(model);
                }
                self.set(var, span);
                let height = self.value(body).abs();
                mass = mass.max(height.lo * span.radius());
                // A jump is followed to its place, however little the last part holds.
                let extent = span.size().min(range.radius()).max(span.radius());
                if height.hi * extent <= (negligible * mass).max(UNDERFLOW) {
                    survey.neglected += 2.0 * height.hi * span.radius();
                    return None;
                }
                Some(model)
            })?;
            stretches.extend(found.stretches.iter().map(|stretch| stretch.span));
            breaks.extend(found.breaks);
        }
        if stretches.is_empty() && breaks.is_empty() {
            return Some(survey);
        }
        detail::join(&mut breaks);
        for place in breaks {
            let is_sharp = place.radius() <= SHARP * place.size();
            survey.edges.extend(if is_sharp { [place.mid(); 2] } else { [place.lo, place.hi] });
        }
        let is_same = |a: f64, b: f64| (a - b).abs() <= (SHARP * a.abs().min(b.abs())).max(UNDERFLOW);
        survey.edges.retain(|&edge| !is_same(edge, range.lo) && !is_same(edge, range.hi) && edge.is_finite());
        survey.edges.extend([range.lo, range.hi]);
        survey.edges.sort_by(f64::total_cmp);
        survey.edges.dedup_by(|a, b| is_same(*a, *b));
        stretches.retain(|&span| is_narrow(span, &survey.edges));
        survey.cuts = stretches.iter().flat_map(|span| [span.lo, span.hi]).collect();
        survey.cuts.sort_by(f64::total_cmp);
        survey.cuts.dedup();
        Some(survey)
    }

    /// The cells that a search starts from. What is sampled needs enough of them to show its shape.
    pub(super) fn first_spans(
        &mut self,
        body: Id,
        var: Var,
        mut mesh: Mesh,
        range: Interval,
    ) -> Option<Vec<Interval>> {
        const SAMPLED_CELLS: usize = 3;
        let mut parts = 1;
        if !self.watches(body, var).is_enclosed {
            let survey = self.survey(body, var, &mesh, range, 0.0)?;
            parts = if mesh.nodes.is_empty() { SAMPLED_CELLS } else { 1 };
            mesh.nodes.extend(survey.edges.into_iter().chain(survey.cuts));
        }
        Some(
            mesh.places(range.lo, range.hi, parts)
                .windows(2)
                .map(|pair| Interval::new(pair[0], pair[1]))
                .collect(),
        )
    }
}
