//! Weighted totals in which the contacts cancel, and which therefore bound the states.

use super::Search;
use super::sample::Sample;
use super::terms::{Pins, Term, merged};
use crate::algebra::{Fraction, Symbols};
use crate::proof::kernel::Signs;
use crate::theorem::rules::{Course, Grade, Total};

pub type Weights = Vec<(usize, Fraction)>;

fn holds(weights: &Weights, state: usize) -> bool {
    weights.iter().any(|(own, _)| *own == state)
}

impl Search<'_, '_> {
    pub(super) fn sample(&self) -> Sample {
        Sample::new(self.prover, self.prover.base(), self.field.symbols(), 0)
    }

    pub(super) fn sum(&self, weights: &Weights) -> Option<Fraction> {
        let terms: Vec<Fraction> =
            weights.iter().map(|(state, weight)| weight.times(&self.field.state(*state))).collect();
        Fraction::sum(&terms, self.prover.work)
    }

    pub(super) fn flows_of(&self, weights: &Weights) -> Option<Vec<Term>> {
        let mut terms = Vec::new();
        for (state, weight) in weights {
            let own = self.flows(*state, &Pins::default())?;
            terms.extend(
                own.into_iter().map(|term| Term { coefficient: term.coefficient.times(weight), ..term }),
            );
        }
        merged(terms, self.prover.work)
    }

    fn state_of(&self, shape: &Fraction) -> Option<usize> {
        self.states().find(|&state| self.field.state(state) == *shape)
    }

    /// Adds the sources of a state's gains, until every gain is constant, made of `bounded` states, or linear in the total's own.
    pub(super) fn upstream(&self, state: usize, bounded: Symbols, sample: &Sample) -> Option<Weights> {
        let work = self.prover.work;
        let unbounded = self.field.symbols().without(bounded);
        let mut weights = vec![(state, Fraction::number(1))];
        loop {
            let is_harmless = |term: &Term| {
                sample.sign(&term.coefficient, work) < 0
                    || (!term.shape.holds(unbounded) && term.shape.degree_in(self.field.symbols()).is_some())
                    || self.state_of(&term.shape).is_some_and(|own| holds(&weights, own))
            };
            let Some(gain) = self.flows_of(&weights)?.into_iter().find(|term| !is_harmless(term)) else {
                return Some(weights);
            };
            if let Some(source) = self.state_of(&gain.shape) {
                weights.push((source, Fraction::number(1)));
                continue;
            }
            let cancels = |source: usize| {
                let loss = self
                    .flows(source, &Pins::default())?
                    .into_iter()
                    .find(|term| term.shape == gain.shape && sample.sign(&term.coefficient, work) < 0)?;
                let ratio = gain.coefficient.over(&loss.coefficient)?.scaled(-1);
                // A share of a flow, such as p or 1 − p, is covered by the whole of it.
                let is_share = self.prover.knows(
                    self.prover.base(),
                    &ratio.minus(&Fraction::number(1), work)?,
                    Signs::NON_POSITIVE,
                );
                Some((source, if is_share { Fraction::number(1) } else { ratio }))
            };
            weights.push(self.states().filter(|&source| !holds(&weights, source)).find_map(cancels)?);
        }
    }

    /// Adds the states that a total's losses go to, so that it becomes that of a whole population.
    fn downstream(&self, mut weights: Weights, sample: &Sample) -> Weights {
        let work = self.prover.work;
        let is_loss = |term: &Term| {
            term.shape.as_number().is_some()
                || self.prover.knows(self.prover.base(), &term.coefficient, Signs::NON_POSITIVE)
        };
        let joins = |weights: &Weights, state: usize| {
            let own = self.flows_of(weights)?;
            let is_fed = self.flows(state, &Pins::default())?.iter().any(|gain| {
                sample.sign(&gain.coefficient, work) > 0
                    && own
                        .iter()
                        .any(|loss| loss.shape == gain.shape && sample.sign(&loss.coefficient, work) < 0)
            });
            let larger = [&weights[..], &[(state, Fraction::number(1))]].concat();
            let is_no_worse = |term: &Term| {
                is_loss(term)
                    || own.iter().any(|old| old.shape == term.shape && old.coefficient == term.coefficient)
            };
            (is_fed && self.flows_of(&larger)?.iter().all(is_no_worse)).then_some(larger)
        };
        while let Some(larger) =
            self.states().filter(|&state| !holds(&weights, state)).find_map(|state| joins(&weights, state))
        {
            weights = larger;
        }
        weights.sort_by_key(|(state, _)| *state);
        weights
    }

    /// Totals that between them hold every state that has one. Each needs bounds only on the states of those before it.
    pub(super) fn populations(&self) -> Vec<Weights> {
        let sample = self.sample();
        let mut found: Vec<Weights> = Vec::new();
        for state in self.states() {
            let bounded = found.iter().flatten().map(|(own, _)| self.field.states[*own]).collect();
            if !found.iter().any(|weights| holds(weights, state)) {
                found.extend(
                    self.upstream(state, bounded, &sample).map(|weights| self.downstream(weights, &sample)),
                );
            }
        }
        found
    }

    /// The terms of a total's rate that a ceiling may keep.
    fn ceiling(&self, weights: &Weights, fresh: &[usize], sample: &Sample) -> Option<Fraction> {
        let work = self.prover.work;
        let flows = self.flows_of(weights)?;
        let is_loss = |term: &Term| sample.sign(&term.coefficient, work) < 0;
        let is_own = |term: &Term| self.state_of(&term.shape).is_some_and(|state| fresh.contains(&state));
        if flows.iter().all(is_loss) && flows.iter().filter(|term| is_own(term)).count() < fresh.len() {
            return Some(Fraction::default());
        }
        let kept = flows.iter().filter(|term| !is_loss(term) || is_own(term));
        Fraction::sum(&kept.map(|term| term.coefficient.times(&term.shape)).collect::<Vec<_>>(), work)
    }

    /// A state that limits its own growth falls, once it is past twice the level at which that sets in.
    fn bound_by_crowding(&self, course: &mut Course, state: usize) -> Option<()> {
        let work = self.prover.work;
        let own = self.field.state(state);
        let flows = self.flows(state, &Pins::default())?;
        let linear = &flows.iter().find(|term| term.shape == own)?.coefficient;
        let pairs = flows.iter().flat_map(|gain| {
            flows.iter().filter(|loss| loss.shape == gain.shape.times(&own)).map(move |loss| (gain, loss))
        });
        let levels: Vec<Fraction> = pairs
            .filter_map(|(gain, loss)| Some(gain.coefficient.over(&loss.coefficient)?.scaled(-2)))
            .collect();
        let slopes = [linear.clone(), linear.scaled(-1), Fraction::default()];
        let attempts = slopes.iter().flat_map(|slope| levels.iter().map(move |level| (slope, level)));
        let sample = self.sample();
        attempts
            .filter(|(slope, level)| sample.sign(slope, work) <= 0 && sample.sign(level, work) > 0)
            .find_map(|(slope, level)| {
                let total = Total {
                    weights: vec![(state, Fraction::number(1))],
                    fresh: vec![state],
                    ceiling: slope.times(&own),
                    level: Some(level.clone()),
                };
                self.attempt(course, |course| course.bound_total(self.prover, total))
            })
    }

    /// Keeps what a step does only if it succeeds.
    pub(super) fn attempt<T: Clone>(
        &self,
        state: &mut T,
        step: impl FnOnce(&mut T) -> Option<()>,
    ) -> Option<()> {
        let mut next = state.clone();
        step(&mut next)?;
        *state = next;
        Some(())
    }

    fn bound_by_total(
        &self,
        course: &mut Course,
        weights: Weights,
        wanted: Grade,
        sample: &Sample,
    ) -> Option<()> {
        let fresh: Vec<usize> = weights
            .iter()
            .map(|(state, _)| *state)
            .filter(|&state| course.grade(state) < Some(wanted))
            .collect();
        let first = *fresh.first()?;
        let ceiling = self.ceiling(&weights, &fresh, sample)?;
        self.attempt(course, |course| {
            course
                .bound_total(self.prover, Total { weights, fresh, ceiling, level: None })
                .filter(|()| course.grade(first) >= Some(wanted))
        })
    }

    /// `limits` are functions that are not negative along the course.
    fn bound_by_region(
        &self,
        course: &mut Course,
        state: usize,
        limits: &[Fraction],
        sample: &Sample,
    ) -> Option<()> {
        let work = self.prover.work;
        let symbol = self.field.states[state];
        let others: Vec<_> = self
            .field
            .states
            .iter()
            .filter(|&&own| own != symbol)
            .map(|&own| (own, Fraction::default()))
            .collect();
        let mut ends = [Vec::new(), Vec::new()];
        for limit in limits.iter().filter_map(|limit| limit.substitute_all(&others, work)) {
            let slope = limit.derivative(symbol, work)?;
            if let Some(zero) = limit.zero_in(symbol, work) {
                ends[usize::from(sample.sign(&slope, work) < 0)].push(zero);
            } else if let Some(square) =
                limit.substitute(symbol, &Fraction::default(), work)?.over(&slope.derivative(symbol, work)?)
            {
                // Where c − a·x² is not negative, the size of x is at most 1 + c/a.
                let size = square.scaled(-2).plus(&Fraction::number(1), work)?;
                ends[0].push(size.scaled(-1));
                ends[1].push(size);
            }
        }
        let mut pairs = ends[0].iter().flat_map(|lo| ends[1].iter().map(|hi| [lo.clone(), hi.clone()]));
        pairs.find_map(|ends| {
            self.attempt(course, |course| {
                self.prover.tentatively(|| course.bound_by_region(self.prover, state, ends))
            })
        })
    }

    /// Bounds every state to this grade, if it can.
    pub fn bound(&self, course: &mut Course, wanted: Grade, curved: &[Fraction]) -> Option<()> {
        let sample = self.sample();
        let region = course.region();
        let opposites = region.equalities.iter().map(|own| own.scaled(-1));
        let limits: Vec<Fraction> =
            region.faces.iter().chain(&region.equalities).chain(curved).cloned().chain(opposites).collect();
        let is_open = |course: &Course, state: usize| course.grade(state) < Some(wanted);
        for state in self.states() {
            is_open(course, state).then(|| self.bound_by_region(course, state, &limits, &sample));
        }
        if self.states().any(|state| is_open(course, state)) {
            self.populations()
                .into_iter()
                .for_each(|weights| _ = self.bound_by_total(course, weights, wanted, &sample));
        }
        while self.states().any(|state| is_open(course, state)) {
            let bounded = self
                .states()
                .filter(|&state| !is_open(course, state))
                .map(|state| self.field.states[state])
                .collect();
            let open: Vec<usize> = self.states().filter(|&state| is_open(course, state)).collect();
            let progress = open.into_iter().find_map(|state| {
                let total = self
                    .upstream(state, bounded, &sample)
                    .and_then(|weights| self.bound_by_total(course, weights, wanted, &sample));
                total.or_else(|| {
                    self.attempt(course, |course| {
                        self.bound_by_crowding(course, state).filter(|()| !is_open(course, state))
                    })
                })
            });
            progress.or_else(|| (wanted == Grade::Finite).then(|| course.bound_linear())?)?;
        }
        Some(())
    }

    /// For each population that has one, the level below which its total stays, as the total and that level.
    /// A level is the greatest of its members.
    pub fn ceilings(&self) -> Vec<(Fraction, Vec<Fraction>)> {
        let work = self.prover.work;
        let sample = self.sample();
        let mut highest: Vec<(usize, Fraction)> = Vec::new();
        let mut level_of = |weights: &Weights| {
            let fresh: Vec<usize> = weights.iter().map(|(state, _)| *state).collect();
            let ceiling = self.ceiling(weights, &fresh, &sample).filter(|ceiling| !ceiling.is_zero())?;
            let at_most = fresh
                .iter()
                .map(|&state| (self.field.states[state], Fraction::default()))
                .chain(highest.clone());
            let inflow = ceiling
                .substitute_all(&at_most.collect::<Vec<_>>(), work)
                .filter(|inflow| !inflow.holds(self.field.symbols()) && !inflow.is_zero())?;
            let level = |(state, weight): &(usize, Fraction)| {
                inflow.times(weight).over(&ceiling.derivative(self.field.states[*state], work)?.scaled(-1))
            };
            let mut levels: Vec<Fraction> = Vec::new();
            for own in weights.iter().map(level).collect::<Option<Vec<_>>>()? {
                let is_below = |a: &Fraction, b: &Fraction| {
                    b.minus(a, work)
                        .is_some_and(|gap| self.prover.knows(self.prover.base(), &gap, Signs::NON_NEGATIVE))
                };
                if !levels.iter().any(|known| is_below(&own, known)) {
                    levels.retain(|known| !is_below(known, &own));
                    levels.push(own);
                }
            }
            if let [only] = &levels[..] {
                highest.extend(
                    weights
                        .iter()
                        .filter_map(|(state, weight)| Some((self.field.states[*state], only.over(weight)?))),
                );
            }
            levels.iter().all(|level| sample.sign(level, work) > 0).then_some((self.sum(weights)?, levels))
        };
        self.populations().iter().filter_map(&mut level_of).collect()
    }
}
