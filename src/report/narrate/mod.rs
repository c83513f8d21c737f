//! Tells a verified certificate as a short argument, in Markdown with maths.

mod flows;
mod remarks;
mod steps;
mod trusted;

pub use trusted::relies_on;

use crate::algebra::{Fraction, Work};
use crate::check::findings::Proof;
use crate::program::{Id, Operation};
use crate::proof::boxes::Bisection;
use crate::proof::certificate::Denial;
use crate::proof::kernel::{Condition, Derivation, Signs};
use crate::proof::names::{Names, latex};
use crate::proof::translate::{Meaning, Opaque};
use crate::proof::{ALGEBRA_WORK, Theorem};

/// A formula longer than this is described and not shown.
const LONGEST: usize = 150;

fn maths(written: &str) -> Option<String> {
    latex(written).filter(|_| written.len() <= LONGEST).map(|latex| format!("${latex}$"))
}

/// "a", "a and b", "a, b and c"; past `most` the rest are only counted.
fn listed(items: &[String], most: usize) -> String {
    match items {
        _ if items.len() > most + 1 => {
            format!("{} and {} more", items[..most].join(", "), items.len() - most)
        }
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// A condition as a formula.
fn written(names: &Names, condition: &Condition) -> Option<String> {
    let joined = |members: &[Condition], join: &str| {
        let each = members.iter().map(|member| match member {
            Condition::Sign(..) => written(names, member),
            _ => Some(format!("({})", written(names, member)?)),
        });
        Some(each.collect::<Option<Vec<_>>>()?.join(join))
    };
    match condition {
        Condition::Sign(factors, signs) => names.signed(
            &factors.iter().fold(Fraction::number(1), |all, factor| all.times(&Fraction::of_factor(factor))),
            *signs,
        ),
        Condition::All(members) => joined(members, " and "),
        Condition::Any(members) => joined(members, " or "),
    }
}

/// A square matrix as LaTeX.
fn matrix(names: &Names, entries: &[Fraction]) -> String {
    let row = |row: &[Fraction]| {
        let cells = row.iter().map(|entry| latex(&names.text(entry)).unwrap_or(r"\ldots".into()));
        cells.collect::<Vec<_>>().join(" & ")
    };
    let rows: Vec<String> = entries.chunks(entries.len().isqrt()).map(row).collect();
    format!(r"\begin{{pmatrix}} {} \end{{pmatrix}}", rows.join(r" \\ "))
}

fn growth_rate(names: &Names, name: &str, entries: &[Fraction]) -> String {
    format!(
        "Write {name} for the growth rate, the greatest real part of an eigenvalue, of\n\n$${}.$$\n\nThat is a block of $F - V$, with no negative entry off its diagonal, so {name} is itself an eigenvalue (Perron–Frobenius). By the threshold theorem, $R_0 - 1$ has the sign of the greatest growth rate of a block.",
        matrix(names, entries)
    )
}

fn in_words(signs: Signs) -> &'static str {
    match signs {
        Signs::POSITIVE => "positive",
        Signs::NEGATIVE => "negative",
        Signs::ZERO => "zero",
        Signs::NON_NEGATIVE => "not negative",
        Signs::NON_POSITIVE => "not positive",
        _ => "not zero",
    }
}

/// A value whose sign the argument turns on.
#[derive(Clone)]
struct Exhibit {
    /// A formula that names it, where there is a short one.
    name: Option<String>,
    /// What it is, in words.
    role: &'static str,
    value: Fraction,
}

fn stated(theorem: &Theorem, node: Id) -> Option<String> {
    maths(theorem.program.label(node)?)
}

fn by_intervals(theorem: &Theorem, bisections: &[(Id, Bisection)]) -> Vec<String> {
    let (constant, varying): (Vec<_>, Vec<_>) =
        bisections.iter().partition(|(part, _)| theorem.program.graph[*part].free.is_empty());
    let name =
        |(part, _): &&(Id, Bisection)| stated(theorem, *part).unwrap_or("a part of the conclusion".into());
    let mut steps = Vec::new();
    if !constant.is_empty() {
        let parts = listed(&constant.iter().map(name).collect::<Vec<_>>(), 4);
        steps.push(format!("Interval arithmetic, with every rounding directed outward, shows {parts}."));
    }
    if !varying.is_empty() {
        let boxes: usize = varying.iter().map(|(_, bisection)| bisection.boxes()).sum();
        steps.push(match boxes == varying.len() {
            true => "The domain is bounded, so enclose it in a box.".into(),
            false => format!("The domain is bounded. Halving it repeatedly covers it with {boxes} boxes."),
        });
        steps.push(format!(
            "On each box, interval arithmetic with outward rounding and the mean value theorem show {}, unless the box lies outside the assumptions.",
            listed(&varying.iter().map(name).collect::<Vec<_>>(), 4)
        ));
    }
    steps
}

fn definitions(meanings: &[Meaning], names: &Names) -> Option<String> {
    let definition = |(meaning, name): (&Meaning, &String)| {
        let Meaning::Opaque(opaque) = meaning else { return None };
        let value = match opaque {
            Opaque::Growth(_) => return None,
            Opaque::Described(words) => (*words).into(),
            _ => names
                .spelled(opaque)
                .and_then(|text| maths(&text))
                .unwrap_or("a long expression that is not rational".into()),
        };
        Some(format!("{} for {value}", maths(name)?))
    };
    let all: Vec<String> = meanings.iter().zip(&names.0).filter_map(definition).collect();
    let mut used: Vec<String> = Vec::new();
    for fact in meanings.iter().filter_map(known_of) {
        used.extend((!used.iter().any(|known| known == fact)).then(|| fact.into()));
    }
    let used = if used.is_empty() { String::new() } else { format!(" We may use that {}.", used.join("; ")) };
    (!all.is_empty()).then(|| format!("Write {}.{used}", listed(&all, 5)))
}

/// What the translation assumes of a function, beyond its definition.
fn known_of(meaning: &Meaning) -> Option<&'static str> {
    let Meaning::Opaque(Opaque::Function(operation, values)) = meaning else { return None };
    Some(match operation {
        Operation::Abs | Operation::Min | Operation::Max | Operation::Floor => return None,
        _ if values.iter().all(|value| value.as_number().is_some()) => {
            "a constant lies in its outward-rounded enclosure"
        }
        Operation::Exp => {
            r"$e^u$ is positive and rising, with $1 + u < e^u$ and $1 - u < e^{-u}$ for $u \ne 0$"
        }
        Operation::Ln => r"$\ln u$ is rising, with $1 - 1/u < \ln u < u - 1$ for $u \ne 1$",
        Operation::Pow => "$u^p$ has the sign of $u$, and $u^p - 1$ that of $(u - 1)p$",
        Operation::Sin | Operation::Cos => "sines and cosines lie between $-1$ and $1$",
        Operation::Cosh => r"$\cosh u \ge 1$",
        Operation::Tanh => r"$\tanh u$ has the sign of $u$ and lies between $-1$ and $1$",
        _ => r"$\sinh u$ and $\arctan u$ have the sign of $u$",
    })
}

fn by_algebra(
    theorem: &Theorem,
    parts: &[Id],
    derivation: &Derivation,
    by_growth: bool,
) -> Option<Vec<String>> {
    let work = Work::new(2 * ALGEBRA_WORK);
    let Denial { translator, assumed, assumptions, .. } = Denial::of(theorem, parts, by_growth, &work)?;
    let names = Names::new(&theorem.program.graph, &translator.meanings, 0);
    let mut story = Vec::from_iter(definitions(&translator.meanings, &names));
    let (remarks, exhibits) =
        remarks::tell(theorem, &translator.remarks, assumed, &assumptions, &names, &work);
    story.extend(remarks);
    let scene = steps::Scene { denial: translator.facts, assumptions, names, exhibits };
    story.extend(scene.tell(derivation, &work));
    Some(story)
}

pub fn narrate(theorem: &Theorem, Proof { arguments, certificate, .. }: &Proof) -> Vec<String> {
    let parts = certificate.left_to_algebra(theorem);
    let derivation = certificate.derivation.as_ref().filter(|_| !parts.is_empty());
    let algebra =
        derivation.and_then(|derivation| by_algebra(theorem, &parts, derivation, certificate.by_growth));
    let mut rest = [algebra.unwrap_or_default(), by_intervals(theorem, &certificate.bisections)].concat();
    let mut story = arguments.as_ref().map_or(Vec::new(), |arguments| flows::tell(theorem, arguments));
    match rest.first_mut() {
        Some(first) if !story.is_empty() => *first = format!("**To show the rest.** {first}"),
        None if story.is_empty() => {
            story.push(
                "Exact arithmetic reduces the conclusion to a statement that is true as it stands.".into(),
            );
        }
        _ => {}
    }
    story.extend(rest);
    story
}
