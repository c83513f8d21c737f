//! A claim's formulas as a Lean statement: as they are written, wherever they are rational.

use super::form::{Form, Join, Term};
use crate::algebra::{Fraction, SYMBOLS, Symbol};
use crate::formula::Relation;
use crate::numeric::rational;
use crate::program::{Graph, Id, Op, Operation};
use crate::proof::kernel::{Condition, Signs};
use crate::proof::translate::{Remark, Translator};
use dashu_base::UnsignedAbs;

/// A formula with its shared parts written out may be far longer than its graph.
const MOST_PARTS: usize = 20_000;

/// The checker multiplies every power out.
const HIGHEST_POWER: i64 = 64;

/// The distinct quotients of a statement, inner ones first.
#[derive(Clone)]
pub struct Quotients {
    /// The first symbol that the claim does not use.
    first: Symbol,
    pub all: Vec<Term>,
}

impl Quotients {
    pub fn starting_at(first: Symbol) -> Self {
        Self { first, all: Vec::new() }
    }

    fn of(&mut self, above: Term, below: Term) -> Option<Term> {
        let is_same =
            |known: &&Term| matches!(known, Term::Quotient(_, a, b) if **a == above && **b == below);
        self.all.iter().find(is_same).cloned().or_else(|| {
            let symbol = Some(self.first + self.all.len()).filter(|&symbol| symbol < SYMBOLS)?;
            self.all.push(Term::Quotient(symbol, above.into(), below.into()));
            self.all.last().cloned()
        })
    }

    pub fn term(&mut self, value: &Fraction) -> Option<Term> {
        let side = |constant: dashu_int::UBig, sign: i64| {
            let own = value.factors.iter().rev().filter(|(_, power)| power.signum() == sign);
            let powers = own.map(|(factor, power)| Term::of_poly(factor).power(power.unsigned_abs() as u32));
            Term::product((!constant.is_one()).then_some(Term::Number(constant)).into_iter().chain(powers))
        };
        let above = side(value.constant.numerator().unsigned_abs(), 1);
        let above = if rational::sign(&value.constant) < 0 { Term::Negative(above.into()) } else { above };
        match side(value.constant.denominator().clone(), -1) {
            Term::Number(one) if one.is_one() => Some(above),
            below => self.of(above, below),
        }
    }
}

pub fn stated(condition: &Condition) -> Option<Form> {
    let sign = |value: Fraction, signs| {
        Some(Form::Compare(signs, Quotients::starting_at(SYMBOLS).term(&value)?, Term::ZERO))
    };
    Form::of(condition, &sign)
}

pub struct Reader<'r, 'a> {
    pub graph: &'a Graph,
    pub translator: &'r mut Translator<'a>,
    pub quotients: Quotients,
    /// Whether arithmetic on constants is done beforehand, which saves quotients.
    pub folds: bool,
    pub parts: usize,
}

impl Reader<'_, '_> {
    fn term(&mut self, id: Id) -> Option<Term> {
        self.parts += 1;
        (self.parts < MOST_PARTS).then_some(())?;
        let node = &self.graph[id];
        let exponent = || self.graph.exact(node.args[1]).and_then(rational::whole);
        let join = match node.op {
            _ if self.folds && node.exact.is_some() => return self.translated(id),
            Op::Apply(Operation::Add) => Join::Plus,
            Op::Apply(Operation::Sub) => Join::Minus,
            Op::Apply(Operation::Mul) => Join::Times,
            Op::Apply(Operation::Neg) => return Some(Term::Negative(self.term(node.args[0])?.into())),
            Op::Apply(Operation::Requires) => return self.term(node.args[1]),
            Op::Apply(Operation::Div) => {
                let [above, below] = [self.term(node.args[0])?, self.term(node.args[1])?];
                return self.quotients.of(above, below);
            }
            Op::Apply(Operation::Pow) if let Some(exponent) = exponent() => {
                (exponent.abs() <= HIGHEST_POWER).then_some(())?;
                let power = self.term(node.args[0])?.power(exponent.unsigned_abs().try_into().ok()?);
                return if exponent < 0 { self.quotients.of(Term::product([]), power) } else { Some(power) };
            }
            _ => return self.translated(id),
        };
        Some(self.term(node.args[0])?.joined(join, self.term(node.args[1])?))
    }

    fn translated(&mut self, id: Id) -> Option<Term> {
        let number = self.translator.number(id).filter(|number| number.defined != Condition::FALSE)?;
        self.quotients.term(&number.value)
    }

    fn comparison(&mut self, id: Id, relation: Relation) -> Option<Form> {
        let args = &self.graph[id].args;
        let [left, right] = [self.term(args[0])?, self.term(args[1])?];
        let signs = Signs::admitted(relation);
        let is_slack = |slack: &&Id| {
            self.graph.exact(**slack).map_or(self.graph[id].free.is_empty(), |own| !own.is_zero())
        };
        let Some(&slack) = args.get(2).filter(is_slack) else {
            return Some(Form::Compare(signs, left, right));
        };
        signs.meets(Signs::ZERO).then_some(())?;
        let slack = self.translated(slack)?;
        let within = |a: &Term, b: &Term| {
            Form::Compare(Signs::NON_POSITIVE, a.clone().joined(Join::Minus, b.clone()), slack.clone())
        };
        let sides = [(Signs::POSITIVE, within(&left, &right)), (Signs::NEGATIVE, within(&right, &left))];
        Some(Form::chain(
            true,
            sides.into_iter().filter(|(side, _)| !signs.meets(*side)).map(|(_, form)| form),
        ))
    }

    /// What a classical theorem makes of a condition: enough for it where it `is_claimed`, and else what follows from it.
    fn by_theorem(&mut self, id: Id, is_claimed: bool) -> Option<Form> {
        let truth = self.translator.unsimplified_truth(id)?;
        stated(&if is_claimed { truth.holds } else { truth.fails.negation() })
    }

    pub fn form(&mut self, id: Id, is_claimed: bool) -> Option<Form> {
        let node = &self.graph[id];
        let is_of_sides = |remark: &Remark| matches!(remark, Remark::Comparison { node, .. } if *node == id);
        match node.op {
            Op::Apply(operation @ (Operation::And | Operation::Or)) => {
                let members =
                    self.graph.split(operation, id).into_iter().map(|own| self.form(own, is_claimed));
                Some(Form::chain(
                    operation == Operation::And,
                    members.collect::<Option<Vec<_>>>()?.into_iter(),
                ))
            }
            Op::Apply(Operation::Not) => Some(Form::Not(self.form(node.args[0], !is_claimed)?.into())),
            Op::Apply(Operation::Compare(relation) | Operation::Within(relation))
                if self.translator.remarks.iter().any(is_of_sides) =>
            {
                self.comparison(id, relation)
            }
            _ => self.by_theorem(id, is_claimed),
        }
    }
}
