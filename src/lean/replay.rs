//! Follows a derivation of the kernel, and writes each of its steps for the checker.

use super::branch::Branch;
use super::form::Form;
use super::script::Place;
use super::signs::division;
use crate::algebra::{Fraction, Poly, SYMBOLS, Symbol, Work};
use crate::proof::kernel::{Condition, Derivation, Facts, Signs, Step};
use crate::proof::translate::EIGENVALUE;

/// While a slack takes a symbol's place, this stands for the old one. No fact holds it otherwise.
const RETIRED: Symbol = EIGENVALUE;

fn form_of(condition: &Condition) -> Option<Form> {
    Form::of(condition, &|value, signs| Some(Form::Sign(value, signs)))
}

pub struct Replay<'w> {
    pub branch: Branch<'w>,
    /// Those of the kernel's facts that the checker holds as they stand.
    held: Vec<(Condition, Place)>,
    /// The next variable that the checker does not know.
    fresh: usize,
}

impl<'w> Replay<'w> {
    pub fn new(branch: Branch<'w>) -> Self {
        Self { branch, held: Vec::new(), fresh: SYMBOLS }
    }

    fn work(&self) -> &'w Work {
        self.branch.work
    }

    fn establish(&mut self, condition: &Condition) -> Option<Place> {
        if let Some((_, place)) = self.held.iter().find(|(own, _)| own == condition) {
            return Some(*place);
        }
        let place = self.branch.establish(&form_of(condition)?)?;
        self.held.push((condition.clone(), place));
        Some(place)
    }

    /// Shows all the kernel's facts, and goes on from those alone. `retiring` gives up its place to a new variable.
    fn restart(&mut self, facts: &Facts, retiring: Option<Symbol>) -> Option<()> {
        let signs =
            (0..SYMBOLS).map(|symbol| facts.sign_condition(symbol)).filter(|own| *own != Condition::TRUE);
        let conditions = signs.chain(facts.list.iter().map(|fact| fact.condition.clone()));
        let held: Vec<_> =
            conditions.map(|own| self.establish(&own).map(|place| (own, place))).collect::<Option<_>>()?;
        self.branch.forget();
        if let Some(symbol) = retiring {
            let numbers = &mut self.branch.numbering.0;
            numbers[RETIRED] = std::mem::replace(&mut numbers[symbol], self.fresh);
        }
        let work = self.work();
        let renamed = |value: Fraction, signs| match retiring {
            Some(symbol) => {
                Some(Form::Sign(value.substitute(symbol, &Fraction::symbol(RETIRED), work)?, signs))
            }
            None => Some(Form::Sign(value, signs)),
        };
        for (condition, place) in &held {
            self.branch.hold(&Form::of(condition, &renamed)?, *place)?;
        }
        self.held = held;
        self.held.retain(|(own, _)| retiring.is_none_or(|symbol| !own.symbols().has(symbol)));
        self.branch.search(0)
    }

    /// The old symbol is a quotient of two functions that are linear in the slack, so the slack is a quotient too.
    fn introduce_slack(&mut self, symbol: Symbol, value: &Fraction, signs: Signs) -> Option<()> {
        let work = self.work();
        let [above, below] = value.expanded(work)?;
        let equation = below.times(&Poly::symbol(RETIRED), work)?.plus(&above.scaled(&(-1).into()));
        let [offset, slope] = &equation.coefficients(symbol)[..] else { return None };
        let [top, bottom] = [&offset.scaled(&(-1).into()), slope].map(|own| self.branch.numbering.poly(own));
        let place = self.branch.step(format!(".define {} {top} {bottom}", self.fresh), 1);
        self.fresh += 1;
        let [whole, offset, slope] = [&equation, offset, slope].map(Fraction::from);
        self.branch.hold(&division(slope.clone(), whole.clone()), place)?;
        self.branch.search(0)?;
        let place = self.branch.establish(&Form::Sign(whole.clone(), Signs::ZERO))?;
        self.branch.identities = vec![vec![slope.times(&Fraction::symbol(symbol)), offset, whole.scaled(-1)]];
        self.branch.establish(&Form::Sign(Fraction::symbol(symbol), signs))?;
        self.branch.identities.clear();
        self.branch.search(0)?;
        self.branch.replace((RETIRED, 1), value, (equation, place))
    }

    fn solve(&mut self, facts: &Facts, fact: usize, symbol: Symbol) -> Option<()> {
        let substitution =
            facts.substitution(symbol, &facts.linear(fact, symbol, self.work())?, self.work())?;
        self.restart(facts, substitution.slack.map(|_| symbol))?;
        let condition = &facts.list[fact].condition;
        match substitution.slack {
            _ if self.branch.is_closed => Some(()),
            Some(signs) => self.introduce_slack(symbol, &substitution.value, signs),
            None => {
                let equation = ((**condition.as_single()?.0).clone(), self.establish(condition)?);
                self.branch.replace((symbol, 1), &substitution.value, equation)
            }
        }
    }

    /// Rules out each option in turn.
    fn cases(&mut self, options: &[Condition], branches: &[Facts], rest: &[Derivation]) -> Option<()> {
        for ((option, facts), next) in options.iter().zip(branches).zip(rest) {
            let form = form_of(option)?;
            let mut case = Self { branch: self.branch.fork(), held: self.held.clone(), fresh: self.fresh };
            case.branch.hold(&form, self.branch.depth)?;
            case.follow(facts, next)?;
            self.branch.cut(&form.negation(), case.branch.proof())?;
        }
        self.branch.refute()
    }

    fn discriminant(&mut self, facts: &Facts, fact: usize, symbol: Symbol) -> Option<()> {
        let work = self.work();
        let poly = facts.list[fact].condition.as_single()?.0;
        let [c, b, a] = &poly.coefficients(symbol).iter().map(Fraction::from).collect::<Vec<_>>()[..] else {
            return None;
        };
        let (x, whole) = (Fraction::symbol(symbol), Fraction::of_factor(poly));
        let square = a.times(&x).scaled(2).plus(b, work)?.pow(2)?;
        let discriminant = b.pow(2)?.minus(&a.times(c).scaled(4), work)?;
        self.branch.identities = vec![
            vec![a.times(&whole).scaled(4), discriminant, square.scaled(-1)],
            vec![a.times(&x.pow(2)?), b.times(&x), c.clone(), whole.scaled(-1)],
        ];
        self.establish(&facts.discriminant(fact, symbol, work)?)?;
        self.branch.identities.clear();
        Some(())
    }

    /// Closes the branch, in which the facts must follow by their signs from what is held.
    pub fn follow(&mut self, facts: &Facts, derivation: &Derivation) -> Option<()> {
        let work = self.work();
        self.branch.search(0)?;
        let (Derivation::By(step, rest), false) = (derivation, self.branch.is_closed) else {
            return self.branch.refute();
        };
        let branches = facts.apply(step, work)?;
        if !matches!(step, Step::Solve { .. }) {
            self.restart(facts, None)?;
        }
        match *step {
            _ if self.branch.is_closed => return Some(()),
            Step::Solve { fact, symbol } => self.solve(facts, fact, symbol)?,
            Step::Discriminant { fact, symbol } => self.discriminant(facts, fact, symbol)?,
            Step::Split(ref poly) => {
                let option = |sign| Condition::sign(&poly.into(), Signs::of(sign), work);
                return self.cases(&(-1..=1).map(option).collect::<Option<Vec<_>>>()?, &branches, rest);
            }
            Step::Cases { fact } => {
                let Condition::Any(options) = &facts.list[fact].condition else { return None };
                return self.cases(options, &branches, rest);
            }
            Step::Polya { fact, ref multiplier, power } => {
                let own = Fraction::of_factor(facts.list[fact].condition.as_single()?.0);
                let product = own.times(&Fraction::from(multiplier).pow(power as i64)?);
                let [expanded, _] = product.expanded(work)?;
                let whole = self.branch.product(&product)?;
                let reason = whole.meet(self.branch.by_terms(&expanded));
                return (reason.signs == Signs::NONE).then(|| self.branch.close(&reason));
            }
            Step::Sturm(_) => return None,
        }
        self.follow(branches.first()?, rest.first()?)
    }
}
