//! Survival and transmission by age, and what those infected at the start go on to contribute.

use super::duration::Duration;
use super::legacy::Legacy;
use crate::numeric::piecewise::{self, Piecewise};
use crate::numeric::{Interval, largest, short, spaced};
use crate::program::Tape;
use crate::program::system::{AgeFormulas, Leaving, System};
use crate::solve::Failure;
use std::sync::{Arc, OnceLock};

/// A panel narrower than this share of the ages may be less accurate in proportion, as it adds little to an integral.
const NARROW: f64 = 1e-4;

enum Survival {
    Duration(Duration),
    /// The hazard, and its integral up to each panel.
    Hazard(Piecewise, Vec<f64>),
}

/// What the renewal equation convolves with.
pub struct Kernels {
    pub survival: Piecewise,
    /// Transmission times survival.
    pub infectivity: Piecewise,
    /// The largest transmission.
    pub strongest: f64,
    /// The error of each, as a share of 1 and of `strongest`.
    pub error: f64,
}

pub struct Profile {
    system: Arc<System>,
    constants: Vec<Interval>,
    pub max_age: f64,
    pub infectious_until: f64,
    /// The ages at which a formula may jump, with both ends and `infectious_until`.
    pub edges: Vec<f64>,
    survival: Survival,
    /// The relative error allowed in each fit.
    pub precision: f64,
    kernels: OnceLock<Result<Kernels, Failure>>,
    legacy: OnceLock<Result<Legacy, Failure>>,
}

pub(super) fn unresolved(what: &str) -> impl Fn(f64) -> Failure {
    move |age| {
        Failure::invalid(format!("{what} is negative, undefined or too rough near age {}", short(age, 4)))
    }
}

pub(super) fn sorted(mut places: Vec<f64>) -> Vec<f64> {
    places.sort_by(f64::total_cmp);
    places.dedup_by(|a, b| approx::relative_eq!(*a, *b, max_relative = 1e-13));
    places
}

/// A formula in age. A negative value has no meaning in this model, and counts as undefined.
fn of_age<'a>(tape: &'a Tape, constants: &[Interval]) -> impl FnMut(f64) -> f64 + use<'a> {
    let mut machine = tape.machine::<f64>(constants);
    move |age| Some(machine.run(age, &[]).output(0)).filter(|&value| value >= 0.0).unwrap_or(f64::NAN)
}

impl Profile {
    /// `shape` holds `max_age`, `infectious_until` and the distribution's parameters.
    pub fn new(
        system: Arc<System>,
        shape: &[f64],
        constants: Vec<Interval>,
        precision: f64,
    ) -> Result<Self, Failure> {
        let (max_age, infectious_until) = (shape[0], shape[1].min(shape[0]));
        let System::InfectionAge(formulas) = &*system else {
            return Err(Failure::invalid("the model has no ages"));
        };
        if !(max_age > 0.0 && max_age.is_finite() && shape[1] > 0.0) {
            return Err(Failure::invalid("`max_age` and `infectious_until` must be positive numbers"));
        }
        let pieces = formulas
            .stops
            .pieces(&constants, max_age)
            .filter(|pieces| pieces.len() < 500)
            .ok_or(Failure::invalid("a formula in age jumps too often"))?;
        let edges =
            sorted(pieces.iter().map(|piece| piece.start).chain([infectious_until, max_age]).collect());
        let survival = match &formulas.leaving {
            Leaving::Duration(distribution) => Survival::Duration(
                Duration::new(*distribution, &shape[2..], max_age).ok_or(Failure::invalid(
                    "the duration needs positive parameters, and some chance of ending by `max_age`",
                ))?,
            ),
            Leaving::Hazard(tape) => {
                let allowed = |width: f64, least: f64| 0.03 * precision * (least + 1.0 / width);
                let hazard = piecewise::fit(&mut of_age(tape, &constants), &edges, &allowed)
                    .map_err(unresolved("the removal"))?;
                let totals = hazard.panels.iter().scan(0.0, |total, panel| {
                    Some(std::mem::replace(total, *total + panel.integral_to(panel.end)))
                });
                Survival::Hazard(hazard.clone(), totals.collect())
            }
        };
        Ok(Self {
            system,
            constants,
            max_age,
            infectious_until,
            edges,
            survival,
            precision,
            kernels: OnceLock::new(),
            legacy: OnceLock::new(),
        })
    }

    fn formula<'a>(
        &'a self,
        choose: fn(&'a AgeFormulas) -> Option<&'a Tape>,
    ) -> Option<impl FnMut(f64) -> f64 + 'a> {
        let System::InfectionAge(formulas) = &*self.system else { return None };
        choose(formulas).map(|tape| of_age(tape, &self.constants))
    }

    pub fn has_density(&self) -> bool {
        matches!(&*self.system, System::InfectionAge(formulas) if formulas.initial_density.is_some())
    }

    /// The formula as written, which holds up to `infectious_until`.
    pub fn transmission(&self) -> impl FnMut(f64) -> f64 + '_ {
        let mut formula = self.formula(|formulas| Some(&formulas.transmission));
        move |age| formula.as_mut().map_or(0.0, |formula| formula(age))
    }

    pub fn initial_density(&self) -> impl FnMut(f64) -> f64 + '_ {
        let mut formula = self.formula(|formulas| formulas.initial_density.as_ref());
        move |age| formula.as_mut().map_or(0.0, |formula| formula(age))
    }

    pub fn hazard(&self) -> impl FnMut(f64) -> f64 + '_ {
        let mut formula =
            self.formula(
                |formulas| if let Leaving::Hazard(tape) = &formulas.leaving { Some(tape) } else { None },
            );
        move |age| match &self.survival {
            Survival::Duration(duration) => duration.hazard(age),
            Survival::Hazard(..) => formula.as_mut().map_or(f64::NAN, |formula| formula(age)),
        }
    }

    pub fn ln_survival(&self, age: f64) -> f64 {
        match &self.survival {
            _ if age == 0.0 => 0.0,
            _ if age > self.max_age => f64::NEG_INFINITY,
            Survival::Duration(duration) => duration.ln_survival(age),
            Survival::Hazard(hazard, totals) => {
                let panel = hazard.panels.partition_point(|panel| panel.end < age).min(totals.len() - 1);
                -totals[panel] - hazard.panels[panel].integral_to(age)
            }
        }
    }

    /// The share of those of age `from` who are still infected at age `to`.
    pub fn surviving(&self, from: f64, to: f64) -> f64 {
        let later = self.ln_survival(to);
        if from == to {
            1.0
        } else if later == f64::NEG_INFINITY {
            0.0
        } else {
            (later - self.ln_survival(from)).exp().min(1.0)
        }
    }

    /// The relative error of survival or hazard at an age. It grows in the far tail, and next to a cut.
    pub fn relative_error(&self, age: f64) -> f64 {
        let depth = 1.0 + self.ln_survival(age).abs().min(1e6);
        match &self.survival {
            Survival::Duration(duration) => 4e-14 * depth / duration.share_before_cut(age).max(1e-13),
            Survival::Hazard(..) => 2.0 * self.precision * depth,
        }
    }

    /// How many times the usual error a panel of this width may have.
    pub fn leeway(&self, width: f64) -> f64 {
        1.0 + NARROW * self.max_age.min(100.0) / width
    }

    fn fit_kernels(&self, error: f64) -> Result<Kernels, Failure> {
        let mut transmission = self.transmission();
        let infectious: Vec<f64> =
            self.edges.iter().copied().filter(|&age| age <= self.infectious_until * (1.0 + 1e-13)).collect();
        let probes = infectious.windows(2).flat_map(|pair| spaced(pair[0], pair[1], 32));
        let strongest = largest(
            probes.map(|age| transmission(age) * self.surviving(0.0, age)).filter(|value| value.is_finite()),
        );
        let strongest =
            if strongest > 0.0 { strongest } else { transmission(1e-6 * self.infectious_until).max(0.0) };
        let allowed = |width: f64| error * self.leeway(width);
        let mut survival =
            piecewise::fit(&mut |age| self.surviving(0.0, age), &self.edges, &|width, _| allowed(width))
                .map_err(unresolved("the survival"))?;
        // Ages that nobody reaches would only cost time in every convolution.
        while survival.panels.len() > 1
            && survival.panels.pop_if(|last| self.surviving(0.0, last.start) < 0.01 * error).is_some()
        {
        }
        let reach = survival.panels.last().map_or(0.0, |last| last.end);
        let mut cuts = sorted(
            survival
                .panels
                .iter()
                .map(|panel| panel.start)
                .filter(|&age| age < self.infectious_until)
                .chain(infectious)
                .collect(),
        );
        cuts.truncate(cuts.partition_point(|&age| age < reach) + 1);
        let infectivity =
            piecewise::fit(&mut |age| transmission(age) * survival.after(age), &cuts, &|width, _| {
                strongest * allowed(width)
            });
        Ok(Kernels {
            infectivity: infectivity.map_err(unresolved("the transmission"))?,
            survival,
            strongest,
            error,
        })
    }

    pub fn kernels(&self) -> Result<&Kernels, Failure> {
        // A narrow distribution's own rounding may be above the precision that was asked for.
        let fit = || self.fit_kernels(self.precision).or_else(|_| self.fit_kernels(1e3 * self.precision));
        self.kernels.get_or_init(fit).as_ref().map_err(Failure::clone)
    }

    /// The integral of transmission times survival.
    pub fn infectivity(&self) -> Result<Interval, Failure> {
        let kernels = self.kernels()?;
        let reach = self.infectious_until + NARROW * self.max_age * kernels.infectivity.panels.len() as f64;
        // A fit does not see what is over within a billionth of its first panel.
        let first = kernels
            .survival
            .panels
            .first()
            .map_or(0.0, |first| 1e-9 * first.end * (1.0 - first.at(0.0)).abs());
        Ok(Interval::around(
            kernels.infectivity.integral(),
            4.0 * kernels.strongest * (kernels.error * reach + first),
        )
        .at_least(0.0))
    }

    pub fn legacy(&self) -> Result<&Legacy, Failure> {
        self.legacy.get_or_init(|| Legacy::new(self)).as_ref().map_err(Failure::clone)
    }

    /// The force of infection and the number infected, at a time, from the initial density and a cohort of age 0.
    pub fn inherited(&self, cohort: f64) -> Result<impl FnMut(f64) -> [f64; 2] + '_, Failure> {
        let legacy = self.has_density().then(|| self.legacy()).transpose()?;
        let mut transmission = self.transmission();
        Ok(move |time: f64| match legacy {
            Some(legacy) => [&legacy.force, &legacy.infected].map(|part| part.before(time).max(0.0)),
            None => {
                let infected = cohort * self.surviving(0.0, time);
                [if time <= self.infectious_until { infected * transmission(time) } else { 0.0 }, infected]
            }
        })
    }
}
