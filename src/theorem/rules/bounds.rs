//! Bounds on the states, which rule out a blow-up: by comparison of a weighted total with a linear equation.

use super::{Course, Prover, Rated, Step};
use crate::algebra::Fraction;
use crate::proof::kernel::Signs;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Grade {
    /// At every finite time.
    Finite,
    /// For all time, by a bound that may depend on the start.
    Bounded,
    /// In the end, by one bound for all starts.
    Absorbed,
}

#[derive(Clone, Debug)]
pub struct Total {
    pub weights: Vec<(usize, Fraction)>,
    /// The states among those that it is to bound.
    pub fresh: Vec<usize>,
    /// Its rate is at most this: linear in the fresh states, and a polynomial in states that have bounds already.
    pub ceiling: Fraction,
    /// With `Some`, that is needed only where the total is at least this.
    pub level: Option<Fraction>,
}

impl Course {
    pub fn grade(&self, state: usize) -> Option<Grade> {
        self.grades[state]
    }

    pub(super) fn raise(&mut self, state: usize, grade: Grade) {
        self.grades[state] = self.grades[state].max(Some(grade));
    }

    pub fn bound_total(&mut self, prover: &Prover, total: Total) -> Option<()> {
        let field = self.field.clone();
        let Total { weights, fresh, ceiling, level } = &total;
        let is_weighed = |state: &usize| weights.iter().any(|(own, _)| own == state);
        let mut constants = weights.iter().map(|(_, weight)| weight).chain(level);
        (fresh.iter().all(is_weighed) && !constants.any(|own| own.holds(field.symbols()))).then_some(())?;
        ceiling.degree_in(field.symbols())?;
        let mut terms = Vec::new();
        for (state, weight) in weights {
            prover.show_sign(prover.base(), weight, Signs::POSITIVE, &mut self.log)?;
            prover.show_sign(&self.inside, &field.state(*state), Signs::NON_NEGATIVE, &mut self.log)?;
            terms.push(weight.times(&field.state(*state)));
        }
        let sum = Fraction::sum(&terms, prover.work)?;
        let rate = field.rate_of(&sum, prover.work)?;
        let mut known = self.inside.clone();
        if let Some(level) = level {
            prover.show(prover.base(), &prover.is_defined(level), &mut self.log)?;
            known.add([prover.has(&sum.minus(level, prover.work)?, Signs::NON_NEGATIVE)?]);
        }
        prover.show(&known, &prover.is_defined(ceiling), &mut self.log)?;
        prover.show_sign(&known, &ceiling.minus(&rate, prover.work)?, Signs::NON_NEGATIVE, &mut self.log)?;
        let mut grade = Grade::Absorbed;
        for state in (0..field.size()).filter(|_| !ceiling.is_zero()) {
            let slope = ceiling.derivative(field.states[state], prover.work)?;
            if fresh.contains(&state) {
                (!slope.holds(field.symbols())).then_some(())?;
                let decays =
                    prover.show_sign(prover.base(), &slope, Signs::NEGATIVE, &mut self.log).is_some();
                grade = if decays { grade } else { Grade::Finite };
            } else if is_weighed(&state) || !slope.is_zero() {
                grade = grade.min(self.grades[state]?);
            }
        }
        let grade = if ceiling.is_zero() { Grade::Bounded } else { grade };
        // With a memory, what the rate did below the level counts too, unless the total turns back for good.
        (field.is_ordinary || level.is_none() || grade > Grade::Finite).then_some(())?;
        fresh.iter().for_each(|&state| self.raise(state, grade));
        self.log.push(Step::Total { total, grade, sum: Rated { function: sum, rate } });
        Some(())
    }

    /// The state lies between two constants, along every solution.
    pub fn bound_by_region(&mut self, prover: &Prover, state: usize, ends: [Fraction; 2]) -> Option<()> {
        (!ends.iter().any(|end| end.holds(self.field.symbols()))).then_some(())?;
        let own = self.field.state(state);
        let gaps = [own.minus(&ends[0], prover.work)?, ends[1].minus(&own, prover.work)?];
        let mut holds_on = |known| {
            gaps.iter().all(|gap| prover.show_sign(known, gap, Signs::NON_NEGATIVE, &mut self.log).is_some())
        };
        // A curved face bounds only the solutions that start within it.
        let grade = if holds_on(&self.inside) {
            Grade::Absorbed
        } else {
            holds_on(&self.along).then_some(Grade::Finite)?
        };
        self.raise(state, grade);
        self.log.push(Step::Boxed { state, ends });
        Some(())
    }

    /// Solutions of linear equations exist for all time.
    pub fn bound_linear(&mut self) -> Option<()> {
        self.field.rates.iter().all(|rate| rate.is_affine_in(self.field.symbols())).then_some(())?;
        (0..self.field.size()).for_each(|state| self.raise(state, Grade::Finite));
        self.log.push(Step::Linear);
        Some(())
    }
}
