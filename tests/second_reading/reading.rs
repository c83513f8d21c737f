//! What a formula means, by plain recursion. This follows `docs/meaning.md`, and must not borrow from `src`.
//!
//! `None` is no opinion: that page gives the formula no meaning, or fixed steps cannot be trusted with it.

use super::chapter::{Chapter, Definition, Item};
use super::numerics::{central_difference, integral, moved, newton, runge_kutta};
use super::tree::{Formulas, Name, Tree};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

/// Every step of a solution or an integral divides this, so a switch at one of its multiples falls on a node.
pub const GRID: f64 = 0.25;
/// Sides of a switch that are closer than this may be ordered by the reading's own error.
const TIE: f64 = 1e-5;
/// Nested integrals, derivatives and solutions multiply their costs. This many nodes take a few hundredths of a second.
const MOST_NODES: usize = 500_000;

#[derive(Clone, Copy)]
pub struct Steps {
    pub difference: f64,
    pub solution: f64,
    pub integral: f64,
    /// Scales the guess of a `near` point, to show whether the equilibrium found depends on it.
    pub guess: f64,
}

/// What a bare state means.
#[derive(Clone, Default)]
enum BareStates {
    /// Its value, or the solution where no state has one.
    #[default]
    AsGiven,
    /// Inside a definition that is called at a time.
    Solution,
    /// Inside the equations, for a solver or at a point.
    Held(Vec<f64>),
}

#[derive(Clone, Default)]
struct Scope {
    /// The values from `with(…)`, arguments, integrals and sums, the nearest last.
    numbers: Vec<(Name, f64)>,
    /// The parameters that `with(…)` makes vary in time.
    schedules: Formulas,
    /// What difference quotients add to names.
    offsets: Vec<(Name, f64)>,
    /// Where a derivative in time has carried the states' values along the flow. It moves no start.
    drifts: Vec<(Name, f64)>,
    /// States whose values have no meaning here, as under an integral over time.
    barred: Vec<Name>,
    bare_states: BareStates,
    in_parameter: bool,
    in_derivative: bool,
    in_steps: bool,
    time_on_grid: bool,
}

impl Scope {
    fn with(&self, values: impl IntoIterator<Item = (Name, f64)>) -> Self {
        let mut scope = self.clone();
        for (name, value) in values {
            scope.numbers.push((name, value));
            scope.schedules.retain(|(other, _)| *other != name);
            scope.offsets.retain(|(other, _)| *other != name);
            scope.drifts.retain(|(other, _)| *other != name);
            scope.barred.retain(|other| *other != name);
            scope.time_on_grid &= name != "t";
        }
        scope
    }

    fn stepping(&self, name: Name, value: f64) -> Self {
        let scope = self.with([(name, value)]);
        Self { in_steps: true, time_on_grid: scope.time_on_grid || name == "t", ..scope }
    }

    fn number(&self, name: Name) -> Option<f64> {
        self.numbers.iter().rfind(|(other, _)| *other == name).map(|(_, value)| *value)
    }
}

fn find<'a>(formulas: &'a Formulas, name: &str) -> Option<&'a Tree> {
    formulas.iter().find(|(other, _)| *other == name).map(|(_, formula)| formula)
}

fn total(changes: &[(Name, f64)], name: Name) -> f64 {
    changes.iter().filter(|(other, _)| *other == name).map(|(_, change)| change).sum()
}

pub struct Reading<'a> {
    chapter: &'a Chapter,
    item: &'a Item,
    steps: Steps,
    nodes: Cell<usize>,
    /// The side first taken by each switch that must not be crossed.
    sides: RefCell<BTreeMap<*const Tree, bool>>,
}

impl<'a> Reading<'a> {
    pub fn new(chapter: &'a Chapter, item: &'a Item, steps: Steps) -> Self {
        Self { chapter, item, steps, nodes: Cell::new(0), sides: RefCell::default() }
    }

    pub fn value(&self, formula: &Tree) -> Option<f64> {
        self.nodes.set(0);
        self.read(formula, &Scope::default())
    }

    pub fn rates_at(&self, states: &[f64]) -> Option<Vec<f64>> {
        self.nodes.set(0);
        self.held_rates(states, Scope::default())
    }

    fn read(&self, tree: &Tree, scope: &Scope) -> Option<f64> {
        self.nodes.set(self.nodes.get() + 1);
        if self.nodes.get() > MOST_NODES {
            return None;
        }
        let value = match tree {
            Tree::Number(number) => *number,
            Tree::Name(name) => self.name(name, scope)?,
            Tree::Operation(left, sign, right) => {
                let (left, right) = (self.read(left, scope)?, self.read(right, scope)?);
                match sign {
                    '+' => left + right,
                    '-' => left - right,
                    '*' => left * right,
                    '/' => left / right,
                    '^' => left.powf(right),
                    _ => unreachable!("there is no operator {sign}"),
                }
            }
            Tree::Function(name, arguments) => {
                self.function(tree, name, &self.all(arguments, scope)?, scope)?
            }
            Tree::IfLess(parts) => {
                let gap = self.read(&parts[1], scope)? - self.read(&parts[0], scope)?;
                let scheduled =
                    matches!(&parts[..2], [Tree::Name("t"), Tree::Number(time)] if time % GRID == 0.0);
                if !(scheduled && scope.time_on_grid) {
                    (gap.abs() > TIE).then_some(())?;
                    if scope.in_steps || scope.in_derivative {
                        self.keeps_its_side(tree, gap)?;
                    }
                }
                self.read(&parts[if gap > 0.0 { 2 } else { 3 }], scope)?
            }
            Tree::With(body, values) => {
                let numbers = self.all(values.iter().map(|(_, value)| value), scope)?;
                let mut inside =
                    self.setting(values.iter().map(|(name, _)| *name).zip(numbers).collect(), scope)?;
                inside
                    .schedules
                    .extend(values.iter().filter(|(_, value)| matches!(value, Tree::Schedule(_))).cloned());
                self.read(body, &inside)?
            }
            Tree::Schedule(formula) => self.read(formula, scope)?,
            Tree::WithPoint(body, point) => {
                // A point that moves is read at 0 where it starts the solution, and at `t` elsewhere.
                let coordinates = self.point(point, scope)?;
                (coordinates == self.point(point, &scope.with([("t", 0.0)]))?).then_some(())?;
                self.read(body, &self.setting(self.states().zip(coordinates).collect(), scope)?)?
            }
            Tree::Call(name, arguments) => {
                let definition = self.definition(name)?;
                let values = definition.arguments.iter().copied().zip(self.all(arguments, scope)?);
                self.read(&definition.body, &scope.with(values))?
            }
            Tree::AtTime(name, time) => {
                let then = scope.with([("t", self.read(time, scope)?)]);
                self.name(name, &Scope { bare_states: BareStates::Solution, in_parameter: false, ..then })?
            }
            Tree::Derivative(body, name) => self.derivative(body, name, scope)?,
            Tree::Integral(name, parts) => {
                let mut inside = scope.clone();
                if *name == "t" {
                    inside.barred = self.states().collect();
                }
                let (from, to) = (self.read(&parts[1], scope)?, self.read(&parts[2], scope)?);
                integral(from, to, self.steps.integral, |at| {
                    self.read(&parts[0], &inside.stepping(name, at))
                })?
            }
            Tree::Sum(term, index, last) => (1..=*last)
                .map(|at| self.read(term, &scope.with([(*index, at as f64)])))
                .sum::<Option<f64>>()?,
            Tree::Rate(state) => self.read(find(&self.chapter.equations, state)?, scope)?,
            Tree::Coordinate(point, state) => self.point(point, scope)?[self.index(state)?],
            Tree::Jacobian(point, row, column) => {
                let point = self.point(point, scope)?;
                central_difference(self.steps.difference, |offset| {
                    let mut beside = point.clone();
                    beside[self.index(column)?] += offset;
                    let rates = self.held_rates(&beside, Scope { in_derivative: true, ..scope.clone() })?;
                    Some(rates[self.index(row)?])
                })?
            }
        };
        value.is_finite().then_some(value)
    }

    fn all<'t>(&self, trees: impl IntoIterator<Item = &'t Tree>, scope: &Scope) -> Option<Vec<f64>> {
        trees.into_iter().map(|tree| self.read(tree, scope)).collect()
    }

    fn setting(&self, values: Vec<(Name, f64)>, scope: &Scope) -> Option<Scope> {
        // Here two rules clash: the nearest value wins, and a bare state is always the solution.
        let sets_a_state = values.iter().any(|(name, _)| self.index(name).is_some());
        if sets_a_state && matches!(scope.bare_states, BareStates::Solution) {
            return None;
        }
        Some(scope.with(values))
    }

    fn function(&self, tree: &Tree, name: Name, arguments: &[f64], scope: &Scope) -> Option<f64> {
        let (value, gap) = match (name, arguments) {
            ("sin", [x]) => return Some(x.sin()),
            ("cos", [x]) => return Some(x.cos()),
            ("tanh", [x]) => return Some(x.tanh()),
            ("atan", [x]) => return Some(x.atan()),
            ("exp", [x]) => return Some(x.exp()),
            ("ln", [x]) => return Some(x.ln()),
            ("sqrt", [x]) => return Some(x.sqrt()),
            ("abs", [x]) => (x.abs(), *x),
            ("min", [x, y]) => (x.min(*y), x - y),
            ("max", [x, y]) => (x.max(*y), x - y),
            _ => unreachable!("there is no function {name}"),
        };
        if scope.in_derivative {
            self.keeps_its_side(tree, gap)?;
        }
        Some(value)
    }

    /// Fixed steps miss how a crossing moves, and at every step size alike, so comparing two would not show it.
    fn keeps_its_side(&self, switch: &Tree, gap: f64) -> Option<()> {
        let side = gap > 0.0;
        (*self.sides.borrow_mut().entry(switch).or_insert(side) == side).then_some(())
    }

    fn states(&self) -> impl Iterator<Item = Name> {
        self.chapter.equations.iter().map(|(state, _)| *state)
    }

    fn index(&self, state: Name) -> Option<usize> {
        self.states().position(|other| other == state)
    }

    fn definition(&self, name: Name) -> Option<&Definition> {
        let mut definitions = self.chapter.model_definitions.iter().chain(&self.chapter.chapter_definitions);
        definitions.find(|definition| definition.name == name)
    }

    fn in_item(&self, name: &str) -> Option<&Tree> {
        find(&self.item.with, name).or_else(|| find(&self.item.for_all, name))
    }

    fn has_value(&self, name: Name, scope: &Scope) -> bool {
        scope.number(name).is_some() || self.in_item(name).is_some()
    }

    fn name(&self, name: Name, scope: &Scope) -> Option<f64> {
        match self.index(name) {
            Some(index) => self.bare_state(name, index, scope),
            None => self.look_up(name, scope),
        }
    }

    /// The three levels of "Scope".
    fn look_up(&self, name: Name, scope: &Scope) -> Option<f64> {
        let value = if let Some(schedule) = find(&scope.schedules, name) {
            self.read(schedule, scope)?
        } else if let Some(number) = scope.number(name) {
            number
        } else if let Some(formula) = self.in_item(name).or_else(|| find(&self.chapter.parameters, name)) {
            match formula {
                Tree::Number(number) => *number,
                _ => self.read(formula, &Scope { in_parameter: true, ..scope.clone() })?,
            }
        } else {
            self.read(&self.definition(name)?.body, scope)?
        };
        Some(value + total(&scope.offsets, name))
    }

    fn bare_state(&self, state: Name, index: usize, scope: &Scope) -> Option<f64> {
        let has_value = self.has_value(state, scope);
        match &scope.bare_states {
            BareStates::AsGiven if scope.barred.contains(&state) && has_value => None,
            BareStates::AsGiven if has_value => match scope.drifts.iter().rfind(|(other, _)| *other == state)
            {
                Some((_, value)) => Some(value + total(&scope.offsets, state)),
                None => self.look_up(state, scope),
            },
            BareStates::AsGiven if self.states().any(|other| self.has_value(other, scope)) => None,
            _ if scope.in_parameter && has_value => self.look_up(state, scope),
            BareStates::Held(states) => Some(states[index]),
            BareStates::AsGiven | BareStates::Solution => Some(self.solution(scope)?[index]),
        }
    }

    fn held_rates(&self, states: &[f64], scope: Scope) -> Option<Vec<f64>> {
        self.rates(&Scope { bare_states: BareStates::Held(states.to_vec()), in_parameter: false, ..scope })
    }

    fn rates(&self, scope: &Scope) -> Option<Vec<f64>> {
        self.all(self.chapter.equations.iter().map(|(_, rate)| rate), scope)
    }

    /// The solution at the scope's time.
    fn solution(&self, scope: &Scope) -> Option<Vec<f64>> {
        let end = self.look_up("t", scope).filter(|end| *end >= 0.0)?;
        let at_zero = scope.with([("t", 0.0)]);
        let start = |state| match (self.has_value(state, scope), self.in_item(&format!("{state}(0)"))) {
            (true, _) => self.look_up(state, &at_zero),
            (false, Some(start)) => self.read(start, &at_zero),
            (false, None) => self.read(find(&self.chapter.initial, state)?, &at_zero),
        };
        let start = self.states().map(start).collect::<Option<_>>()?;
        runge_kutta(start, end, self.steps.solution, |time, states| {
            self.held_rates(states, scope.stepping("t", time))
        })
    }

    fn derivative(&self, body: &Tree, name: Name, scope: &Scope) -> Option<f64> {
        let as_given = matches!(scope.bare_states, BareStates::AsGiven);
        if self.index(name).is_some() && !(as_given && self.has_value(name, scope)) {
            return None;
        }
        let later = scope.with([("t", self.look_up("t", scope)? + GRID / 3.0)]);
        let mut inside = Scope { in_derivative: true, ..scope.clone() };
        if find(&self.chapter.parameters, name).is_some() {
            let value = self.look_up(name, scope)?;
            (value == self.look_up(name, &later)?).then_some(())?;
            inside = inside.with([(name, value)]);
        }
        let mut flow = Vec::new();
        if name == "t" && as_given && self.states().any(|state| self.has_value(state, scope)) {
            match self.rates(scope) {
                Some(rates) => flow = rates,
                None => inside.barred = self.states().collect(),
            }
        }
        central_difference(self.steps.difference, |offset| {
            let mut beside = inside.clone();
            beside.offsets.push((name, offset));
            for (state, rate) in self.states().zip(&flow) {
                let here = self.name(state, scope)? - total(&scope.offsets, state);
                beside.drifts.push((state, here + offset * rate));
            }
            self.read(body, &beside)
        })
    }

    fn point(&self, name: Name, scope: &Scope) -> Option<Vec<f64>> {
        let point = self.chapter.points.iter().find(|point| point.name == name)?;
        let written = self.all(point.coordinates.iter().map(|(_, coordinate)| coordinate), scope)?;
        if !point.near {
            return Some(written);
        }
        let guess = moved(&written, self.steps.guess - 1.0, &written);
        let found = newton(guess, |states| self.held_rates(states, scope.clone()))?;
        found.iter().all(|coordinate| *coordinate > 0.0).then_some(found)
    }
}
