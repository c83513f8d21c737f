//! Narrows the compact invariant sets, step by step, until every state is pinned.

use super::Search;
use super::functions::{Ground, Reach};
use super::terms::Pins;
use crate::algebra::{Fraction, Symbols};
use crate::numeric::blocks::diagonal_blocks;
use crate::proof::kernel::Signs;
use crate::theorem::rules::{Limits, Rest, Settled};

/// An argument needs about two rounds for each state.
const MOST_ROUNDS: usize = 200;
/// Other terms are seldom in a function that lacks the first few.
pub(super) const MOST_TARGETS: usize = 3;

#[derive(Clone)]
pub struct Closing {
    pub limits: Limits,
    /// Each state less the value that it is to be pinned at, and whether it is.
    offsets: Vec<Fraction>,
    is_pinned: Vec<bool>,
    pins: Pins,
    /// Functions that are nowhere positive, and whose rates have not been used yet.
    untouched: Vec<Fraction>,
    /// Functions that have been shown to be nowhere positive.
    peaks: Vec<Fraction>,
}

impl Closing {
    fn open(&self) -> Vec<usize> {
        (0..self.offsets.len()).filter(|&state| !self.is_pinned[state]).collect()
    }

    pub fn is_pinned(&self, state: usize) -> bool {
        self.is_pinned[state]
    }
}

impl Search<'_, '_> {
    /// With no equilibrium, states are pinned at 0. `equalities` hold on the sets.
    pub fn closing(
        &self,
        mut limits: Limits,
        rest: Option<&Rest>,
        equalities: &[Fraction],
    ) -> Option<Closing> {
        let work = self.prover.work;
        rest.into_iter().for_each(|rest| limits.aim_at(rest));
        let offset = |form: &Fraction| rest.map_or(Some(form.clone()), |rest| rest.offset(form, work));
        let offsets: Vec<Fraction> =
            self.states().map(|state| offset(&self.field.state(state))).collect::<Option<_>>()?;
        let mut pins = Pins::default();
        equalities.iter().filter_map(offset).for_each(|sum| _ = pins.add(&sum, &self.field.states, work));
        Some(Closing {
            limits,
            is_pinned: vec![false; offsets.len()],
            offsets,
            pins,
            untouched: Vec::new(),
            peaks: Vec::new(),
        })
    }

    /// Pins those open states among the symbols that what is known pins. Returns whether there was one.
    fn pin(&self, closing: &mut Closing, among: Symbols) -> bool {
        let before = closing.open();
        for &state in before.iter().filter(|&&state| among.has(self.field.states[state])) {
            let offset = closing.offsets[state].clone();
            let Some(goal) = self.prover.has(&offset, Signs::ZERO) else { continue };
            if self.prover.tentatively(|| closing.limits.deduce(self.prover, goal)).is_some() {
                closing.is_pinned[state] = true;
                closing.pins.add(&offset, &self.field.states, self.prover.work);
                closing.untouched.push(offset);
            }
        }
        closing.open() != before
    }

    /// Uses the rate of one function, or else of all, if that pins a state.
    fn by_touching(&self, closing: &mut Closing) -> Option<()> {
        let count = closing.untouched.len();
        let groups = (0..count).map(|place| place..place + 1).chain((count > 1).then_some(0..count));
        groups.into_iter().find_map(|group| {
            let open: Symbols = closing.open().into_iter().map(|state| self.field.states[state]).collect();
            let rates = closing.untouched[group.clone()]
                .iter()
                .filter_map(|function| self.field.rate_of(function, self.prover.work));
            let among = rates.fold(Symbols::default(), |all, rate| all.with(rate.symbols()));
            among.meets(open).then_some(())?;
            self.attempt(closing, |closing| {
                for function in closing.untouched.drain(group).collect::<Vec<_>>() {
                    closing.limits.touch(self.prover, &function)?;
                }
                self.pin(closing, among).then_some(())
            })
        })
    }

    /// The groups of functions that may be shown to be nowhere positive: of totals first, since they say most.
    fn peak_candidates(&self, closing: &Closing) -> Vec<Vec<Fraction>> {
        let work = self.prover.work;
        let open = closing.open();
        let rest = closing.limits.rest();
        let is_empty = |state: &usize| closing.offsets[*state] == self.field.state(*state);
        let totals = self
            .populations()
            .into_iter()
            .filter(|weights| weights.iter().filter(|(state, _)| open.contains(state)).count() > 1);
        let mut groups: Vec<Vec<Fraction>> =
            totals.filter_map(|weights| Some(vec![rest?.offset(&self.sum(&weights)?, work)?])).collect();
        groups.extend(open.iter().map(|&state| vec![closing.offsets[state].clone()]));
        let feeds = |to: usize, from: usize| {
            closing
                .pins
                .apply(&self.field.rates[open[to]], work)
                .is_some_and(|rate| rate.symbols().has(self.field.states[open[from]]))
        };
        let links: Vec<Vec<bool>> =
            (0..open.len()).map(|to| (0..open.len()).map(|from| feeds(to, from)).collect()).collect();
        for block in diagonal_blocks(open.len(), |to, from| links[to][from]) {
            let (empty, others): (Vec<usize>, Vec<usize>) =
                block.into_iter().map(|place| open[place]).partition(is_empty);
            let share = |&state: &usize| closing.offsets[state].over(&rest?.coordinates()[state]);
            groups.extend((others.len() > 1).then(|| others.iter().map(share).collect()).flatten());
            groups.extend(
                (empty.len() > 1)
                    .then(|| self.sum(&empty.iter().map(|&state| (state, Fraction::number(1))).collect()))
                    .flatten()
                    .map(|sum| vec![sum]),
            );
        }
        let both_ways = |group: Vec<Fraction>| {
            [group.clone(), group.iter().map(|function| function.scaled(-1)).collect()]
        };
        groups.into_iter().flat_map(both_ways).collect()
    }

    fn by_peaks(&self, closing: &mut Closing) -> Option<()> {
        let mut found = None;
        for group in self.peak_candidates(closing) {
            let is_known = |function: &Fraction| {
                closing.peaks.contains(function)
                    || self.prover.knows(closing.limits.known(), function, Signs::NON_POSITIVE)
            };
            if group.iter().all(is_known)
                || self
                    .attempt(&mut closing.limits, |limits| {
                        self.prover.tentatively(|| limits.peak(self.prover, &group))
                    })
                    .is_none()
            {
                continue;
            }
            for function in group.iter().filter(|function| closing.peaks.contains(&function.scaled(-1))) {
                closing.pins.add(function, &self.field.states, self.prover.work);
            }
            closing.peaks.extend(group.clone());
            closing.untouched.extend(group.clone());
            found = Some(());
            if self.pin(
                closing,
                group.iter().fold(Symbols::default(), |all, function| all.with(function.symbols())),
            ) {
                break;
            }
        }
        found
    }

    /// Whether what a step has added pins a state, at once or through a rate.
    fn gains(&self, closing: &mut Closing) -> Option<()> {
        self.pin(closing, self.field.symbols()).then_some(()).or_else(|| self.by_touching(closing))
    }

    fn by_comparison(&self, closing: &mut Closing) -> Option<()> {
        let rest = closing.limits.rest()?.clone();
        let empty: Vec<usize> =
            closing.open().into_iter().filter(|&state| rest.coordinates()[state].is_zero()).collect();
        self.blocks(&rest, &empty).into_iter().find_map(|block| {
            self.attempt(closing, |closing| {
                closing.limits.compare(self.prover, &block).and_then(|()| self.gains(closing))
            })
        })
    }

    /// The irreducible blocks of the Jacobian among some states: those of the infected first.
    pub(super) fn blocks(&self, rest: &Rest, states: &[usize]) -> Vec<Vec<usize>> {
        let Some(entries) = rest.jacobian(states, self.prover.work) else { return Vec::new() };
        let blocks = diagonal_blocks(states.len(), |i, j| !entries[i * states.len() + j].is_zero());
        let mut blocks: Vec<Vec<usize>> =
            blocks.into_iter().map(|block| block.into_iter().map(|place| states[place]).collect()).collect();
        blocks.sort_by_key(|block| !block.iter().any(|state| self.infected.contains(state)));
        blocks
    }

    fn by_function(&self, closing: &mut Closing) -> Option<()> {
        let rest = closing.limits.rest()?.clone();
        let known = closing.limits.known().clone();
        let pins = closing.pins.clone();
        let ground = Ground { rest: &rest, known: &known, positive: &known, pins: &pins };
        Reach::ALL.into_iter().filter_map(|reach| self.family(&ground, reach)).find_map(|family| {
            let mut functions = self
                .targets(&family)
                .into_iter()
                .take(MOST_TARGETS)
                .flat_map(|target| self.functions(&family, &ground, target));
            functions.find_map(|function| {
                self.attempt(closing, |closing| {
                    closing.limits.descend(self.prover, function).and_then(|()| self.gains(closing))
                })
            })
        })
    }

    /// Goes on for as long as a step gains something. `may_descend` allows the steps that need a single point in the end.
    pub fn narrow(&self, closing: &mut Closing, may_descend: bool) {
        self.pin(closing, self.field.symbols());
        for _ in 0..MOST_ROUNDS {
            let descend = |closing: &mut Closing| {
                may_descend.then(|| self.by_comparison(closing).or_else(|| self.by_function(closing)))?
            };
            if closing.open().is_empty()
                || self
                    .by_touching(closing)
                    .or_else(|| self.by_peaks(closing))
                    .or_else(|| descend(closing))
                    .is_none()
            {
                return;
            }
        }
    }

    pub fn settle(
        &self,
        limits: Limits,
        rest: &Rest,
        equalities: &[Fraction],
        may_descend: bool,
    ) -> Option<Settled> {
        let mut closing = self.closing(limits, Some(rest), equalities)?;
        self.narrow(&mut closing, may_descend);
        closing.open().is_empty().then(|| closing.limits.settle(self.prover))?
    }
}
