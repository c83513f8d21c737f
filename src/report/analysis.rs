//! What `analyze` derives, for a terminal and as JSON.

use super::claims::assignments;
use super::text::one_line;
use crate::analyze::{Analysis, Derived, Equilibrium};
use crate::numeric::{Complex, short};
use serde_json::{Value, json};

const DIGITS: usize = 7;

pub fn stability(point: &Equilibrium) -> &'static str {
    point.stable.map_or("undecided", |stable| if stable { "stable" } else { "unstable" })
}

fn complex(z: &Complex) -> String {
    let sign = if z.im < 0.0 { '-' } else { '+' };
    let real = short(z.re, DIGITS);
    if z.im == 0.0 { real } else { format!("{real} {sign} {}i", short(z.im.abs(), DIGITS)) }
}

fn valued((value, formula): &(f64, Option<Derived>)) -> String {
    let number = short(*value, DIGITS);
    match formula {
        Some(formula) if formula.text != number => format!("{} = {number}", formula.text),
        _ => number,
    }
}

fn equilibrium(states: &[String], point: &Equilibrium) -> Vec<String> {
    let values: Vec<_> = states
        .iter()
        .zip(&point.values)
        .map(|(state, value)| format!("{state} = {}", short(*value, DIGITS)))
        .collect();
    let eigenvalues: Vec<_> = point.eigenvalues.iter().map(complex).collect();
    let mut lines = vec![
        format!("{}{}", values.join(", "), if point.infection_free { " (infection-free)" } else { "" }),
        format!("  eigenvalues: {}", eigenvalues.join(", ")),
        format!("  stability: {}", stability(point)),
    ];
    lines.extend(point.critical_order.map(|order| format!("  critical order: {}", short(order, DIGITS))));
    lines
}

pub fn analysis_text(analysis: &Analysis) -> String {
    let Analysis { model, states, .. } = analysis;
    let conserved = analysis.conserved.iter().map(|(sum, level)| match level {
        Some(level) => format!("{} = {} stays true if it starts so", sum.text, level.text),
        None => format!("{} is constant", sum.text),
    });
    let infections = analysis.infections.iter().map(|(state, term)| format!("{state}: {}", term.text));
    let infections_heading = if analysis.infections_inferred {
        "New infections (assumed; set `infections` to change them)"
    } else {
        "New infections"
    };
    let free = states.iter().zip(analysis.infection_free.iter().flatten());
    let ranges: Vec<&str> = analysis.ranges.iter().map(|range| range.text.as_str()).collect();
    let proved_heading = match ranges[..] {
        [] => "Proved".into(),
        _ => format!("Proved for all {}", one_line(&ranges.join(", "))),
    };
    let proved = analysis.theorems.iter().map(|(given, holds)| match given {
        Some(given) => format!("if {}: {}", given.text, holds.text),
        None => holds.text.clone(),
    });
    let sections: [(&str, Vec<String>); 8] = [
        ("Parameters", analysis.parameters.chunks(6).map(assignments).collect()),
        ("Conserved sums", conserved.collect()),
        (infections_heading, infections.collect()),
        ("Infection-free state", free.map(|(state, value)| format!("{state} = {}", valued(value))).collect()),
        (
            "Reproduction number",
            analysis.reproduction_number.iter().map(|r| format!("R0 = {}", valued(r))).collect(),
        ),
        (
            "Non-negative equilibria found",
            analysis.equilibria.iter().flat_map(|point| equilibrium(states, point)).collect(),
        ),
        (&proved_heading, proved.collect()),
        ("Notes", analysis.notes.clone()),
    ];
    let mut text = one_line(&format!("Model {model}, with the states {}", states.join(", "))) + "\n";
    for (heading, lines) in sections.iter().filter(|(_, lines)| !lines.is_empty()) {
        text += &format!("\n{heading}\n");
        text.extend(lines.iter().map(|line| format!("  {}\n", one_line(line))));
    }
    text
}

pub fn analysis_json(analysis: &Analysis) -> String {
    let text = |formula: &Option<Derived>| formula.as_ref().map(|formula| formula.text.clone());
    let valued =
        |(value, formula): &(f64, Option<Derived>)| json!({"value": value, "formula": text(formula)});
    let equilibrium = |point: &Equilibrium| {
        json!({
            "values": Value::from_iter(analysis.states.iter().zip(point.values.iter().copied())),
            "infection_free": point.infection_free,
            "eigenvalues": Value::from_iter(point.eigenvalues.iter().map(|z| json!({"re": z.re, "im": z.im}))),
            "stable": point.stable,
            "critical_order": point.critical_order,
        })
    };
    let conserved =
        analysis.conserved.iter().map(|(sum, level)| json!({"sum": sum.text, "level": text(level)}));
    let theorem = |(given, holds): &(Option<Derived>, Derived)| {
        let ranges = Value::from_iter(analysis.ranges.iter().map(|range| range.text.as_str()));
        json!({"for_all": ranges, "given": text(given), "holds": holds.text})
    };
    let free = analysis.infection_free.as_ref();
    let all = json!({
        "format": 1,
        "model": analysis.model,
        "states": analysis.states,
        "parameters": Value::from_iter(analysis.parameters.iter().cloned()),
        "conserved": Value::from_iter(conserved),
        "infections": Value::from_iter(analysis.infections.iter().map(|(state, term)| (state, term.text.as_str()))),
        "infections_inferred": analysis.infections_inferred,
        "infection_free": free.map(|values| Value::from_iter(analysis.states.iter().zip(values.iter().map(valued)))),
        "reproduction_number": analysis.reproduction_number.as_ref().map(valued),
        "equilibria": Value::from_iter(analysis.equilibria.iter().map(equilibrium)),
        "theorems": Value::from_iter(analysis.theorems.iter().map(theorem)),
        "notes": analysis.notes,
    });
    format!("{all:#}\n")
}
