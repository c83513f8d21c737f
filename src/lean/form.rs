//! Formulas as they stand in a Lean statement, and as data for the checker.

use crate::algebra::{Fraction, Poly, Symbol, Symbols, Work};
use crate::numeric::Rational;
use crate::proof::kernel::{Condition, Signs};
use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
pub enum Join {
    Plus,
    Minus,
    Times,
}

#[derive(Clone, PartialEq)]
pub enum Term {
    Number(UBig),
    Variable(Symbol),
    Negative(Rc<Term>),
    Joined(Join, Rc<Term>, Rc<Term>),
    Power(Rc<Term>, u32),
    /// The checker knows no division, so it takes each quotient as a variable of its own.
    Quotient(Symbol, Rc<Term>, Rc<Term>),
}

#[derive(Clone)]
pub enum Form {
    /// The left side less the right has one of the signs.
    Compare(Signs, Term, Term),
    /// A polynomial has. This is never part of a statement.
    Sign(Fraction, Signs),
    And(Rc<Form>, Rc<Form>),
    Or(Rc<Form>, Rc<Form>),
    Not(Rc<Form>),
}

/// The checker's number for each symbol.
#[derive(Clone)]
pub struct Numbering(pub Vec<usize>);

fn integer(value: &IBig) -> String {
    if *value < IBig::ZERO { format!("({value})") } else { value.to_string() }
}

impl Numbering {
    pub fn poly(&self, poly: &Poly) -> String {
        if let Some(symbol) = poly.as_symbol() {
            return format!("(.var {})", self.0[symbol]);
        }
        let term = |(monomial, value): &(_, IBig)| {
            let monomial: &[u8; crate::algebra::SYMBOLS] = monomial;
            let powers = monomial.iter().zip(&self.0).filter(|(power, _)| **power > 0);
            let powers: Vec<String> = powers.map(|(power, number)| format!("({number},{power})")).collect();
            format!("({value},[{}])", powers.join(","))
        };
        format!("(poly [{}])", poly.terms().iter().map(term).collect::<Vec<_>>().join(","))
    }

    /// Of a fraction with nothing below the line.
    pub fn product(&self, value: &Fraction) -> String {
        let factors = value.factors.iter().map(|(factor, &power)| match power {
            1 => self.poly(factor),
            _ => format!("(.pow {} {power})", self.poly(factor)),
        });
        let constant = (!value.constant.is_one() || value.factors.is_empty())
            .then(|| format!("(.num {})", integer(value.constant.numerator())));
        constant
            .into_iter()
            .chain(factors)
            .reduce(|all, own| format!("(.mul {all} {own})"))
            .unwrap_or_default()
    }
}

/// The checker's name for a set of signs, and the relation that Lean writes for it.
fn relation(signs: Signs) -> (&'static str, &'static str) {
    match signs {
        Signs::NEGATIVE => (".lt", "<"),
        Signs::ZERO => (".eq", "="),
        Signs::NON_POSITIVE => (".le", "≤"),
        Signs::POSITIVE => (".gt", ">"),
        Signs::NON_ZERO => (".ne", "≠"),
        Signs::NON_NEGATIVE => (".ge", "≥"),
        Signs::ANY => (".always", "True"),
        _ => (".never", "False"),
    }
}

impl Term {
    pub const ZERO: Self = Self::Number(UBig::ZERO);

    pub fn joined(self, join: Join, other: Self) -> Self {
        Self::Joined(join, self.into(), other.into())
    }

    pub fn power(self, exponent: u32) -> Self {
        if exponent == 1 { self } else { Self::Power(self.into(), exponent) }
    }

    pub fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        factors.into_iter().reduce(|all, own| all.joined(Join::Times, own)).unwrap_or(Self::Number(UBig::ONE))
    }

    /// With its positive terms first.
    pub fn of_poly(poly: &Poly) -> Self {
        let mut terms: Vec<_> = poly.terms().iter().collect();
        terms.sort_by_key(|(_, value)| *value < IBig::ZERO);
        let add = |sum: Option<Self>, (monomial, value): &(crate::algebra::Monomial, IBig)| {
            let size = Some(value.unsigned_abs()).filter(|size| !size.is_one()).map(Self::Number);
            let powers = monomial.iter().enumerate().filter(|(_, power)| **power > 0);
            let powers = powers.map(|(symbol, &power)| Self::Variable(symbol).power(power.into()));
            let term = Self::product(size.into_iter().chain(powers));
            Some(match (sum, *value < IBig::ZERO) {
                (None, false) => term,
                (None, true) => Self::Negative(term.into()),
                (Some(sum), is_loss) => sum.joined(if is_loss { Join::Minus } else { Join::Plus }, term),
            })
        };
        terms.into_iter().fold(None, add).unwrap_or(Self::ZERO)
    }

    /// As a polynomial in its variables and its quotients.
    pub fn value(&self, work: &Work) -> Option<Fraction> {
        match self {
            Self::Number(value) => Some(Fraction::number(Rational::from(value.clone()))),
            Self::Variable(symbol) | Self::Quotient(symbol, ..) => Some(Fraction::symbol(*symbol)),
            Self::Negative(inner) => Some(inner.value(work)?.scaled(-1)),
            Self::Joined(Join::Plus, left, right) => left.value(work)?.plus(&right.value(work)?, work),
            Self::Joined(Join::Minus, left, right) => left.value(work)?.minus(&right.value(work)?, work),
            Self::Joined(Join::Times, left, right) => Some(left.value(work)?.times(&right.value(work)?)),
            Self::Power(base, exponent) => base.value(work)?.pow((*exponent).into()),
        }
    }

    /// Those that a statement must declare.
    pub fn variables(&self) -> Symbols {
        match self {
            Self::Number(_) => Symbols::default(),
            Self::Variable(symbol) => Symbols::only(*symbol),
            Self::Negative(inner) | Self::Power(inner, _) => inner.variables(),
            Self::Joined(_, left, right) | Self::Quotient(_, left, right) => {
                left.variables().with(right.variables())
            }
        }
    }

    fn precedence(&self) -> u8 {
        match self {
            Self::Joined(Join::Plus | Join::Minus, ..) => 0,
            Self::Joined(..) | Self::Quotient(..) => 1,
            Self::Negative(_) => 2,
            Self::Power(..) => 3,
            Self::Number(_) | Self::Variable(_) => 4,
        }
    }

    pub fn stated(&self, names: &[String]) -> String {
        let inner = |term: &Self, least: u8| match term.precedence() < least {
            true => format!("({})", term.stated(names)),
            false => term.stated(names),
        };
        let own = self.precedence();
        let binary = |left, sign, right| format!("{} {sign} {}", inner(left, own), inner(right, own + 1));
        match self {
            Self::Number(value) => value.to_string(),
            Self::Variable(symbol) => names[*symbol].clone(),
            Self::Negative(term) => format!("-{}", inner(term, own + 1)),
            Self::Joined(Join::Plus, left, right) => binary(left, '+', right),
            Self::Joined(Join::Minus, left, right) => binary(left, '-', right),
            Self::Joined(Join::Times, left, right) => binary(left, '*', right),
            Self::Quotient(_, left, right) => binary(left, '/', right),
            Self::Power(base, exponent) => format!("{} ^ {exponent}", inner(base, own + 1)),
        }
    }

    pub fn reflected(&self) -> String {
        match self {
            Self::Number(value) => format!("(.num {value})"),
            Self::Variable(symbol) | Self::Quotient(symbol, ..) => format!("(.var {symbol})"),
            Self::Negative(term) => format!("(.neg {})", term.reflected()),
            Self::Joined(join, left, right) => {
                format!(
                    "(.{} {} {})",
                    ["add", "sub", "mul"][*join as usize],
                    left.reflected(),
                    right.reflected()
                )
            }
            Self::Power(base, exponent) => format!("(.pow {} {exponent})", base.reflected()),
        }
    }
}

impl Form {
    pub fn and(self, other: Self) -> Self {
        Self::And(self.into(), other.into())
    }

    pub fn or(self, other: Self) -> Self {
        Self::Or(self.into(), other.into())
    }

    /// Nested to the right, as Lean reads a chain.
    pub fn chain(is_all: bool, members: impl DoubleEndedIterator<Item = Self>) -> Self {
        let join = |rest: Self, own: Self| if is_all { own.and(rest) } else { own.or(rest) };
        let empty = Self::Compare(if is_all { Signs::ANY } else { Signs::NONE }, Term::ZERO, Term::ZERO);
        members.rev().reduce(join).unwrap_or(empty)
    }

    /// `sign` makes the form that says a product has some signs.
    pub fn of(condition: &Condition, sign: &impl Fn(Fraction, Signs) -> Option<Self>) -> Option<Self> {
        match condition {
            Condition::Sign(factors, signs) => sign(
                factors.iter().fold(Fraction::number(1), |all, own| all.times(&Fraction::of_factor(own))),
                *signs,
            ),
            Condition::All(members) | Condition::Any(members) => {
                let members: Vec<Self> =
                    members.iter().map(|own| Self::of(own, sign)).collect::<Option<_>>()?;
                Some(Self::chain(matches!(condition, Condition::All(_)), members.into_iter()))
            }
        }
    }

    /// The same as the checker's.
    pub fn negation(&self) -> Self {
        match self {
            Self::Compare(signs, left, right) => {
                Self::Compare(signs.complement(), left.clone(), right.clone())
            }
            Self::Sign(value, signs) => Self::Sign(value.clone(), signs.complement()),
            Self::And(left, right) => left.negation().or(right.negation()),
            Self::Or(left, right) => left.negation().and(right.negation()),
            Self::Not(inner) => (**inner).clone(),
        }
    }

    pub fn variables(&self) -> Symbols {
        match self {
            Self::Compare(_, left, right) => left.variables().with(right.variables()),
            Self::Sign(value, _) => value.symbols(),
            Self::And(left, right) | Self::Or(left, right) => left.variables().with(right.variables()),
            Self::Not(inner) => inner.variables(),
        }
    }

    pub fn stated(&self, names: &[String]) -> String {
        let inner = |form: &Self| match form {
            Self::And(..) | Self::Or(..) => format!("({})", form.stated(names)),
            _ => form.stated(names),
        };
        match self {
            Self::Compare(signs @ (Signs::ANY | Signs::NONE), ..) => relation(*signs).1.into(),
            // With no variable in it, Lean would take a comparison to be of whole numbers.
            Self::Compare(signs, left, right) if self.variables().count() == 0 => {
                format!("({} : 𝕂) {} {}", left.stated(names), relation(*signs).1, right.stated(names))
            }
            Self::Compare(signs, left, right) => {
                format!("{} {} {}", left.stated(names), relation(*signs).1, right.stated(names))
            }
            Self::Sign(value, signs) => format!("{} {} 0", value.written(names), relation(*signs).1),
            Self::And(left, right) if matches!(**right, Self::And(..)) => {
                format!("{} ∧ {}", inner(left), right.stated(names))
            }
            Self::Or(left, right) if matches!(**right, Self::Or(..)) => {
                format!("{} ∨ {}", inner(left), right.stated(names))
            }
            Self::And(left, right) => format!("{} ∧ {}", inner(left), inner(right)),
            Self::Or(left, right) => format!("{} ∨ {}", inner(left), inner(right)),
            Self::Not(form) => format!("¬({})", form.stated(names)),
        }
    }

    pub fn reflected(&self, numbering: &Numbering) -> String {
        match self {
            Self::Compare(signs, left, right) => {
                format!("(.cmp {} {} {})", relation(*signs).0, left.reflected(), right.reflected())
            }
            Self::Sign(value, signs) => {
                format!("(.sign {} {})", relation(*signs).0, numbering.product(value))
            }
            Self::And(left, right) => {
                format!("(.and {} {})", left.reflected(numbering), right.reflected(numbering))
            }
            Self::Or(left, right) => {
                format!("(.or {} {})", left.reflected(numbering), right.reflected(numbering))
            }
            Self::Not(inner) => format!("(.not {})", inner.reflected(numbering)),
        }
    }
}
