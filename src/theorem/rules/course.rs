//! What is known of every solution from some starts. It begins with an invariant polyhedron (Nagumo, 1942).

use super::{Field, Grade, Knowledge, Log, Prover, Rated, Step};
use crate::algebra::Fraction;
use crate::proof::kernel::{Condition, Signs};
use std::sync::Arc;

/// Each member is linear in the states.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Polyhedron {
    /// None of these is negative,
    pub faces: Vec<Fraction>,
    /// these are 0,
    pub equalities: Vec<Fraction>,
    /// and these are positive. The rates may be undefined where one is 0.
    pub divisors: Vec<Fraction>,
}

#[derive(Clone)]
pub enum Start {
    /// Every start meets this condition.
    Within(Condition),
    At(Vec<Fraction>),
}

#[derive(Clone)]
pub struct Course {
    pub(super) field: Arc<Field>,
    pub(super) region: Polyhedron,
    pub(super) start: Start,
    /// Of the polyhedron's closure, and of the polyhedron.
    pub(super) closed: Knowledge,
    pub(super) inside: Knowledge,
    /// Of each solution, after its start.
    pub(super) along: Knowledge,
    /// How far each state is known to be bounded, from any start in the polyhedron.
    pub(super) grades: Vec<Option<Grade>>,
    /// What holds on each solution's limit set, because a function has fallen there.
    pub(super) ultimately: Knowledge,
    pub(super) log: Log,
}

impl Course {
    /// No tangent of a polyhedron points outward exactly when the rate of each face is not negative on that face.
    pub fn new(prover: &Prover, field: &Arc<Field>, region: Polyhedron, start: Start) -> Option<Self> {
        let Polyhedron { faces, equalities, divisors } = &region;
        let mut log = field.log.clone();
        for member in faces.iter().chain(equalities).chain(divisors) {
            member.is_affine_in(field.symbols()).then_some(())?;
            prover.show(prover.base(), &prover.is_defined(member), &mut log)?;
        }
        let closed = Knowledge::of_region(prover, &region)?;
        let inside = closed
            .with(divisors.iter().map(|own| prover.has(own, Signs::POSITIVE)).collect::<Option<Vec<_>>>()?);
        let mut course = Self {
            field: field.clone(),
            region: region.clone(),
            start,
            closed,
            along: inside.clone(),
            ultimately: inside.clone(),
            inside,
            grades: vec![None; field.size()],
            log,
        };
        course.show_at_start(prover, &Condition::all(course.inside.plain.clone()))?;
        prover.show(&course.inside, &field.defined, &mut course.log)?;
        let mut rates =
            faces.iter().map(|face| course.show_inward(prover, face)).collect::<Option<Vec<_>>>()?;
        for equality in equalities {
            rates.push(field.rate_of(equality, prover.work)?);
            prover.show_sign(&course.inside, rates.last()?, Signs::ZERO, &mut course.log)?;
        }
        for divisor in divisors {
            // A linear rate is at least a multiple of the divisor, which therefore cannot reach 0.
            let rate =
                field.rate_of(divisor, prover.work).filter(|rate| rate.is_affine_in(field.symbols()))?;
            prover.show_sign(&course.closed, divisor, Signs::NON_NEGATIVE, &mut course.log)?;
            prover.show_sign(
                &course.closed.with([prover.has(divisor, Signs::ZERO)?]),
                &rate,
                Signs::NON_NEGATIVE,
                &mut course.log,
            )?;
            rates.push(rate);
        }
        course.log.push(Step::Invariant { region, rates });
        Some(course)
    }

    pub(super) fn show_at_start(&mut self, prover: &Prover, goal: &Condition) -> Option<()> {
        match &self.start {
            Start::Within(region) => prover.show(&prover.base().with([region.clone()]), goal, &mut self.log),
            Start::At(point) => {
                prover.show(prover.base(), &self.field.condition_at(goal, point, prover.work)?, &mut self.log)
            }
        }
    }

    /// Returns the rate.
    fn show_inward(&mut self, prover: &Prover, face: &Fraction) -> Option<Fraction> {
        let rate = self.field.rate_of(face, prover.work)?;
        prover.show_sign(
            &self.inside.with([prover.has(face, Signs::ZERO)?]),
            &rate,
            Signs::NON_NEGATIVE,
            &mut self.log,
        )?;
        Some(rate)
    }

    /// A face that the flow does not cross is not reached either: near it the rate is at least −C times the distance.
    pub fn keep_positive(&mut self, prover: &Prover, face: &Fraction) -> Option<()> {
        face.is_affine_in(self.field.symbols()).then_some(())?;
        let goal = prover.has(face, Signs::POSITIVE)?;
        self.show_at_start(prover, &goal)?;
        prover.show_sign(&self.inside, face, Signs::NON_NEGATIVE, &mut self.log)?;
        self.show_inward(prover, face)?;
        self.along.add([goal]);
        self.log.push(Step::StaysPositive(face.clone()));
        Some(())
    }

    /// At order 1, a function keeps its sign if it rises where it is 0. It stays at or above 0 also if it does not fall below 0.
    pub fn keep_curved(&mut self, prover: &Prover, function: &Fraction, is_open: bool) -> Option<()> {
        self.field.is_ordinary.then_some(())?;
        let goal = prover.has(function, if is_open { Signs::POSITIVE } else { Signs::NON_NEGATIVE })?;
        self.show_at_start(prover, &goal)?;
        prover.show(&self.inside, &prover.is_defined(function), &mut self.log)?;
        let rate = self.field.rate_of(function, prover.work)?;
        let mut shows = |place: Signs, signs: Signs| {
            prover.show_sign(&self.inside.with([prover.has(function, place)?]), &rate, signs, &mut self.log)
        };
        shows(Signs::ZERO, Signs::POSITIVE)
            .or_else(|| (!is_open).then(|| shows(Signs::NEGATIVE, Signs::NON_NEGATIVE))?)?;
        self.along.add([goal]);
        self.log.push(Step::Curved { face: Rated { function: function.clone(), rate }, is_open });
        Some(())
    }

    /// Shows that as many of these states as possible are positive after the start. At order 1 only.
    pub fn spread(&mut self, prover: &Prover, states: &[usize]) {
        if self.field.is_ordinary {
            spread(prover, &self.field, &mut self.along, states, &mut self.log);
        }
    }

    /// Shows that every solution exists for all time, and meets a condition after its start.
    pub fn conclude(mut self, prover: &Prover, goal: &Condition) -> Option<Log> {
        self.grades.iter().all(Option::is_some).then_some(())?;
        prover.show(&self.along, goal, &mut self.log)?;
        Some(self.log)
    }

    /// The same from the start on.
    pub fn conclude_always(mut self, prover: &Prover, goal: &Condition) -> Option<Log> {
        self.show_at_start(prover, goal)?;
        self.conclude(prover, goal)
    }

    /// At order 1, a function that only rises or only falls along a bounded solution has a limit.
    pub fn show_monotone(&mut self, prover: &Prover, function: &Fraction) -> Option<()> {
        (self.field.is_ordinary && function.degree_in(self.field.symbols()).is_some()).then_some(())?;
        let rate = self.field.rate_of(function, prover.work)?;
        [Signs::NON_POSITIVE, Signs::NON_NEGATIVE]
            .into_iter()
            .find_map(|signs| prover.show_sign(&self.along, &rate, signs, &mut self.log))?;
        self.log.push(Step::Monotone(Rated { function: function.clone(), rate }));
        Some(())
    }

    pub fn region(&self) -> &Polyhedron {
        &self.region
    }

    pub fn inside(&self) -> &Knowledge {
        &self.inside
    }

    pub fn along(&self) -> &Knowledge {
        &self.along
    }
}

/// `known` must hold along whole solutions, so that a state which is 0 is at its least.
pub(super) fn spread(prover: &Prover, field: &Field, known: &mut Knowledge, states: &[usize], log: &mut Log) {
    let mut shown = Vec::new();
    for &place in states {
        let mut own = Log::default();
        if !prover.knows(known, &field.state(place), Signs::POSITIVE)
            && let Some(goal) =
                prover.tentatively(|| field.show_positive(prover, known, None, place, &mut own))
        {
            known.add([goal]);
            log.merge(&own);
            shown.push(place);
        }
    }
    if !shown.is_empty() {
        log.push(Step::Spreads(shown));
    }
}
