//! The invariant polyhedra that may hold a claim's region.

use super::Search;
use crate::algebra::Fraction;
use crate::formula::Relation;
use crate::program::{Graph, Id, Op, Operation};
use crate::proof::kernel::Signs;
use crate::theorem::Obstacle;
use crate::theorem::rules::{Course, Field, Grade, Knowledge, Polyhedron, Prover, Start};

/// The comparisons that a condition on the states joins by `and`, each as a function that is positive, not negative or 0.
#[derive(Clone, Default)]
pub struct Stated {
    /// Each with whether it is strict.
    pub faces: Vec<(Fraction, bool)>,
    pub curved: Vec<(Fraction, bool)>,
    pub equalities: Vec<Fraction>,
}

impl Stated {
    pub fn read(prover: &mut Prover, graph: &Graph, field: &Field, conditions: &[Id]) -> Self {
        Self::read_with(prover, graph, field, conditions, &[])
    }

    /// The `given` nodes stand for states.
    pub fn read_with(
        prover: &mut Prover,
        graph: &Graph,
        field: &Field,
        conditions: &[Id],
        given: &[(Id, Fraction)],
    ) -> Self {
        let mut stated = Self::default();
        for part in conditions.iter().flat_map(|&condition| graph.split(Operation::And, condition)) {
            let Op::Apply(Operation::Compare(relation)) = graph[part].op else { continue };
            let [left, right] = prover
                .translator
                .with_values(given, |translator| [0, 1].map(|k| translator.number(graph[part].args[k])));
            let gap = left.zip(right).and_then(|(left, right)| left.value.minus(&right.value, prover.work));
            let Some(gap) = gap.filter(|gap| gap.holds(field.symbols())) else { continue };
            let is_affine = gap.is_affine_in(field.symbols());
            match relation {
                Relation::Equal if is_affine => stated.equalities.push(gap),
                Relation::Equal | Relation::Unequal => {}
                _ => {
                    let face = (gap.scaled(if relation.admits(1) { 1 } else { -1 }), !relation.admits(0));
                    if is_affine { &mut stated.faces } else { &mut stated.curved }.push(face);
                }
            }
        }
        stated
    }
}

impl Search<'_, '_> {
    fn orthant(&self) -> Vec<Fraction> {
        self.states().map(|state| self.field.state(state)).collect()
    }

    /// The course within the polyhedron, less the places where the rates are undefined.
    fn course_in(&self, mut faces: Vec<Fraction>, equalities: &[Fraction], start: &Start) -> Option<Course> {
        let mut seen = Vec::new();
        faces.retain(|face| {
            !seen.contains(face) && {
                seen.push(face.clone());
                true
            }
        });
        let region = Polyhedron { faces, equalities: equalities.to_vec(), divisors: Vec::new() };
        let divisors = self.field.divisors();
        let closed = Knowledge::of_region(self.prover, &region)?;
        let divisors = divisors
            .into_iter()
            .filter(|divisor| !self.prover.knows(&closed, divisor, Signs::NON_ZERO))
            .collect();
        Course::new(self.prover, &self.field, Polyhedron { divisors, ..region }, start.clone())
    }

    /// Shows positive whatever starts so.
    fn keep_open(&self, course: &mut Course, faces: impl IntoIterator<Item = Fraction>) {
        for face in faces {
            if !self.prover.knows(course.along(), &face, Signs::POSITIVE) {
                self.attempt(course, |course| course.keep_positive(self.prover, &face));
            }
        }
    }

    /// Courses that hold the starts: in the orthant first, since that leaves the fewest facts, then within the stated faces.
    pub fn courses<'s>(&'s self, start: &'s Start, stated: &'s Stated) -> impl Iterator<Item = Course> + 's {
        let own: Vec<Fraction> = stated.faces.iter().map(|(face, _)| face.clone()).collect();
        let hidden = self.hidden_states();
        let mut choices = vec![
            [self.orthant(), hidden.clone()].concat(),
            self.orthant(),
            [self.orthant(), own.clone()].concat(),
            own,
        ];
        choices.dedup_by(|next, last| {
            next.iter().all(|face| last.contains(face)) && last.iter().all(|face| next.contains(face))
        });
        let sums =
            if stated.equalities.is_empty() { vec![&[][..]] } else { vec![&stated.equalities[..], &[]] };
        let regions = sums
            .into_iter()
            .flat_map(move |equalities| choices.clone().into_iter().map(move |faces| (faces, equalities)));
        regions.filter_map(move |(faces, equalities)| {
            let mut course = self.course_in(faces, equalities, start)?;
            let open = stated.faces.iter().filter(|(_, is_open)| *is_open).map(|(face, _)| face.clone());
            self.keep_open(&mut course, open.chain(self.orthant()).chain(hidden.clone()));
            Some(course)
        })
    }

    /// The stated conditions, with the populations' totals at the values that they start from, where those stay.
    pub fn with_totals(&self, start: &[Fraction], stated: &Stated) -> Stated {
        let mut more = stated.clone();
        let work = self.prover.work;
        let stays = |sum: &Fraction| {
            let change = sum.minus(&self.field.at(sum, start, work)?, work)?;
            let region = Polyhedron { equalities: vec![change.clone()], ..Polyhedron::default() };
            self.prover
                .knows(
                    &Knowledge::of_region(self.prover, &region)?,
                    &self.field.rate_of(sum, work)?,
                    Signs::ZERO,
                )
                .then_some(change)
        };
        more.equalities.extend(self.populations().iter().filter_map(|weights| stays(&self.sum(weights)?)));
        more
    }

    /// Courses whose solutions exist for all time, and may keep the stated conditions.
    pub fn within<T>(
        &self,
        start: &Start,
        stated: &Stated,
        mut conclude: impl FnMut(Course) -> Option<T>,
    ) -> Result<T, Obstacle> {
        let own: Vec<Fraction> = stated.faces.iter().map(|(face, _)| face.clone()).collect();
        let curved: Vec<Fraction> = stated.curved.iter().map(|(face, _)| face.clone()).collect();
        let mut choices = vec![own.clone(), [self.orthant(), own.clone()].concat()];
        if let Start::At(point) = start {
            let below = |(sum, levels): (Fraction, Vec<Fraction>)| {
                let is_inside = |face: &Fraction| {
                    self.field
                        .at(face, point, self.prover.work)
                        .is_some_and(|room| self.prover.knows(self.prover.base(), &room, Signs::NON_NEGATIVE))
                };
                levels.first()?.minus(&sum, self.prover.work).filter(is_inside)
            };
            let at_start = |weights| {
                self.sum(weights).and_then(|sum| {
                    self.field.at(&sum, point, self.prover.work)?.minus(&sum, self.prover.work)
                })
            };
            let populations = self.populations();
            choices.push(
                [
                    self.orthant(),
                    self.hidden_states(),
                    self.ceilings().into_iter().filter_map(below).collect(),
                ]
                .concat(),
            );
            choices.push([self.orthant(), populations.iter().filter_map(at_start).collect()].concat());
            choices.swap(0, 1);
        }
        let mut obstacle = Obstacle::NoRegion;
        for faces in choices {
            let Some(mut course) = self.course_in(faces, &stated.equalities, start) else { continue };
            self.keep_open(
                &mut course,
                stated.faces.iter().filter(|(_, is_open)| *is_open).map(|(face, _)| face.clone()),
            );
            for (face, is_open) in &stated.curved {
                self.attempt(&mut course, |course| course.keep_curved(self.prover, face, *is_open));
            }
            if self.bound(&mut course, Grade::Finite, &curved).is_none() {
                obstacle = Obstacle::NoBound;
            } else if let Some(found) = conclude(course) {
                return Ok(found);
            }
        }
        Err(obstacle)
    }
}
