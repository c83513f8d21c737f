//! Uniform persistence at order 1 (Hale and Waltman, 1989; Thieme, 1993), and the equilibrium that it brings (Zhao, 1995).
//!
//! All solutions end in one compact set. The face on which some states are 0 is invariant, its only compact invariant
//! set is an equilibrium, and there those states grow. Then their sum stays away from 0.

use super::limits::Origin;
use super::{Course, Grade, Limits, Log, Prover, Rest, Settled, Step};
use crate::algebra::Fraction;
use crate::proof::kernel::{Condition, Signs};

impl Course {
    fn sum_of(&self, prover: &Prover, states: &[usize]) -> Option<Fraction> {
        Fraction::sum(&states.iter().map(|&state| self.field.state(state)).collect::<Vec<_>>(), prover.work)
    }

    /// The compact invariant sets of the polyhedron on which these states are 0.
    pub fn boundary(&self, prover: &Prover, states: &[usize]) -> Option<Limits> {
        let empty = states
            .iter()
            .map(|&state| prover.has(&self.field.state(state), Signs::ZERO))
            .collect::<Option<Vec<_>>>()?;
        let mut log = Log::default();
        log.push(Step::Boundary(states.to_vec()));
        self.field.is_ordinary.then(|| {
            Limits::new(&self.field, Origin::Boundary(states.to_vec()), self.inside.with(empty), log)
        })
    }

    /// `boundary` must come from this course.
    pub fn persist(mut self, prover: &Prover, boundary: &Settled) -> Option<Limits> {
        let Origin::Boundary(states) = &boundary.origin else { return None };
        self.grades.iter().all(|&grade| grade == Some(Grade::Absorbed)).then_some(())?;
        self.show_clear_of_divisors(prover, true)?;
        for &state in states {
            self.field.rate_without(state, states, prover.work)?.is_zero().then_some(())?;
            prover.show_sign(&self.inside, &self.field.state(state), Signs::NON_NEGATIVE, &mut self.log)?;
        }
        let is_present = prover.has(&self.sum_of(prover, states)?, Signs::POSITIVE)?;
        self.show_at_start(prover, &is_present)?;
        self.log.merge(&boundary.log);
        let matrix = boundary.rest.irreducible_block(prover, states, &mut self.log)?;
        prover.show(
            boundary.rest.known(),
            &prover.translator.has_growth(&matrix, Signs::POSITIVE)?,
            &mut self.log,
        )?;
        self.log.push(Step::Persistence { states: states.clone(), matrix });
        Some(Limits::new(&self.field, Origin::Persistent, self.inside.with([is_present]), self.log))
    }
}

impl Limits {
    /// A persistent flow on a convex set has an equilibrium away from the face. The course must have a start.
    pub fn equilibrium(&self, prover: &mut Prover, names: &[String]) -> Option<Rest> {
        (self.origin == Origin::Persistent && self.rest().is_none()).then_some(())?;
        let mut rest =
            Rest::assumed(prover, &self.field, "E_star", names, &Condition::all(self.known.plain.clone()))?;
        rest.log = self.log.clone();
        rest.log.push(Step::Exists);
        Some(rest)
    }
}
