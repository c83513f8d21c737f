//! The text of a Lean file: its header, the checker, the certificates, and last the statements.

use super::branch::Branch;
use super::form::{Form, Numbering, Term};
use super::replay::Replay;
use super::signs::division;
use crate::algebra::{Fraction, SYMBOLS, Symbol, Symbols, Work};
use crate::proof::kernel::{Derivation, Facts};

const CHECKER: &str = include_str!("checker.lean");

/// Lowercase names that are no words of Lean's.
const GREEK: &str = "alpha beta gamma delta epsilon eps zeta eta theta iota kappa lambda mu nu xi rho sigma tau phi chi psi omega";

/// A hypothesis or a conclusion, with how the claim writes it.
#[derive(Clone)]
pub struct Clause {
    pub form: Form,
    pub written: Option<String>,
}

pub struct Statement {
    /// Beyond those that all statements of its section share.
    pub hypotheses: Vec<Clause>,
    pub conclusion: Vec<Clause>,
    pub quotients: Vec<Term>,
}

pub struct Certificate {
    steps: String,
    /// For each hypothesis and then each quotient, whether the steps use it.
    is_used: Vec<bool>,
}

impl Certificate {
    fn used<T>(&self, all: impl Iterator<Item = T>) -> Vec<T> {
        all.zip(&self.is_used).filter_map(|(own, is_used)| is_used.then_some(own)).collect()
    }
}

/// Statements in the same variables, under the same ranges.
pub struct Section {
    pub heading: &'static str,
    pub names: Vec<String>,
    /// What those variables stand for that the chapter does not name.
    pub meanings: Vec<(Symbol, String)>,
    pub roots: Vec<(Symbol, usize)>,
    pub hypotheses: Vec<Clause>,
    /// Each with its proof for the checker.
    pub theorems: Vec<(Statement, Certificate)>,
}

fn comment(text: &str) -> String {
    text.split(char::is_control).collect::<Vec<_>>().join(" ")
}

/// Distinct names that Lean reads as variables.
pub fn identifiers(names: &[String]) -> Vec<String> {
    let mut found: Vec<String> = Vec::new();
    for name in names {
        let mut own = name.replace(['«', '»'], "_");
        let is_word =
            own.len() > 1 && own.chars().all(|c| c.is_ascii_lowercase() || c == '_') && !own.contains('_');
        let is_plain = own.starts_with(|c: char| c.is_ascii_alphabetic())
            && own.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            && !["Type", "Prop", "Sort", "set_option", "by_cases"].contains(&own.as_str())
            && (!is_word || GREEK.split(' ').any(|letter| letter == own));
        let written = |own: &str| if is_plain { own.to_owned() } else { format!("«{own}»") };
        while found.contains(&written(&own))
            || ["Checker", "Certificate", "True", "False", "𝕂"].contains(&own.as_str())
        {
            own.push('\'');
        }
        found.push(written(&own));
    }
    found
}

impl Statement {
    /// Its own hypotheses, and its conclusion.
    pub fn wording(&self, names: &[String]) -> (Vec<String>, String) {
        (self.hypotheses.iter().map(|own| own.form.stated(names)).collect(), self.goal().stated(names))
    }

    fn goal(&self) -> Form {
        Form::chain(true, self.conclusion.iter().map(|clause| clause.form.clone()))
    }

    fn divisions(&self) -> impl Iterator<Item = (Symbol, &Term, &Term)> {
        self.quotients.iter().filter_map(|own| match own {
            Term::Quotient(symbol, above, below) => Some((*symbol, &**above, &**below)),
            _ => None,
        })
    }
}

impl Section {
    fn all_hypotheses<'s>(&'s self, statement: &'s Statement) -> impl Iterator<Item = &'s Clause> {
        self.hypotheses.iter().chain(&statement.hypotheses)
    }

    /// The checker's proof. The derivation refutes facts that follow from the statement's denial by their signs.
    /// The statement loses those of its own hypotheses that are not needed.
    pub fn prove(
        &self,
        statement: &mut Statement,
        facts: &Facts,
        derivation: &Derivation,
        work: &Work,
    ) -> Option<Certificate> {
        let mut forms = vec![statement.goal().negation()];
        forms.extend(self.all_hypotheses(statement).map(|clause| clause.form.clone()));
        for (symbol, above, below) in statement.divisions() {
            let below = below.value(work)?;
            let equation = Fraction::symbol(symbol).times(&below).minus(&above.value(work)?, work)?;
            forms.push(division(below, equation));
        }
        let mut branch = Branch::new(work, forms.len());
        branch.quotients = statement.divisions().map(|(symbol, ..)| symbol).collect();
        branch.roots = self.roots.clone();
        let places = (0..forms.len()).rev();
        forms.iter().zip(places).try_for_each(|(form, place)| branch.hold(form, place))?;
        let mut replay = Replay::new(branch);
        replay.follow(facts, derivation)?;
        let (mut script, goal) = (replay.branch.proof(), forms.len() - 1);
        let mut needed = script.prune();
        needed.insert(goal);
        let mut is_used: Vec<bool> = (0..goal).rev().map(|place| needed.contains(&place)).collect();
        let own = self.hypotheses.len()..self.hypotheses.len() + statement.hypotheses.len();
        let mut keeps = is_used[own.clone()].iter();
        statement.hypotheses.retain(|_| keeps.next() == Some(&true));
        is_used.splice(own, statement.hypotheses.iter().map(|_| true));
        Some(Certificate { steps: script.written(needed.into_iter().collect())?, is_used })
    }

    fn certificate(&self, number: usize, statement: &Statement, proof: &Certificate) -> String {
        let numbering = Numbering((0..SYMBOLS).collect());
        let hypotheses = self.all_hypotheses(statement).map(|clause| clause.form.reflected(&numbering));
        let divisions = statement.divisions().map(|(symbol, above, below)| {
            format!("quotient {symbol} {} {}", above.reflected(), below.reflected())
        });
        format!(
            "noncomputable def facts{number} : List Form := [{}]\nnoncomputable def goal{number} : Form := {}\nnoncomputable def proof{number} : Proof := {}\n\n",
            proof.used(hypotheses.chain(divisions)).join(",\n  "),
            statement.goal().reflected(&numbering),
            proof.steps,
        )
    }

    fn line(&self, indent: &str, text: String, clause: &Clause) -> String {
        let written = clause
            .written
            .as_deref()
            .map(comment)
            .filter(|own| !text.replace(' ', "").contains(&own.replace(' ', "")));
        format!("{indent}{text}{}\n", written.map_or(String::new(), |own| format!("  -- {own}")))
    }

    fn binders<'c>(&self, clauses: &'c [Clause], first: usize) -> String {
        let binder = |(k, clause): (usize, &'c Clause)| {
            self.line("    ", format!("(given'{} : {})", first + k, clause.form.stated(&self.names)), clause)
        };
        clauses.iter().enumerate().map(binder).collect::<String>()
    }

    fn theorem(&self, number: usize, statement: &Statement, proof: &Certificate) -> String {
        let clauses = self.all_hypotheses(statement).chain(&statement.conclusion);
        let used = clauses.fold(Symbols::default(), |all, clause| all.with(clause.form.variables()));
        let value = |symbol: Symbol| match statement.divisions().position(|(own, ..)| own == symbol) {
            Some(at) => statement.quotients[at].stated(&self.names),
            None if used.has(symbol) => self.names[symbol].clone(),
            None => "0".into(),
        };
        let count = used
            .iter()
            .chain(statement.divisions().map(|(symbol, ..)| symbol))
            .max()
            .map_or(0, |last| last + 1);
        let given = (1..=self.all_hypotheses(statement).count()).map(|k| format!("given'{k}"));
        let divisions = statement.divisions().map(|(_, above, below)| {
            format!("Checker.divide ({} : 𝕂) ({})", above.stated(&self.names), below.stated(&self.names))
        });
        let last = statement.conclusion.len().saturating_sub(1);
        let part = |(k, clause): (usize, &Clause)| {
            let text = clause.form.stated(&self.names);
            let is_compound = last > 0 && matches!(clause.form, Form::And(..) | Form::Or(..));
            let text = if is_compound { format!("({text})") } else { text };
            self.line("      ", if k < last { text + " ∧" } else { text }, clause)
        };
        let reasons = proof.used(given.chain(divisions));
        format!(
            "theorem statement{number}\n{}    : (\n{}    ) :=\n  Checker.conclude (Checker.valuesFrom (K := 𝕂) 0 [{}])\n    Certificate.facts{number} Certificate.goal{number} Certificate.proof{number} (by decide +kernel)\n    {}\n\n",
            self.binders(&statement.hypotheses, self.hypotheses.len() + 1),
            statement.conclusion.iter().enumerate().map(part).collect::<String>(),
            (0..count).map(value).collect::<Vec<_>>().join(", "),
            if reasons.is_empty() {
                "True.intro".into()
            } else {
                format!("⟨{}, True.intro⟩", reasons.join(", "))
            },
        )
    }

    fn statements(&self, first: usize) -> String {
        let own = self.theorems.iter().flat_map(|(own, _)| own.hypotheses.iter().chain(&own.conclusion));
        let used = self
            .hypotheses
            .iter()
            .chain(own)
            .fold(Symbols::default(), |all, own| all.with(own.form.variables()));
        let mut text = format!("/-! ## {} -/\n\nsection\n", self.heading);
        for (symbol, meaning) in self.meanings.iter().filter(|(symbol, _)| used.has(*symbol)) {
            text += &format!("-- {} stands for {}.\n", self.names[*symbol], comment(meaning));
        }
        text += "variable {𝕂 : Type} [Field 𝕂] [LE 𝕂] [LT 𝕂] [LawfulOrderLT 𝕂] [IsLinearOrder 𝕂] [OrderedRing 𝕂]\n";
        let names: Vec<&str> = used.iter().map(|symbol| self.names[symbol].as_str()).collect();
        text.extend((!names.is_empty()).then(|| format!("    ({} : 𝕂)\n", names.join(" "))));
        text += &self.binders(&self.hypotheses, 1);
        let given: String = (1..=self.hypotheses.len()).map(|k| format!(" given'{k}")).collect();
        text += &format!("include 𝕂{given}\n\n");
        text.extend(
            self.theorems
                .iter()
                .zip(first..)
                .map(|((statement, proof), number)| self.theorem(number, statement, proof)),
        );
        text + "end\n\n"
    }
}

pub fn text(header: &[String], sections: &[Section]) -> String {
    let header: String =
        header.iter().map(|line| format!("-- {}", comment(line)).trim_end().to_owned() + "\n").collect();
    let (mut certificates, mut statements, mut number) = (String::new(), String::new(), 1);
    for section in sections.iter().filter(|section| !section.theorems.is_empty()) {
        statements += &section.statements(number);
        for (statement, proof) in &section.theorems {
            certificates += &section.certificate(number, statement, proof);
            number += 1;
        }
    }
    format!(
        "{header}\n{CHECKER}\n/-! ## Certificates -/\n\nnamespace Certificate\nopen Checker\n\n{certificates}end Certificate\n\n{}\n",
        statements.trim_end()
    )
}
