//! The equations that the rules are about: autonomous, rational in the states, and of one order up to 1.

use super::{Knowledge, Log, Prover};
use crate::algebra::{Fraction, Symbol, Symbols, Work};
use crate::program::{FlowArguments, Graph, Id, Op, Operation, Var};
use crate::proof::kernel::{Condition, Signs};
use crate::proof::translate::{Meaning, Opaque};
use crate::theorem::Obstacle;

#[derive(Debug)]
pub struct Field {
    pub variables: Vec<Var>,
    pub states: Vec<Symbol>,
    pub rates: Vec<Fraction>,
    /// The rates are these fractions, and so are smooth, near any point at which this holds.
    pub(super) defined: Condition,
    pub is_ordinary: bool,
    /// What was shown of the orders.
    pub(super) log: Log,
}

impl Field {
    /// Whether a formula is a rational function of the variables.
    pub fn is_rational(graph: &Graph, formula: Id, variables: &[Var]) -> bool {
        use Operation::*;
        let moves = |id: Id| graph.depends_on_any(id, variables);
        graph.reach(&[formula], moves).into_iter().filter(|&id| moves(id)).all(|id| match graph[id].op {
            Op::Variable | Op::Apply(Add | Sub | Mul | Div | Neg | Requires) => true,
            Op::Apply(Pow) => graph.exact(graph[id].args[1]).is_some_and(|power| power.is_int()),
            _ => false,
        })
    }

    /// Whether the order is 1. `None` unless all states have one order, above 0 and at most 1.
    fn has_order_one(prover: &mut Prover, orders: &[Id], log: &mut Log) -> Option<bool> {
        let orders =
            orders.iter().map(|&order| prover.translator.number(order)).collect::<Option<Vec<_>>>()?;
        let first = &orders.first()?.value;
        for order in &orders {
            prover.show(prover.base(), &order.defined, log)?;
            prover.show_sign(prover.base(), &order.value.minus(first, prover.work)?, Signs::ZERO, log)?;
        }
        let excess = first.minus(&Fraction::number(1), prover.work)?;
        prover.show_sign(prover.base(), first, Signs::POSITIVE, log)?;
        prover.show_sign(prover.base(), &excess, Signs::NON_POSITIVE, log)?;
        Some(prover.show_sign(prover.base(), &excess, Signs::ZERO, log).is_some())
    }

    pub fn read(prover: &mut Prover, graph: &Graph, flow: Id) -> Result<Self, Obstacle> {
        let mut field = Self::at_order_one(prover, graph, flow)?;
        let orders = &graph[graph.arguments::<FlowArguments>(flow).orders].args;
        field.is_ordinary = Self::has_order_one(prover, orders, &mut field.log).ok_or(Obstacle::Orders)?;
        Ok(field)
    }

    /// The same rates, whatever the orders. They have the same equilibria and Jacobians.
    pub fn at_order_one(prover: &mut Prover, graph: &Graph, flow: Id) -> Result<Self, Obstacle> {
        let FlowArguments { variables, rates, .. } = graph.arguments(flow);
        let (&time, variables) = graph[variables].args.split_first().ok_or(Obstacle::NotRational)?;
        if graph.depends(rates, time) {
            return Err(Obstacle::DependsOnTime);
        } else if !graph[rates].args.iter().all(|&rate| Self::is_rational(graph, rate, variables)) {
            return Err(Obstacle::NotRational);
        }
        let translator = &mut prover.translator;
        let symbol = |&var: &Var| translator.number(var).and_then(|_| translator.symbol_of(var));
        let states = variables.iter().map(symbol).collect::<Option<_>>().ok_or(Obstacle::OutOfBudget)?;
        let numbers = graph[rates]
            .args
            .iter()
            .map(|&rate| translator.number(rate))
            .collect::<Option<Vec<_>>>()
            .ok_or(Obstacle::OutOfBudget)?;
        let defined = Condition::all(numbers.iter().map(|rate| rate.defined.clone()));
        if defined == Condition::FALSE {
            return Err(Obstacle::NotRational);
        }
        Ok(Self {
            variables: variables.to_vec(),
            states,
            rates: numbers.into_iter().map(|rate| rate.value).collect(),
            defined,
            is_ordinary: true,
            log: Log::default(),
        })
    }

    pub fn size(&self) -> usize {
        self.states.len()
    }

    pub fn symbols(&self) -> Symbols {
        self.states.iter().copied().collect()
    }

    pub fn state(&self, place: usize) -> Fraction {
        Fraction::symbol(self.states[place])
    }

    /// The symbols for values that are not rational, and that may move with the states. No rule can differentiate one.
    pub(super) fn hidden_functions(&self, prover: &Prover) -> Symbols {
        let constants = self.rates.iter().fold(Symbols::default(), |all, rate| all.with(rate.symbols()));
        let mut moving = self.symbols();
        for (symbol, meaning) in
            prover.translator.meanings.iter().enumerate().filter(|(own, _)| !constants.has(*own))
        {
            if let Meaning::Opaque(opaque) = meaning
                && (matches!(opaque, Opaque::Described(_))
                    || opaque.arguments().iter().any(|own| own.holds(moving)))
            {
                moving = moving.with(Symbols::only(symbol));
            }
        }
        moving.without(self.symbols())
    }

    /// The factors of the rates' denominators that hold states.
    pub fn divisors(&self) -> Vec<Fraction> {
        let mut polys = self.defined.polys();
        polys.retain(|poly| poly.symbols().meets(self.symbols()));
        polys.sort();
        polys.dedup();
        polys.into_iter().map(Fraction::of_factor).collect()
    }

    /// ∇h·v.
    pub fn along(&self, function: &Fraction, vector: &[Fraction], work: &Work) -> Option<Fraction> {
        let own = self.states.iter().zip(vector).filter(|(state, _)| function.symbols().has(**state));
        let terms: Option<Vec<_>> =
            own.map(|(&state, part)| Some(function.derivative(state, work)?.times(part))).collect();
        Fraction::sum(&terms?, work)
    }

    pub fn rate_of(&self, function: &Fraction, work: &Work) -> Option<Fraction> {
        self.along(function, &self.rates, work)
    }

    /// A function of the states, at coordinates that hold no state.
    pub fn at(&self, function: &Fraction, coordinates: &[Fraction], work: &Work) -> Option<Fraction> {
        function.substitute_all(
            &self.states.iter().copied().zip(coordinates.iter().cloned()).collect::<Vec<_>>(),
            work,
        )
    }

    pub fn condition_at(
        &self,
        condition: &Condition,
        coordinates: &[Fraction],
        work: &Work,
    ) -> Option<Condition> {
        self.states
            .iter()
            .zip(coordinates)
            .try_fold(condition.clone(), |all, (&state, value)| all.substitute(state, value, work))
    }

    /// A state's rate where some states are 0.
    pub fn rate_without(&self, place: usize, empty: &[usize], work: &Work) -> Option<Fraction> {
        self.rates[place].substitute_all(
            &empty.iter().map(|&k| (self.states[k], Fraction::default())).collect::<Vec<_>>(),
            work,
        )
    }

    /// Shows that a coordinate is positive, at a point where each one that is 0 has the rate 0.
    /// That is so at an equilibrium, and wherever an ordinary solution that is never negative has been before.
    pub(super) fn show_positive(
        &self,
        prover: &Prover,
        known: &Knowledge,
        point: Option<&[Fraction]>,
        place: usize,
        log: &mut Log,
    ) -> Option<Condition> {
        let placed =
            |value: Fraction| point.map_or(Some(value.clone()), |point| self.at(&value, point, prover.work));
        let mut touches = Vec::new();
        for k in 0..self.size() {
            let state = placed(self.state(k))?;
            let rate = self.rate_without(k, &[k], prover.work).and_then(placed);
            if let Some(rate) = rate.filter(|_| {
                prover.tentatively(|| prover.show_sign(known, &state, Signs::NON_NEGATIVE, log)).is_some()
            }) {
                touches.push(Condition::any([
                    prover.has(&state, Signs::POSITIVE)?,
                    Condition::sign(&rate, Signs::ZERO, prover.work)?,
                ]));
            }
        }
        let goal = prover.has(&placed(self.state(place))?, Signs::POSITIVE)?;
        prover.show(&known.with(touches), &goal, log).map(|()| goal)
    }
}
