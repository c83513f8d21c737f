//! Lyapunov functions: Volterra terms for the states that are positive at the equilibrium, linear terms for those that
//! are 0, and squares of states and totals where people return to an earlier class.

use super::Search;
use super::decompose::{Dictionary, Programme, add_new};
use super::sample::Sample;
use super::terms::{Pins, Term};
use crate::algebra::{Fraction, Symbols};
use crate::numeric::blocks::diagonal_blocks;
use crate::program::{Id, Operation};
use crate::proof::kernel::Signs;
use crate::proof::translate::{Meaning, Opaque};
use crate::theorem::rules::{Decomposition, Field, Knowledge, Lyapunov, Part, Piece, Prover, Rest, Summand};

/// The weights that suit one sample may have the wrong sign elsewhere, so this many are tried.
const SAMPLES: u64 = 3;

/// How much a function may draw on, in the order in which that is tried.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Reach {
    /// Volterra and linear terms, whose rate is made of means and of single states.
    Means,
    /// Its rate may also hold squares and products.
    Squares,
    /// Squares of states and totals, with the other terms for the infected alone.
    Totals,
    Everything,
}

impl Reach {
    pub const ALL: [Self; 4] = [Self::Means, Self::Squares, Self::Totals, Self::Everything];
}

/// Where a function is sought.
pub struct Ground<'g> {
    pub rest: &'g Rest,
    /// What holds wherever it is to fall, and what is known to be positive there besides.
    pub known: &'g Knowledge,
    pub positive: &'g Knowledge,
    pub pins: &'g Pins,
}

/// The functions of one reach, before they have weights.
pub struct Family {
    summands: Vec<Summand>,
    programme: Programme,
}

fn summand(part: Part, form: Fraction, multiplier: Fraction) -> Summand {
    Summand { weight: Fraction::number(1), part, form, multiplier }
}

/// A written function as a polynomial less multiples of logarithms, if it is one.
pub fn of_hint(prover: &mut Prover, field: &Field, hint: Id) -> Option<Vec<Summand>> {
    let work = prover.work;
    let mut rest = prover.translator.number(hint)?.value;
    let mut summands = Vec::new();
    for (symbol, meaning) in prover.translator.meanings.iter().enumerate() {
        let Meaning::Opaque(Opaque::Function(Operation::Ln, arguments)) = meaning else { continue };
        let slope = rest.derivative(symbol, work)?;
        for (factor, &power) in
            arguments[0].split(field.symbols()).1.factors.iter().filter(|_| !slope.is_zero())
        {
            let logarithm = summand(Part::Logarithm, Fraction::of_factor(factor), Fraction::default());
            summands.push(Summand { weight: slope.scaled(-power), ..logarithm });
        }
        rest = rest.substitute(symbol, &Fraction::default(), work)?;
    }
    summands.insert(0, summand(Part::Linear, rest, Fraction::default()));
    Some(summands)
}

impl Search<'_, '_> {
    /// The shape of the one gain or the one loss that the balance at the equilibrium can stand in for.
    pub(super) fn multiplier(
        &self,
        state: usize,
        rest: &Rest,
        pins: &Pins,
        sample: &Sample,
    ) -> Option<Fraction> {
        let work = self.prover.work;
        let flows = self.flows(state, pins)?;
        let sole = |sign: i8| match &flows
            .iter()
            .filter(|term| sample.sign(&term.coefficient, work) == sign)
            .collect::<Vec<_>>()[..]
        {
            [only] => Some(only.shape.clone()),
            _ => None,
        };
        let own = self.field.state(state);
        let is_inflow = flows.iter().any(|term| term.shape.as_number().is_some());
        let shape = sole(1).filter(|shape| shape.as_number().is_some()).or(sole(-1)).or(sole(1));
        let shape = shape.unwrap_or(if is_inflow { Fraction::number(1) } else { own });
        Some(rest.value(&shape, work).and_then(|value| shape.over(&value)).unwrap_or(Fraction::number(1)))
    }

    /// The states that both feed and are fed by another, or that meet themselves.
    fn core(&self, flows: &[Vec<Term>]) -> Vec<usize> {
        let feeds = |to: usize, from: usize| {
            flows[to].iter().any(|term| term.shape.symbols().has(self.field.states[from]))
        };
        let is_nonlinear = |block: &Vec<usize>| {
            block
                .iter()
                .flat_map(|&state| &flows[state])
                .any(|term| !term.shape.is_affine_in(self.field.symbols()))
        };
        let mut core: Vec<usize> =
            diagonal_blocks(flows.len(), feeds).into_iter().filter(is_nonlinear).flatten().collect();
        if core.is_empty() {
            core = self.states().collect();
        }
        core.sort_unstable();
        core
    }

    fn is_infected(&self, state: usize, flows: &[Term], sample: &Sample) -> bool {
        let is_contact = |term: &Term| {
            !term.shape.is_affine_in(self.field.symbols())
                && sample.sign(&term.coefficient, self.prover.work) > 0
        };
        self.infected.contains(&state) || flows.iter().any(is_contact)
    }

    /// Sums of states whose distance from their value at the equilibrium is worth squaring.
    fn squared_forms(&self) -> Vec<Fraction> {
        let mut forms: Vec<Fraction> = self.states().map(|state| self.field.state(state)).collect();
        for weights in self.populations() {
            let without = (0..weights.len()).map(|place| [&weights[..place], &weights[place + 1..]].concat());
            add_new(
                &mut forms,
                std::iter::once(weights.clone()).chain(without).filter_map(|weights| self.sum(&weights)),
            );
        }
        forms
    }

    fn summands(
        &self,
        ground: &Ground,
        flows: &[Vec<Term>],
        reach: Reach,
        sample: &Sample,
    ) -> Option<Vec<Summand>> {
        let prover = &*self.prover;
        let one = Fraction::number(1);
        let is_positive = |form: &Fraction| {
            prover.knows(ground.positive, form, Signs::POSITIVE)
                && ground
                    .rest
                    .value(form, prover.work)
                    .is_some_and(|value| prover.knows(ground.rest.known(), &value, Signs::POSITIVE))
        };
        let is_free = |form: &Fraction| {
            ground.pins.apply(form, prover.work).is_some_and(|own| own.holds(self.field.symbols()))
        };
        let mut summands = Vec::new();
        for state in self
            .core(flows)
            .into_iter()
            .filter(|&state| reach != Reach::Totals || self.is_infected(state, &flows[state], sample))
        {
            let form = self.field.state(state);
            if ground.rest.coordinates()[state].is_zero() {
                summands.push(summand(Part::Linear, form, one.clone()));
            } else if is_positive(&form) {
                summands.push(summand(
                    Part::Volterra,
                    form,
                    self.multiplier(state, ground.rest, ground.pins, sample)?,
                ));
            }
        }
        let hidden =
            self.hidden_states().into_iter().filter(|form| reach != Reach::Totals && is_positive(form));
        summands.splice(0..0, hidden.map(|form| summand(Part::Volterra, form, one.clone())));
        if reach >= Reach::Totals {
            summands.splice(
                0..0,
                self.squared_forms().into_iter().rev().map(|form| summand(Part::Square, form, one.clone())),
            );
        }
        summands.retain(|own| is_free(&own.form));
        Some(summands)
    }

    fn dictionary(
        &self,
        ground: &Ground,
        flows: &[Vec<Term>],
        summands: &[Summand],
        reach: Reach,
    ) -> Option<Dictionary> {
        let work = self.prover.work;
        let states = self.field.symbols();
        let logarithms: Vec<&Fraction> =
            summands.iter().filter(|own| own.has_logarithm()).map(|own| &own.form).collect();
        let plain = |form: &Fraction| form.split(states).1;
        let mut shapes = Vec::new();
        let mut multipliers = Vec::new();
        for state in self
            .states()
            .filter(|&state| summands.iter().any(|own| own.form.symbols().has(self.field.states[state])))
        {
            let written = self.pinned_terms(state, ground.pins)?;
            let own: Vec<Fraction> = flows[state]
                .iter()
                .map(|term| term.shape.clone())
                .chain(written.iter().map(plain))
                .chain([Fraction::number(1)])
                .collect();
            add_new(&mut shapes, own.clone());
            for form in logarithms.iter().filter(|form| form.symbols().has(self.field.states[state])) {
                let ratios: Vec<Fraction> = own.iter().filter_map(|shape| shape.over(&plain(form))).collect();
                let shorter = ratios.iter().flat_map(|ratio| {
                    ratio
                        .factors
                        .iter()
                        .filter(|(_, power)| **power > 0)
                        .filter_map(|(factor, _)| ratio.over(&Fraction::of_factor(factor)))
                });
                multipliers
                    .extend(ratios.iter().cloned().chain(shorter).map(|ratio| ((*form).clone(), ratio)));
                add_new(&mut shapes, ratios.into_iter().chain([plain(form)]));
            }
        }
        let divisors: Vec<Fraction> = shapes
            .iter()
            .flat_map(|shape| &shape.factors)
            .filter(|(factor, power)| **power < 0 && factor.size() > 1)
            .map(|(factor, _)| Fraction::of_factor(factor))
            .collect();
        add_new(
            &mut shapes,
            divisors.iter().flat_map(|divisor| [Some(divisor.clone()), divisor.pow(-1)]).flatten(),
        );
        // Each factor must have a known sign. Those of a hidden state may be the opposite of its own.
        let known = ground
            .known
            .assuming(logarithms.iter().filter_map(|form| self.prover.has(form, Signs::POSITIVE)))
            .assuming(ground.rest.known().conditions().iter().cloned());
        let mut factors = Vec::new();
        add_new(&mut factors, shapes.iter().flat_map(|shape| shape.factors.keys()).map(Fraction::of_factor));
        let strict: Vec<bool> = factors
            .iter()
            .map(|factor| {
                [Signs::POSITIVE, Signs::NEGATIVE]
                    .into_iter()
                    .any(|signs| self.prover.knows(&known, factor, signs))
            })
            .collect();
        let is_strict = |shape: &Fraction| {
            shape.factors.keys().all(|own| {
                factors
                    .iter()
                    .zip(&strict)
                    .any(|(factor, &is_strict)| is_strict && factor.factors.contains_key(own))
            })
        };
        let is_piece = |shape: &Fraction| self.prover.knows(&known, shape, Signs::NON_NEGATIVE);
        let vanishes = |shape: &Fraction| ground.rest.value(shape, work).is_some_and(|value| value.is_zero());
        let empty: Vec<Fraction> =
            self.states().map(|state| self.field.state(state)).filter(vanishes).collect();
        let mut dictionary = Dictionary::default();
        add_new(
            &mut dictionary.means,
            shapes
                .iter()
                .filter(|shape| {
                    is_strict(shape) && ground.rest.value(shape, work).is_some_and(|value| !value.is_zero())
                })
                .cloned(),
        );
        let mut pieces: Vec<Fraction> = empty.iter().rev().cloned().collect();
        if reach >= Reach::Squares {
            let vanishing: Vec<&Fraction> = shapes.iter().filter(|shape| vanishes(shape)).collect();
            let saturating = vanishing.iter().filter(|shape| shape.degree_in(states).is_none());
            let products: Vec<Fraction> =
                saturating.flat_map(|shape| empty.iter().map(|state| shape.times(state))).collect();
            let square = |form: &Fraction| ground.rest.offset(form, work)?.pow(2);
            let forms = if reach >= Reach::Totals { self.squared_forms() } else { Vec::new() };
            add_new(&mut pieces, forms.iter().filter_map(square));
            add_new(
                &mut pieces,
                multipliers.iter().filter_map(|(form, multiplier)| Some(square(form)?.times(multiplier))),
            );
            add_new(&mut pieces, vanishing.into_iter().cloned().chain(products));
        }
        dictionary.pieces = pieces.into_iter().filter(is_piece).collect();
        Some(dictionary)
    }

    fn programme(&self, ground: &Ground, rates: &[Fraction], dictionary: Dictionary) -> Option<Programme> {
        let centre =
            self.field.states.iter().copied().zip(ground.rest.coordinates().iter().cloned()).collect();
        Programme::new(
            rates,
            dictionary,
            (centre, Fraction::number(1)),
            (self.field.symbols(), ground.pins),
            self.prover.work,
        )
    }

    pub(super) fn samples(&self, ground: &Ground) -> impl Iterator<Item = Sample> {
        let ignored: Symbols = self.field.symbols();
        (0..SAMPLES).map(move |seed| Sample::new(self.prover, ground.rest.known(), ignored, seed))
    }

    fn all_flows(&self, pins: &Pins) -> Option<Vec<Vec<Term>>> {
        self.states().map(|state| self.flows(state, pins)).collect()
    }

    pub(super) fn family(&self, ground: &Ground, reach: Reach) -> Option<Family> {
        let flows = self.all_flows(ground.pins)?;
        let summands = self
            .summands(ground, &flows, reach, &self.samples(ground).next()?)
            .filter(|all| !all.is_empty())?;
        let rates: Vec<Fraction> = summands
            .iter()
            .map(|own| own.rate(&self.field, Some(ground.rest), self.prover.work))
            .collect::<Option<_>>()?;
        let programme = self.programme(ground, &rates, self.dictionary(ground, &flows, &summands, reach)?)?;
        Some(Family { summands, programme })
    }

    /// The columns of the terms for the infected, and then of the other terms that are not squares.
    pub(super) fn targets(&self, family: &Family) -> Vec<usize> {
        let sample = self.sample();
        let is_infected = |own: &Summand| {
            self.states().any(|state| {
                own.form == self.field.state(state)
                    && self
                        .flows(state, &Pins::default())
                        .is_some_and(|flows| self.is_infected(state, &flows, &sample))
            })
        };
        let mut columns: Vec<usize> = (0..family.summands.len()).collect();
        columns.sort_by_key(|&column| {
            (family.summands[column].part == Part::Square, !is_infected(&family.summands[column]))
        });
        columns
    }

    /// The column of a piece that vanishes only where a state is at rest.
    pub(super) fn strict_in(&self, family: &Family, ground: &Ground, state: usize) -> Option<usize> {
        let offset = ground.rest.offset(&self.field.state(state), self.prover.work)?;
        family.programme.column_of(&offset).or_else(|| family.programme.column_of(&offset.pow(2)?))
    }

    /// Functions in which the target has a positive weight, one for each sample that gives a new one.
    pub(super) fn functions<'s>(
        &'s self,
        family: &'s Family,
        ground: &'s Ground,
        target: usize,
    ) -> impl Iterator<Item = Lyapunov> + 's {
        let mut seen = Vec::new();
        let solutions = self
            .samples(ground)
            .map_while(move |sample| family.programme.solve(target, &sample, self.prover.work));
        solutions.filter_map(move |(weights, fall)| {
            (!seen.contains(&weights)).then(|| seen.push(weights.clone()))?;
            let summands = weights
                .into_iter()
                .map(|(column, weight)| Summand { weight, ..family.summands[column].clone() })
                .collect();
            Some(Lyapunov { summands, fall })
        })
    }

    /// The claim's own function: with its fall as a sum of means, and as one piece for the kernel.
    pub(super) fn hinted(&self, ground: &Ground) -> Vec<Lyapunov> {
        let work = self.prover.work;
        let Some(summands) = &self.hint else { return Vec::new() };
        let Some(fall) = Lyapunov::fall(summands, &self.field, None, work) else { return Vec::new() };
        let decomposed = |reach: Reach| {
            let dictionary = self.dictionary(ground, &self.all_flows(ground.pins)?, summands, reach)?;
            Some(
                self.programme(ground, &[fall.scaled(-1)], dictionary)?
                    .solve(0, &self.samples(ground).next()?, work)?
                    .1,
            )
        };
        let whole = Decomposition {
            centre: Vec::new(),
            factor: Fraction::number(1),
            means: Vec::new(),
            pieces: vec![Piece { weight: Fraction::number(1), shape: fall.clone() }],
        };
        let falls =
            [Reach::Means, Reach::Everything].into_iter().find_map(decomposed).into_iter().chain([whole]);
        falls.map(|fall| Lyapunov { summands: summands.clone(), fall }).collect()
    }
}
