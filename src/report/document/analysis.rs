//! What `analyze` derives, on the page.

use super::chapter::Sheet;
use super::symbols::{equals, listed, stacked};
use super::{rows, symbols};
use crate::analyze::{Analysis, Derived, Equilibrium};
use crate::evaluate::Outcome;
use crate::formula::typeset;
use crate::numeric::Complex;
use crate::report::analysis::stability;
use crate::report::markup::Markup;
use crate::report::text::stopped;

const DIGITS: usize = 4;

fn valued((value, formula): &(f64, Option<Derived>)) -> String {
    let number = symbols::number(*value, DIGITS);
    let sign = if crate::numeric::short(*value, DIGITS) == crate::numeric::short(*value, 12) {
        "="
    } else {
        r"\approx"
    };
    match formula {
        Some(formula) if formula.latex != number => format!("{} {sign} {number}", formula.latex),
        _ => number,
    }
}

/// A conjugate pair is written once.
fn eigenvalue(z: &Complex) -> Option<Markup> {
    let [real, imaginary] = [z.re, z.im].map(|part| symbols::number(part, DIGITS));
    (z.im >= 0.0)
        .then(|| Markup::maths(&if z.im == 0.0 { real } else { format!(r"{real} \pm {imaginary}\,i") }))
}

fn equilibrium(states: &[String], point: &Equilibrium) -> Markup {
    let values = states
        .iter()
        .zip(&point.values)
        .map(|(state, value)| equals(state, &symbols::number(*value, DIGITS)));
    let kind = if point.infection_free { ": infection-free, " } else { ": " };
    let order = point
        .critical_order
        .map(|order| Markup::text("; critical order ") + Markup::maths(&symbols::number(order, DIGITS)));
    let spectrum = Markup::text("Eigenvalues ") + listed(point.eigenvalues.iter().filter_map(eigenvalue));
    (listed(values) + kind + Markup::text(stability(point)).strong() + ".").broken()
        + spectrum
        + order.unwrap_or_default()
        + "."
}

pub fn sheet(outcome: &Outcome<Analysis>) -> Sheet {
    let analysis = match outcome {
        Ok(analysis) => analysis,
        Err(reason) => return Sheet::failed(Markup::text("Analysis"), reason),
    };
    let conserved = analysis.conserved.iter().map(|(sum, level)| match level {
        Some(level) => {
            Markup::formula(&format!("{} = {}", sum.latex, level.latex)) + " stays true if it starts so"
        }
        None => Markup::formula(&sum.latex) + " is constant",
    });
    let infections = analysis
        .infections
        .iter()
        .map(|(state, term)| Markup::formula(&term.latex) + " into " + Markup::maths(&typeset::name(state)));
    let free = analysis.states.iter().zip(analysis.infection_free.iter().flatten());
    let proved = analysis.theorems.iter().map(|(given, holds)| {
        let given = given.as_ref().map(|given| Markup::text("if ") + Markup::formula(&given.latex) + ": ");
        given.unwrap_or_default() + Markup::formula(&holds.latex)
    });
    let rows = rows([
        ("parameters", symbols::values(&analysis.parameters)),
        ("conserved", stacked(conserved)),
        (
            if analysis.infections_inferred { "new infections (assumed)" } else { "new infections" },
            listed(infections),
        ),
        ("infection-free", listed(free.map(|(state, value)| equals(state, &valued(value))))),
        (
            "threshold",
            listed(analysis.reproduction_number.iter().map(|number| equals("R0", &valued(number)))),
        ),
        ("proved", stacked(proved)),
        ("for all", listed(analysis.ranges.iter().map(|range| Markup::formula(&range.latex)))),
        ("notes", stacked(analysis.notes.iter().map(|note| Markup::message(&stopped(note))))),
    ]);
    let equilibria =
        Markup::numbered_list(analysis.equilibria.iter().map(|point| equilibrium(&analysis.states, point)));
    let after = match analysis.equilibria.len() {
        0 => Markup::default(),
        _ => Markup::text("The non-negative equilibria that were found:").paragraph() + equilibria,
    };
    Sheet {
        title: Markup::text("Analysis of ") + Markup::code(&analysis.model),
        rows,
        after,
        ..Sheet::default()
    }
}
