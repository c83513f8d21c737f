//! The second half of an argument: the substitutions, and the signs that can then be read off.

use super::{Exhibit, in_words, listed, maths, written};
use crate::algebra::{Fraction, Symbol, Work};
use crate::proof::kernel::{Condition, Derivation, Facts, Signs, Step};
use crate::proof::names::Names;

const MOST_STEPS: usize = 6;
const MOST_CASES: usize = 4;

#[derive(Clone)]
pub struct Scene {
    /// What the derivation refutes.
    pub denial: Facts,
    /// The same without the denied conclusion, from which the exhibits' signs are read.
    pub assumptions: Facts,
    pub names: Names,
    pub exhibits: Vec<Exhibit>,
}

/// The number of branches that end, and the methods used on the way.
fn survey(derivation: &Derivation, methods: &mut Vec<String>) -> usize {
    let Derivation::By(step, rest) = derivation else { return 1 };
    let method = match step {
        Step::Solve { .. } => "substitution",
        Step::Split(_) | Step::Cases { .. } => "the signs of coefficients",
        Step::Polya { .. } => "Pólya's multipliers",
        Step::Discriminant { .. } => "discriminants",
        Step::Sturm(_) => "Sturm's theorem",
    };
    if !methods.iter().any(|known| known == method) {
        methods.push(method.into());
    }
    rest.iter().map(|next| survey(next, methods)).sum::<usize>().max(1)
}

/// Whether the last step's own sentence states the contradiction.
fn ends_itself(derivation: &Derivation) -> bool {
    match derivation {
        Derivation::Evident => false,
        Derivation::By(step, rest) => match rest.first() {
            Some(next @ Derivation::By(..)) => ends_itself(next),
            _ => !matches!(step, Step::Solve { .. }),
        },
    }
}

fn summary(derivations: &[Derivation]) -> String {
    let mut methods = Vec::new();
    let cases: usize = derivations.iter().map(|derivation| survey(derivation, &mut methods)).sum();
    let methods = if methods.is_empty() { "the signs of coefficients".into() } else { listed(&methods, 5) };
    match cases {
        1 => format!("What remains is ruled out by {methods}."),
        _ => format!("The {cases} cases that remain are ruled out by {methods}."),
    }
}

impl Scene {
    fn shown(&self, condition: &Condition, otherwise: &str) -> String {
        written(&self.names, condition).and_then(|text| maths(&text)).unwrap_or(otherwise.into())
    }

    fn fact(&self, fact: usize) -> String {
        let fact = &self.denial.list[fact];
        self.shown(&fact.condition, if fact.is_goal { "the denied conclusion" } else { "a hypothesis" })
    }

    fn substitute(&mut self, fact: usize, symbol: Symbol, work: &Work) -> Option<String> {
        let linear = self.denial.linear(fact, symbol, work)?;
        let substitution = self.denial.substitution(symbol, &linear, work)?;
        let old = self.names.0[symbol].clone();
        let bound =
            maths(&format!("{old} {} {}", linear.side.relation()?.symbol(), self.names.text(&linear.bound)));
        let reason = bound.map_or(format!("One condition is linear in {}", maths(&old)?), |bound| {
            format!("We have {bound}")
        });
        let mut next = Facts { signs: self.assumptions.signs, ..Facts::default() };
        next.signs[symbol] = substitution.slack.unwrap_or(Signs::ANY);
        for known in &self.assumptions.list {
            next =
                next.assuming(known.condition.substitute(symbol, &substitution.value, work)?, false, work)?;
        }
        self.assumptions = next;
        for exhibit in &mut self.exhibits {
            exhibit.value = exhibit.value.substitute(symbol, &substitution.value, work)?;
        }
        let Some(signs) = substitution.slack else { return Some(format!("{reason}; substitute for it.")) };
        let slack = self.names.unused(&["s", "u", "r"]);
        self.names.0.push(old.clone());
        self.names.0[symbol] = slack.clone();
        let range = maths(&format!("{slack} {} 0", signs.relation()?.symbol()))?;
        Some(match maths(&format!("{old} == {}", self.names.text(&substitution.value))) {
            Some(equation) => format!("{reason}, so write {equation} with {range}."),
            None => format!("{reason}; solve it with a slack {range}."),
        })
    }

    /// The exhibits whose signs can be read off. They are then no longer exhibits.
    fn read_signs(&mut self, work: &Work) -> Option<String> {
        let (mut read, mut open) = (Vec::new(), Vec::new());
        for exhibit in std::mem::take(&mut self.exhibits) {
            let value = exhibit.value.factored(work)?;
            let signs = self.assumptions.of_fraction(&value);
            let (Some(relation), true) = (signs.relation(), signs.is_one_sided()) else {
                open.push(exhibit);
                continue;
            };
            let (text, name) = (self.names.text(&value), exhibit.name.as_deref());
            let chain = name
                .filter(|name| name.replace(' ', "") != text.replace(' ', ""))
                .map_or(text.clone(), |name| format!("{name} == {text}"));
            let chain = if value.is_zero() { chain } else { format!("{chain} {} 0", relation.symbol()) };
            let item = maths(&chain)
                .or_else(|| {
                    self.names.signed(&value, signs).filter(|_| name.is_none()).and_then(|text| maths(&text))
                })
                .unwrap_or_else(|| {
                    let name = name.and_then(maths).unwrap_or(exhibit.role.into());
                    format!("{name} is {} (too long to show, with {} terms)", in_words(signs), value.size())
                });
            if !read.contains(&item) {
                read.push(item);
            }
        }
        self.exhibits = open;
        (!read.is_empty())
            .then(|| format!("The signs can be read off, factor by factor: {}.", listed(&read, 8)))
    }

    /// The sentence for a step that has at most one branch.
    fn sentence(&mut self, step: &Step, work: &Work) -> Option<String> {
        Some(match *step {
            Step::Solve { fact, symbol } => self.substitute(fact, symbol, work)?,
            Step::Polya { fact, ref multiplier, power } => {
                let multiplier = maths(&self.names.text(&Fraction::from(multiplier).pow(power as i64)?))
                    .unwrap_or("a positive polynomial".into());
                format!(
                    "But {} is impossible: times {multiplier}, all its terms have the other sign (Pólya).",
                    self.fact(fact)
                )
            }
            Step::Discriminant { fact, symbol } => {
                let needs = self
                    .denial
                    .discriminant(fact, symbol, work)
                    .and_then(|needs| self.denial.simplify(&needs, work))?;
                let is_last = self.denial.apply(step, work)?.iter().all(|next| next.absurd);
                let outcome = match is_last {
                    true => "its discriminant rules that out".into(),
                    false => format!(
                        "by its discriminant that needs {}",
                        self.shown(&needs, "a further condition")
                    ),
                };
                format!(
                    "In {} the polynomial is a quadratic in {}, and {outcome}.",
                    self.fact(fact),
                    maths(&self.names.0[symbol])?
                )
            }
            Step::Sturm(symbol) => format!(
                "Sturm's theorem locates the real roots exactly, and shows that no {} has {}.",
                maths(&self.names.0[symbol])?,
                self.shown(&self.denial.about([symbol].into_iter().collect()), "all the signs required")
            ),
            Step::Split(_) | Step::Cases { .. } => return None,
        })
    }

    /// Follows the derivation while it does not branch. Returns what is left of it.
    fn follow<'d>(
        &mut self,
        mut derivation: &'d Derivation,
        goes_on: impl Fn(&Self, &Step) -> bool,
        story: &mut Vec<String>,
        work: &Work,
    ) -> Option<&'d Derivation> {
        while let Derivation::By(step, rest) = derivation
            && !matches!(step, Step::Split(_) | Step::Cases { .. })
            && goes_on(self, step)
            && story.len() < MOST_STEPS
        {
            let next = self.denial.apply(step, work)?.pop();
            story.push(self.sentence(step, work)?);
            derivation = rest.first().unwrap_or(&Derivation::Evident);
            self.denial = next.unwrap_or_default();
        }
        Some(derivation)
    }

    fn case(mut self, heading: String, derivation: &Derivation, work: &Work) -> Option<String> {
        let mut sentences = vec![heading];
        let rest = self.follow(derivation, |_, _| true, &mut sentences, work)?;
        if *rest != Derivation::Evident {
            sentences.push(summary(std::slice::from_ref(rest)));
        } else if !ends_itself(derivation) {
            sentences.push("This contradicts the known signs.".into());
        }
        Some(sentences.join(" ").trim_end().into())
    }

    /// The argument by contradiction, for what the signs alone do not show.
    fn contradiction(self, derivation: &Derivation, work: &Work) -> Option<Vec<String>> {
        let goals = self.denial.list.iter().filter(|fact| fact.is_goal).map(|fact| fact.condition.clone());
        let denied = written(&self.names, &Condition::all(goals)).and_then(|text| maths(&text));
        let opening = denied.map_or("Suppose that the conclusion fails.".into(), |denied| {
            format!("If the conclusion failed, then {denied}.")
        });
        let Derivation::By(step @ (Step::Split(_) | Step::Cases { .. }), rest) = derivation else {
            return Some(vec![self.case(opening, derivation, work)?]);
        };
        let options: Vec<Condition> = match step {
            Step::Split(poly) => {
                (-1..=1).map(|sign| Condition::Sign(vec![poly.clone().into()], Signs::of(sign))).collect()
            }
            Step::Cases { fact } if let Condition::Any(options) = &self.denial.list[*fact].condition => {
                options.clone()
            }
            _ => return None,
        };
        let mut story = vec![opening];
        for ((option, next), denial) in
            options.iter().zip(rest).zip(self.denial.apply(step, work)?).take(MOST_CASES)
        {
            if self.assumptions.simplify(option, work)? == Condition::FALSE {
                continue;
            }
            let heading = format!("Case {}.", self.shown(option, &story.len().to_string()));
            story.push(Self { denial, exhibits: Vec::new(), ..self.clone() }.case(heading, next, work)?);
        }
        story.extend(rest.get(MOST_CASES..).filter(|rest| !rest.is_empty()).map(summary));
        Some(story)
    }

    pub fn tell(mut self, derivation: &Derivation, work: &Work) -> Vec<String> {
        let mut story = Vec::new();
        let is_direct = |scene: &Self, step: &Step| matches!(*step, Step::Solve { fact, .. } if !scene.denial.list[fact].is_goal);
        let Some(rest) = self.follow(derivation, is_direct, &mut story, work) else {
            return vec![summary(std::slice::from_ref(derivation))];
        };
        let signs = self.read_signs(work);
        if *rest == Derivation::Evident && signs.is_none() && !self.exhibits.is_empty() {
            story.push("The conclusion now follows from the assumptions and the signs of the terms.".into());
        }
        story.extend(signs);
        if *rest != Derivation::Evident {
            story.extend(
                self.contradiction(rest, work).unwrap_or_else(|| vec![summary(std::slice::from_ref(rest))]),
            );
        }
        story
    }
}
