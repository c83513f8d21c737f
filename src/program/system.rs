//! A model compiled for the solvers. It holds no parameter values, so one system serves every solve.

use super::tape::Scalar;
use crate::numeric::Interval;
use crate::numeric::newton::Rates;
use crate::program::switches::{Switches, zeros};
use crate::program::{Compiler, Graph, Id, Tape, Var};

pub const MAX_STEPS: usize = 5_000_000;
/// A fixed-step method keeps every state at every step.
pub const MAX_STEPS_TIMES_STATES: usize = 12_000_000;

/// The formulas whose zeros a solver must land on, in time or in age.
#[derive(PartialEq, Eq, Hash)]
pub struct Stops {
    /// Each with whether the system may jump there.
    tapes: Vec<(Tape, bool)>,
}

/// A stretch between two stops.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub start: f64,
    pub end: f64,
    /// Formulas are evaluated in here, so that they see this piece's side of a jump.
    pub inside: Interval,
    pub starts_at_jump: bool,
}

impl Piece {
    pub fn clamp(&self, place: f64) -> f64 {
        place.max(self.inside.lo).min(self.inside.hi)
    }
}

impl Stops {
    pub fn compile(
        graph: &mut Graph,
        compiler: &mut Compiler,
        roots: &[Id],
        var: Var,
        unknowns: &[Var],
    ) -> Self {
        let switches = Switches::of(graph, roots, var, unknowns);
        let all = switches
            .breaks
            .iter()
            .map(|&id| (id, true))
            .chain(switches.landmarks.iter().map(|&id| (id, false)));
        Self { tapes: all.map(|(id, jumps)| (compiler.compile(graph, &[var], &[id]), jumps)).collect() }
    }

    /// Splits the range from 0 to `end`. `None` if it holds too many jumps.
    pub fn pieces(&self, constants: &[Interval], end: f64) -> Option<Vec<Piece>> {
        let mut stops: Vec<(Interval, bool)> = Vec::new();
        for (tape, jumps) in &self.tapes {
            let mut machine = tape.machine::<Interval>(constants);
            let found = zeros(&mut |part| machine.run(part, &[]).output(0), 0.0, end);
            stops.extend(found.or((!jumps).then(Vec::new))?.into_iter().map(|place| (place, *jumps)));
        }
        stops.sort_by(|a, b| a.0.lo.total_cmp(&b.0.lo));
        let mut pieces = Vec::new();
        let mut piece = Piece { start: 0.0, end, inside: Interval::new(0.0, end), starts_at_jump: true };
        for (place, jumps) in stops {
            if place.lo <= piece.inside.lo * (1.0 + 1e-14) {
                piece.inside.lo = piece.inside.lo.max(place.hi.next_up());
                piece.starts_at_jump |= jumps;
            } else if place.hi >= end * (1.0 - 1e-14) {
                piece.inside.hi = piece.inside.hi.min(place.lo.next_down());
            } else {
                pieces.push(Piece {
                    end: place.mid(),
                    inside: Interval::new(piece.inside.lo, place.lo.next_down()),
                    ..piece
                });
                piece = Piece {
                    start: place.mid(),
                    end,
                    inside: Interval::new(place.hi.next_up(), end),
                    starts_at_jump: jumps,
                };
            }
        }
        pieces.push(piece);
        Some(pieces)
    }
}

/// The right-hand sides of a model of compartments, in time and the states.
#[derive(PartialEq, Eq, Hash)]
pub struct Field {
    pub names: Vec<String>,
    pub rates: Tape,
    /// The entries of the Jacobian that are not always zero, and their rows and columns.
    pub jacobian: Tape,
    pub entries: Vec<(usize, usize)>,
    pub stops: Stops,
    /// Formulas in the states whose signs throw the switches in the rates.
    pub switches: Tape,
}

/// A field with its constants, at one time.
pub struct Frozen<'a> {
    pub field: &'a Field,
    pub constants: Vec<Interval>,
    pub time: f64,
}

impl Frozen<'_> {
    fn entries<T: Scalar>(&self, state: &[T]) -> Vec<(usize, usize, T)> {
        let mut machine = self.field.jacobian.machine::<T>(&self.constants);
        let slopes = machine.run(T::constant(Interval::point(self.time)), state);
        self.field
            .entries
            .iter()
            .enumerate()
            .map(|(k, &(row, column))| (row, column, slopes.output(k)))
            .collect()
    }
}

impl Rates for Frozen<'_> {
    fn rates(&self, state: &[f64], rates: &mut [f64]) {
        self.field.rates.machine(&self.constants).run(self.time, state).write(rates);
    }

    fn enclose_rates(&self, state: &[Interval], rates: &mut [Interval]) {
        self.field.rates.machine(&self.constants).run(Interval::point(self.time), state).write(rates);
    }

    fn jacobian(&self, state: &[f64]) -> Vec<(usize, usize, f64)> {
        self.entries(state)
    }

    fn enclose_jacobian(&self, state: &[Interval]) -> Vec<(usize, usize, Interval)> {
        self.entries(state)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Distribution {
    Exponential,
    Lognormal,
    Gamma,
    Weibull,
}

#[derive(PartialEq, Eq, Hash)]
pub enum Leaving {
    Hazard(Tape),
    Duration(Distribution),
}

/// The formulas in age of an age-of-infection model.
#[derive(PartialEq, Eq, Hash)]
pub struct AgeFormulas {
    pub transmission: Tape,
    pub leaving: Leaving,
    pub initial_density: Option<Tape>,
    pub stops: Stops,
}

#[derive(PartialEq, Eq, Hash)]
pub enum System {
    Compartments(Field),
    InfectionAge(AgeFormulas),
}
