//! Whole arguments: that a point attracts, that an infection persists, and that an equilibrium is the only one.

use super::Search;
use super::closing::MOST_TARGETS;
use super::functions::{Ground, Reach};
use super::regions::Stated;
use super::terms::Pins;
use crate::algebra::Fraction;
use crate::proof::kernel::{Condition, Signs};
use crate::theorem::Obstacle;
use crate::theorem::rules::{Course, Grade, Limits, Log, Lyapunov, Rest, Settled, Start};

impl Search<'_, '_> {
    fn pins(&self, course: &Course, rest: &Rest) -> Pins {
        let mut pins = Pins::default();
        for sum in course.region().equalities.iter().filter_map(|sum| rest.offset(sum, self.prover.work)) {
            pins.add(&sum, &self.field.states, self.prover.work);
        }
        pins
    }

    /// Bounds the states, and narrows the limit sets to the point.
    fn finish(&self, mut course: Course, rest: &Rest, may_descend: bool) -> Option<Settled> {
        self.bound(&mut course, Grade::Bounded, &[])?;
        let equalities = course.region().equalities.clone();
        self.settle(course.limits(self.prover)?, rest, &equalities, may_descend)
    }

    fn with_function(&self, course: &Course, function: Lyapunov, rest: &Rest) -> Option<Settled> {
        let mut course = course.clone();
        course.descend(self.prover, function, Some(rest))?;
        self.finish(course, rest, false)
    }

    fn by_lyapunov(&self, course: &Course, rest: &Rest, reaches: &[Reach]) -> Option<Settled> {
        let pins = self.pins(course, rest);
        let ground = Ground { rest, known: course.inside(), positive: course.along(), pins: &pins };
        reaches.iter().filter_map(|&reach| self.family(&ground, reach)).find_map(|family| {
            let mut functions = self
                .targets(&family)
                .into_iter()
                .take(MOST_TARGETS)
                .flat_map(|target| self.functions(&family, &ground, target));
            functions.find_map(|function| self.with_function(course, function, rest))
        })
    }

    fn by_hint(&self, course: &Course, rest: &Rest) -> Option<Settled> {
        let pins = self.pins(course, rest);
        let ground = Ground { rest, known: course.inside(), positive: course.along(), pins: &pins };
        self.hinted(&ground).into_iter().find_map(|function| self.with_function(course, function, rest))
    }

    /// A function for each state that the earlier ones leave open, alone or added to them.
    fn with_memory(&self, course: &Course, rest: &Rest) -> Option<Settled> {
        let pins = self.pins(course, rest);
        let ground = Ground { rest, known: course.inside(), positive: course.along(), pins: &pins };
        let converge = |functions: &[Lyapunov]| course.clone().converge(self.prover, functions, rest);
        Reach::ALL.into_iter().filter_map(|reach| self.family(&ground, reach)).find_map(|family| {
            let strict = self.states().filter_map(|state| self.strict_in(&family, &ground, state));
            let mut sum = Vec::new();
            self.targets(&family).into_iter().take(1).chain(strict).find_map(|target| {
                let is_valid = |function: &Lyapunov| function.falls(self.prover, course, rest);
                sum.push(self.functions(&family, &ground, target).find(is_valid)?);
                converge(&sum[sum.len() - 1..]).or_else(|| (sum.len() > 1).then(|| converge(&sum))?)
            })
        })
    }

    /// The sets in which every solution ends, for each group of states that is shown to persist.
    pub fn persistent<'s>(&'s self, course: &'s Course) -> impl Iterator<Item = Limits> + 's {
        let mut course = course.clone();
        let equalities = course.region().equalities.clone();
        let is_absorbed = self.field.is_ordinary && self.bound(&mut course, Grade::Absorbed, &[]).is_some();
        let free = if is_absorbed { self.free_points(&equalities) } else { Vec::new() };
        let faces = free.into_iter().flat_map(|rest| {
            let empty: Vec<usize> =
                self.states().filter(|&state| rest.coordinates()[state].is_zero()).collect();
            self.blocks(&rest, &empty).into_iter().map(move |block| (rest.clone(), block))
        });
        faces.filter_map(move |(rest, block)| {
            block
                .iter()
                .all(|&state| {
                    self.field
                        .rate_without(state, &block, self.prover.work)
                        .is_some_and(|rate| rate.is_zero())
                })
                .then_some(())?;
            let boundary = self.settle(course.boundary(self.prover, &block)?, &rest, &equalities, true)?;
            let mut limits = course.clone().persist(self.prover, &boundary)?;
            limits.spread(self.prover, &Vec::from_iter(self.states()));
            Some(limits)
        })
    }

    fn attract_in(&self, mut course: Course, rest: &Rest) -> Option<Settled> {
        let is_free = rest.coordinates().iter().any(Fraction::is_zero);
        course.spread(
            self.prover,
            &self.states().filter(|&state| !rest.coordinates()[state].is_zero()).collect::<Vec<_>>(),
        );
        if !self.field.is_ordinary {
            return self.with_memory(&course, rest);
        }
        // A growth rate is a bare symbol, which says nothing of the signs of weights.
        let reaches = if is_free && self.prover.translator.by_growth { &[] } else { &Reach::ALL[..] };
        self.by_lyapunov(&course, rest, reaches).or_else(|| match is_free {
            true => self.finish(course.clone(), rest, true),
            false => self
                .persistent(&course)
                .find_map(|limits| self.settle(limits, rest, &course.region().equalities, true)),
        })
    }

    /// That the point attracts every start, and is stable among them.
    pub fn attract(&mut self, start: &Start, stated: &Stated, rest: &Rest) -> Result<Settled, Obstacle> {
        let hinted = self
            .hint
            .as_ref()
            .and_then(|_| self.courses(start, stated).find_map(|course| self.by_hint(&course, rest)));
        if let Some(settled) = hinted {
            self.uses_hint = true;
            return Ok(settled);
        }
        let rest = self.simplest(rest, stated);
        let mut obstacle = Obstacle::NoRegion;
        for course in self.courses(start, stated) {
            obstacle = if self.field.is_ordinary { Obstacle::NoFunction } else { Obstacle::NoStrictFunction };
            if let Some(settled) = self.attract_in(course, &rest) {
                return Ok(settled);
            }
        }
        Err(obstacle)
    }

    /// That the Jacobian at a positive equilibrium is not singular.
    pub fn regular(&self, rest: &Rest, log: &mut Log) -> Option<()> {
        let sample = self.sample();
        let multipliers: Option<Vec<_>> =
            self.states().map(|state| self.multiplier(state, rest, &Pins::default(), &sample)).collect();
        rest.show_regular(self.prover, &multipliers?, log)
    }

    fn any_equilibrium(&self, condition: &Condition) -> Option<Limits> {
        let mut limits = Limits::of_equilibria(self.prover, &self.field, condition)?;
        limits.spread(self.prover, &Vec::from_iter(self.states()));
        for form in self.hidden_states() {
            self.attempt(&mut limits, |limits| {
                limits.deduce(self.prover, self.prover.has(&form, Signs::POSITIVE)?)
            });
        }
        Some(limits)
    }

    /// That every equilibrium which meets the condition is this one: by a function, or by elimination.
    fn only(&self, condition: &Condition, stated: &Stated, rest: &Rest) -> Option<Log> {
        let limits = self.any_equilibrium(condition)?;
        let eliminate = || {
            let mut limits = limits.clone();
            limits.aim_at(rest);
            self.states().try_for_each(|state| limits.touch(self.prover, &self.field.state(state)))?;
            limits.settle(self.prover)
        };
        self.settle(limits.clone(), rest, &stated.equalities, true).or_else(eliminate)?.unique().cloned()
    }

    /// That at most one equilibrium meets the condition.
    pub fn unique(&mut self, condition: &Condition, stated: &Stated) -> Option<Log> {
        let any = Limits::any_equilibrium(self.prover, &self.field, &self.names, condition)?;
        let rest = self.simplest(&any, stated);
        self.only(condition, stated, &rest)
    }

    /// That none does.
    pub fn absent(&self, condition: &Condition, stated: &Stated) -> Option<Log> {
        let by_free_point = |rest: Rest| {
            let mut log = self.only(condition, stated, &rest)?;
            rest.meets(self.prover, &condition.negation(), &mut log).map(|()| log)
        };
        let directly = || self.any_equilibrium(condition)?.conclude(self.prover, &Condition::FALSE);
        self.free_points(&stated.equalities).into_iter().find_map(by_free_point).or_else(directly)
    }

    /// An equilibrium that persistence brings, from a start that the caller knows to be one.
    pub fn endemic(&mut self, start: &[Fraction], stated: &Stated) -> Option<Rest> {
        let start = Start::At(start.to_vec());
        let limits = self.courses(&start, stated).find_map(|course| self.persistent(&course).next())?;
        limits.equilibrium(self.prover, &self.names)
    }

    /// A point at which all states are alike and positive, on the stated equalities if it can be.
    pub fn inner_point(&self, stated: &Stated) -> Vec<Fraction> {
        let work = self.prover.work;
        let mut point = vec![Fraction::number(1); self.field.size()];
        for (sum, share) in stated
            .equalities
            .iter()
            .map(|sum| (sum, 1))
            .chain(self.hidden_states().iter().map(|sum| (sum, 2)))
        {
            let own: Vec<usize> =
                self.states().filter(|&state| sum.symbols().has(self.field.states[state])).collect();
            let Some(&first) = own.first() else { continue };
            let alike: Vec<_> =
                own[1..].iter().map(|&state| (self.field.states[state], self.field.state(first))).collect();
            let level = sum
                .substitute_all(&alike, work)
                .and_then(|sum| sum.zero_in(self.field.states[first], work)?.over(&Fraction::number(share)));
            level.into_iter().for_each(|level| own.iter().for_each(|&state| point[state] = level.clone()));
        }
        point
    }
}
