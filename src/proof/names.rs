//! What to call symbols, and fractions written with those names.

use super::kernel::Signs;
use super::translate::{Meaning, Opaque};
use crate::algebra::Fraction;
use crate::formula::typeset::{self, Typesetter};
use crate::formula::{Formula, Text, is_name};
use crate::program::{Graph, Operation, Program};
use std::collections::BTreeSet;

/// A formula as LaTeX. Only text that parses is set, so nothing in it can act as markup.
pub fn latex(written: &str) -> Option<String> {
    let formula = Formula::parse(&Text::detached("", written)).ok()?;
    Some(Typesetter(&|_| false).latex(&formula.expr))
}

/// A name, or a whole formula, for each symbol, and then the other names that are taken.
#[derive(Clone, Debug)]
pub struct Names(pub Vec<String>);

impl Names {
    /// An opaque symbol is spelled out if that takes at most `longest` characters, and else gets a letter.
    pub fn new(graph: &Graph, meanings: &[Meaning], longest: usize) -> Self {
        Self::avoiding(graph, meanings, longest, Vec::new())
    }

    /// No letter that is given out means anything else in the claim's formulas.
    pub fn for_reader(program: &Program, meanings: &[Meaning]) -> Self {
        let labels = program.graph.ids().filter_map(|id| program.label(id));
        let words = labels.flat_map(|label| label.split(|c: char| !c.is_alphanumeric() && c != '_'));
        let taken: BTreeSet<&str> = words.filter(|word| is_name(word)).collect();
        Self::avoiding(&program.graph, meanings, 0, taken.into_iter().map(String::from).collect())
    }

    /// A letter that no name has with an index.
    pub fn unused_stem(&self) -> String {
        let is_indexed = |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit() || c == '_');
        let is_free =
            |stem: &String| !self.0.iter().any(|name| name.strip_prefix(stem).is_some_and(is_indexed));
        let stems = (1..).flat_map(|length| ('a'..='z').map(move |letter| letter.to_string().repeat(length)));
        stems.into_iter().find(is_free).unwrap_or_default()
    }

    fn avoiding(graph: &Graph, meanings: &[Meaning], longest: usize, taken: Vec<String>) -> Self {
        let own = |meaning: &Meaning| {
            if let Meaning::Variable(var) = meaning { graph.name(*var) } else { "" }.to_owned()
        };
        let mut names = Self(meanings.iter().map(own).collect());
        // A state that the claim does not vary has no symbol, but its name is taken all the same.
        names
            .0
            .extend(graph.ids().map(|id| graph.name(id)).filter(|name| !name.is_empty()).map(String::from));
        names.0.extend(taken);
        for (symbol, meaning) in meanings.iter().enumerate() {
            names.0[symbol] = match meaning {
                Meaning::Variable(_) => continue,
                Meaning::Named(name) => names.unused(&[name]),
                Meaning::Opaque(Opaque::Growth(_)) => names.unused(&["r", "rho"]),
                Meaning::Eigenvalue => names.unused(&["lambda", "z", "xi"]),
                Meaning::Opaque(opaque) => {
                    let spelled = names.spelled(opaque).filter(|text| text.len() <= longest);
                    spelled.unwrap_or_else(|| names.unused(&["y", "w"]))
                }
            };
        }
        names
    }

    /// One of the letters, or else the first with a number, that no symbol has.
    pub fn unused(&self, letters: &[&str]) -> String {
        let numbered = (1..).map(|k| format!("{}{k}", letters[0]));
        let is_free = |name: &String| self.0.iter().all(|known| typeset::name(known) != typeset::name(name));
        letters.iter().map(|&letter| letter.to_owned()).chain(numbered).find(is_free).unwrap_or_default()
    }

    pub fn text(&self, value: &Fraction) -> String {
        value.written(&self.0)
    }

    /// That the value has these signs, as a comparison with zero.
    pub fn signed(&self, value: &Fraction, signs: Signs) -> Option<String> {
        Some(format!("{} {} 0", self.text(value), signs.relation()?.symbol()))
    }

    /// As a formula that can stand as a factor, if there is one.
    pub fn spelled(&self, opaque: &Opaque) -> Option<String> {
        let operand = |value: &Fraction| {
            let text = self.text(value);
            if is_name(&text) { text } else { format!("({text})") }
        };
        match opaque {
            Opaque::Root(radicand, 2) => Some(format!("sqrt({})", self.text(radicand))),
            Opaque::Root(radicand, degree) => Some(format!("({}^(1/{degree}))", operand(radicand))),
            Opaque::Function(Operation::Pi, _) => Some("pi".into()),
            Opaque::Function(Operation::Pow, values) => {
                Some(format!("({}^{})", operand(&values[0]), operand(&values[1])))
            }
            Opaque::Function(operation, values) => {
                let arguments: Vec<String> = values.iter().map(|value| self.text(value)).collect();
                Some(format!("{}({})", format!("{operation:?}").to_lowercase(), arguments.join(", ")))
            }
            Opaque::Described(_) | Opaque::Growth(_) => None,
        }
    }
}
