//! The kinds of model. Each owns its equations, and says which theorems hold for it.
//!
//! Every question here is an exhaustive `match`, so a new kind does not compile until it has answered them all.

use crate::formula::Formula;
use crate::program::Method;
use crate::program::system::Distribution;

#[derive(Clone, Debug)]
pub enum Dynamics {
    Compartments(Compartments),
    InfectionAge(Box<InfectionAge>),
}

/// Ordinary or Caputo differential equations.
#[derive(Clone, Debug)]
pub struct Compartments {
    /// One for each state.
    pub equations: Vec<Equation>,
    pub points: Vec<Point>,
    /// Whether the new-infection terms were read from the equations.
    pub infections_inferred: bool,
}

#[derive(Clone, Debug)]
pub struct Equation {
    pub rate: Formula,
    /// 1 where it is not given.
    pub order: Option<Formula>,
    pub initial_slope: Option<Formula>,
    /// The new-infection term, if the state is an infected one.
    pub infection: Option<Formula>,
}

#[derive(Clone, Debug)]
pub struct Point {
    pub name: String,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub enum Place {
    /// One for each state.
    Formulas(Vec<Formula>),
    /// Where Newton's method starts.
    Near(Vec<Formula>),
    /// Each equilibrium with no negative state at which this holds.
    Where(Formula),
}

impl Point {
    /// The coordinates as they are written, which a `where` point lacks.
    pub fn stated(&self) -> &[Formula] {
        match &self.place {
            Place::Formulas(coordinates) | Place::Near(coordinates) => coordinates,
            Place::Where(_) => &[],
        }
    }

    pub fn has_formulas(&self) -> bool {
        matches!(self.place, Place::Formulas(_))
    }
}

#[derive(Clone, Debug)]
pub enum Removal {
    Hazard(Formula),
    Duration { distribution: Distribution, parameters: Vec<Formula>, written: Formula },
}

#[derive(Clone, Debug)]
pub struct InfectionAge {
    pub max_age: Formula,
    pub infectious_until: Option<Formula>,
    pub transmission: Formula,
    pub removal: Removal,
    pub initial_density: Option<Formula>,
}

/// The components of an age-of-infection solution.
pub const AGE_COMPONENTS: [&str; 5] = ["S", "I", "R", "incidence", "force"];

/// What decides the stability of an equilibrium.
pub enum StabilityRule {
    /// The arguments of the Jacobian's eigenvalues, where all states have one order and no rate depends on time.
    Matignon,
    /// With the reason.
    None(&'static str),
}

/// How a function of the states changes along the flow.
pub enum ChainRule<'a> {
    /// By ∇V·f at order 1. At another order that holds only for a V that is linear in the states.
    Caputo(&'a [Equation]),
    /// With the reason.
    None(&'static str),
}

/// Which theorems tell what solutions do for all time.
pub enum LongRun {
    /// Those of flows: the states at one time, with their past at a fractional order, determine the rest.
    Flow,
    /// The extinction theorem and the final-size equation.
    Extinction,
}

/// Which sums of states are constant.
pub enum Conservation {
    /// Those whose rates add up to zero at all times, among states of one order up to 1.
    RatesCancel,
    /// The total of all states, by construction.
    Total,
}

impl Dynamics {
    pub fn stability_rule(&self) -> StabilityRule {
        match self {
            Self::Compartments(_) => StabilityRule::Matignon,
            Self::InfectionAge(_) => StabilityRule::None("an age-of-infection model has no Jacobian"),
        }
    }

    pub fn chain_rule(&self) -> ChainRule<'_> {
        match self {
            Self::Compartments(own) => ChainRule::Caputo(&own.equations),
            Self::InfectionAge(_) => {
                ChainRule::None("the states of an age-of-infection model do not determine their own rates")
            }
        }
    }

    pub fn long_run(&self) -> LongRun {
        match self {
            Self::Compartments(_) => LongRun::Flow,
            Self::InfectionAge(_) => LongRun::Extinction,
        }
    }

    pub fn conservation(&self) -> Conservation {
        match self {
            Self::Compartments(_) => Conservation::RatesCancel,
            Self::InfectionAge(_) => Conservation::Total,
        }
    }

    /// The fixed-step schemes that solve it.
    pub fn schemes(&self) -> &'static [Method] {
        match self {
            Self::Compartments(_) => &[Method::Pece, Method::Trapezoid],
            Self::InfectionAge(_) => &[Method::EulerRiemann],
        }
    }

    pub fn accepts(&self, method: Method) -> bool {
        matches!(method, Method::Auto | Method::Picard) || self.schemes().contains(&method)
    }

    /// One for each state, or none where the states have no rates of their own.
    pub fn equations(&self) -> &[Equation] {
        match self {
            Self::Compartments(own) => &own.equations,
            Self::InfectionAge(_) => &[],
        }
    }

    pub fn points(&self) -> &[Point] {
        match self {
            Self::Compartments(own) => &own.points,
            Self::InfectionAge(_) => &[],
        }
    }

    pub fn infections_inferred(&self) -> bool {
        match self {
            Self::Compartments(own) => own.infections_inferred,
            Self::InfectionAge(_) => false,
        }
    }

    /// The variable that its own formulas are functions of, beside any states.
    pub fn clock(&self) -> &'static str {
        match self {
            Self::Compartments(_) => "t",
            Self::InfectionAge(_) => "a",
        }
    }

    /// Its own keys that `with` can set.
    pub fn limits(&self) -> &'static [&'static str] {
        match self {
            Self::Compartments(_) => &[],
            Self::InfectionAge(_) => &["max_age", "infectious_until"],
        }
    }

    /// The names of all that a solution holds, where that is more than the states.
    pub fn components(&self) -> &'static [&'static str] {
        match self {
            Self::Compartments(_) => &[],
            Self::InfectionAge(_) => &AGE_COMPONENTS,
        }
    }

    /// The formulas that a solver evaluates as it runs.
    pub fn running_formulas(&self) -> Vec<&Formula> {
        match self {
            Self::Compartments(own) => own.equations.iter().map(|equation| &equation.rate).collect(),
            Self::InfectionAge(age) => {
                let hazard = match &age.removal {
                    Removal::Hazard(hazard) => Some(hazard),
                    Removal::Duration { .. } => None,
                };
                [Some(&age.transmission), hazard, age.initial_density.as_ref()]
                    .into_iter()
                    .flatten()
                    .collect()
            }
        }
    }

    /// Each infected state, with its new-infection term.
    pub fn infections(&self) -> impl Iterator<Item = (usize, &Formula)> {
        let terms = self.equations().iter().map(|equation| equation.infection.as_ref());
        terms.enumerate().filter_map(|(state, term)| Some((state, term?)))
    }

    pub fn is_infected(&self, state: usize) -> bool {
        self.equations().get(state).is_some_and(|equation| equation.infection.is_some())
    }
}
