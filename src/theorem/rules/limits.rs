//! What holds on compact invariant sets, at order 1. Every bounded solution tends to such a set.
//!
//! If the only one in a region is an equilibrium, then that attracts the region, and is stable within it: were it
//! not, a solution would leave it that stays bounded in both directions of time.

use super::course::spread;
use super::{Course, Field, Grade, Knowledge, Log, Lyapunov, Prover, Rated, Rest, Step};
use crate::algebra::Fraction;
use crate::proof::kernel::{Condition, Signs};
use std::sync::Arc;

/// Which invariant sets are meant.
#[derive(Clone, PartialEq)]
pub(super) enum Origin {
    /// The limit sets of a course's solutions.
    Course,
    /// The same, which all lie in one compact invariant set.
    Persistent,
    /// All those of a polyhedron on which these states are 0.
    Boundary(Vec<usize>),
    /// Equilibria. This needs no order.
    Equilibria,
}

#[derive(Clone)]
pub struct Limits {
    pub(super) field: Arc<Field>,
    pub(super) origin: Origin,
    pub(super) known: Knowledge,
    rest: Option<Rest>,
    /// Whether a step was taken that is valid only if the sets turn out to be one point.
    needs_point: bool,
    pub(super) log: Log,
}

/// That the only such set is this equilibrium.
#[derive(Clone)]
pub struct Settled {
    pub(super) origin: Origin,
    pub(super) rest: Rest,
    pub(super) log: Log,
}

impl Course {
    /// Shows that no solution comes near a zero of a divisor: each by its own margin, or in the end all by one.
    pub(super) fn show_clear_of_divisors(&mut self, prover: &Prover, is_uniform: bool) -> Option<()> {
        for divisor in self.region.divisors.clone() {
            let rate = self.field.rate_of(&divisor, prover.work)?;
            let on_edge = self.closed.with([prover.has(&divisor, Signs::ZERO)?]);
            let repels = prover.show_sign(&on_edge, &rate, Signs::POSITIVE, &mut self.log);
            repels.or_else(|| {
                (!is_uniform)
                    .then(|| prover.show_sign(&self.closed, &rate, Signs::NON_NEGATIVE, &mut self.log))?
            })?;
        }
        Some(())
    }

    pub fn limits(mut self, prover: &Prover) -> Option<Limits> {
        (self.field.is_ordinary && self.grades.iter().all(|&grade| grade >= Some(Grade::Bounded)))
            .then_some(())?;
        self.show_clear_of_divisors(prover, false)?;
        self.log.push(Step::LimitSets);
        Some(Limits::new(&self.field, Origin::Course, self.ultimately, self.log))
    }
}

impl Limits {
    pub(super) fn new(field: &Arc<Field>, origin: Origin, known: Knowledge, log: Log) -> Self {
        Self { field: field.clone(), origin, known, rest: None, needs_point: false, log }
    }

    /// `condition` must hold at each of the equilibria that are meant.
    pub fn of_equilibria(prover: &Prover, field: &Arc<Field>, condition: &Condition) -> Option<Self> {
        let mut known = prover.base().with([field.defined.clone(), condition.clone()]);
        for rate in &field.rates {
            known.equations.push(Condition::sign(rate, Signs::ZERO, prover.work)?);
        }
        let mut log = Log::default();
        let divisors = field.defined.polys().into_iter().filter(|own| !own.symbols().meets(field.symbols()));
        for divisor in divisors {
            prover.show_sign(prover.base(), &Fraction::of_factor(divisor), Signs::NON_ZERO, &mut log)?;
        }
        log.push(Step::AnyEquilibrium(condition.clone()));
        Some(Self::new(field, Origin::Equilibria, known, log))
    }

    /// Symbols for one of the equilibria. Whatever is shown with it holds only if there is one.
    pub fn any_equilibrium(
        prover: &mut Prover,
        field: &Arc<Field>,
        names: &[String],
        condition: &Condition,
    ) -> Option<Rest> {
        Rest::assumed(prover, field, "E_star", names, condition)
    }

    /// Names the equilibrium that the sets are to be compared with.
    pub fn aim_at(&mut self, rest: &Rest) {
        self.known = self.known.and(rest.known());
        self.log.merge(&rest.log);
        self.rest = Some(rest.clone());
    }

    pub fn known(&self) -> &Knowledge {
        &self.known
    }

    pub fn rest(&self) -> Option<&Rest> {
        self.rest.as_ref()
    }

    fn rated(&mut self, prover: &Prover, function: &Fraction) -> Option<Rated> {
        function.degree_in(self.field.symbols())?;
        prover.show(
            self.rest.as_ref().map_or(prover.base(), Rest::known),
            &prover.is_defined(function),
            &mut self.log,
        )?;
        let rate = match &self.rest {
            Some(rest) => rest.rate_of(function, &Fraction::number(1), prover.work),
            None => self.field.rate_of(function, prover.work),
        };
        Some(Rated { function: function.clone(), rate: rate? })
    }

    pub fn deduce(&mut self, prover: &Prover, goal: Condition) -> Option<()> {
        prover.show(&self.known, &goal, &mut self.log)?;
        self.known.add([goal.clone()]);
        self.log.push(Step::Follows(goal));
        Some(())
    }

    pub fn spread(&mut self, prover: &Prover, states: &[usize]) {
        spread(prover, &self.field, &mut self.known, states, &mut self.log);
    }

    /// A function that is nowhere positive has the rate 0 wherever it is 0. At an equilibrium any function has.
    pub fn touch(&mut self, prover: &Prover, function: &Fraction) -> Option<()> {
        let rated = self.rated(prover, function)?;
        let is_still = Condition::sign(&rated.rate, Signs::ZERO, prover.work)?;
        if self.origin == Origin::Equilibria {
            self.known.add([is_still]);
        } else {
            prover.show_sign(&self.known, function, Signs::NON_POSITIVE, &mut self.log)?;
            self.known.add([Condition::any([prover.has(function, Signs::NEGATIVE)?, is_still])]);
        }
        self.log.push(Step::Touch(rated));
        Some(())
    }

    /// Where the greatest of some functions is highest on the set, its rate is 0. So if that rate is negative
    /// wherever the function is positive, none of them is positive anywhere.
    pub fn peak(&mut self, prover: &Prover, functions: &[Fraction]) -> Option<()> {
        let rated: Vec<Rated> =
            functions.iter().map(|function| self.rated(prover, function)).collect::<Option<_>>()?;
        for Rated { function, rate } in &rated {
            let leads = functions
                .iter()
                .map(|other| prover.has(&function.minus(other, prover.work)?, Signs::NON_NEGATIVE));
            let known = self
                .known
                .with(leads.collect::<Option<Vec<_>>>()?)
                .with([prover.has(function, Signs::POSITIVE)?]);
            prover.show_sign(&known, rate, Signs::NEGATIVE, &mut self.log)?;
        }
        self.known.add(
            functions
                .iter()
                .map(|function| prover.has(function, Signs::NON_POSITIVE))
                .collect::<Option<Vec<_>>>()?,
        );
        self.log.push(Step::Peak(rated));
        Some(())
    }

    /// A function that does not rise has the rate 0 at both ends of each orbit. If both ends are then one point, the
    /// function is constant along the orbit, and its rate is 0 all along.
    pub fn descend(&mut self, prover: &Prover, function: Lyapunov) -> Option<()> {
        prover.show(&self.known, &function.domain(prover)?, &mut self.log)?;
        let at_zero = function.verify(prover, &self.field, &self.known, self.rest.as_ref(), &mut self.log)?;
        self.known.add(at_zero);
        self.needs_point |= self.origin != Origin::Equilibria;
        self.log.push(Step::Descent { function, is_proper: false });
        Some(())
    }

    /// The same for the states of a block that does not grow, weighted by its left Perron vector (Shuai and van den
    /// Driessche, 2013). Their rates must be at most those of the linearised equations.
    pub fn compare(&mut self, prover: &Prover, states: &[usize]) -> Option<()> {
        let rest = self.rest.as_ref()?;
        let matrix = rest.irreducible_block(prover, states, &mut self.log)?;
        let mut slacks = Vec::new();
        for (&state, row) in states.iter().zip(matrix.chunks(states.len())) {
            prover.show_sign(&self.known, &self.field.state(state), Signs::NON_NEGATIVE, &mut self.log)?;
            let linear: Vec<Fraction> =
                row.iter().zip(states).map(|(entry, &other)| entry.times(&self.field.state(other))).collect();
            let slack = Fraction::sum(&linear, prover.work)?.minus(&self.field.rates[state], prover.work)?;
            prover.show_sign(&self.known, &slack, Signs::NON_NEGATIVE, &mut self.log)?;
            slacks.push(slack);
        }
        let mut grows =
            |signs| prover.show(rest.known(), &prover.translator.has_growth(&matrix, signs)?, &mut self.log);
        let is_strict = prover.tentatively(|| grows(Signs::NEGATIVE)).is_some();
        is_strict.then_some(()).or_else(|| grows(Signs::NON_POSITIVE))?;
        let vanishing = if is_strict {
            states.iter().map(|&state| self.field.state(state)).collect()
        } else {
            slacks.clone()
        };
        self.known.add(
            vanishing
                .iter()
                .map(|own| Condition::sign(own, Signs::ZERO, prover.work))
                .collect::<Option<Vec<_>>>()?,
        );
        self.needs_point |= !is_strict && self.origin != Origin::Equilibria;
        self.log.push(Step::Comparison { states: states.to_vec(), matrix, slacks, is_strict });
        Some(())
    }

    /// Shows that every state has the value that it has at the equilibrium.
    pub fn settle(mut self, prover: &Prover) -> Option<Settled> {
        let rest = self.rest?;
        for place in 0..self.field.size() {
            prover.show_sign(
                &self.known,
                &rest.offset(&self.field.state(place), prover.work)?,
                Signs::ZERO,
                &mut self.log,
            )?;
        }
        match self.origin {
            Origin::Course | Origin::Persistent => self.log.push(Step::Attracts(rest.name().into())),
            Origin::Equilibria => self.log.push(Step::Unique),
            Origin::Boundary(_) => {}
        }
        Some(Settled { origin: self.origin, rest, log: self.log })
    }

    /// Shows that a condition holds all over the sets.
    pub fn conclude(mut self, prover: &Prover, goal: &Condition) -> Option<Log> {
        (!self.needs_point).then_some(())?;
        prover.show(&self.known, goal, &mut self.log)?;
        Some(self.log)
    }

    /// Shows that a continuous function stays above one positive level in the end, from every start.
    pub fn conclude_persistent(self, prover: &Prover, is_positive: &Condition) -> Option<Log> {
        (self.origin == Origin::Persistent).then_some(())?;
        self.conclude(prover, is_positive)
    }
}

impl Settled {
    pub fn rest(&self) -> &Rest {
        &self.rest
    }

    /// The argument that the equilibrium attracts every start, and is stable among them.
    pub fn globally_stable(&self) -> Option<&Log> {
        matches!(self.origin, Origin::Course | Origin::Persistent).then_some(&self.log)
    }

    /// The argument that no other equilibrium meets the condition.
    pub fn unique(&self) -> Option<&Log> {
        (self.origin == Origin::Equilibria).then_some(&self.log)
    }
}
