//! Theorems for all time: the true ones are proved, and the false ones are not.

mod random_models;

use crate::support::{Folder, check, repository};
use rayon::prelude::*;

fn chapters(folder: &str) -> Vec<(String, String)> {
    let read = |entry: std::io::Result<std::fs::DirEntry>| {
        let path = entry.unwrap().path();
        (path.display().to_string(), std::fs::read_to_string(path).unwrap())
    };
    let all: Vec<_> =
        std::fs::read_dir(repository("tests/theorems").join(folder)).unwrap().map(read).collect();
    assert!(!all.is_empty());
    all
}

#[test]
fn each_family_has_its_region_and_its_global_theorems() {
    chapters("families").par_iter().for_each(|(name, chapter)| {
        for claim in check(chapter).claims() {
            assert_eq!(claim["verdict"], "proved", "{name}: {}", claim["id"]);
        }
    });
}

/// A claim that expects no proof is false. It fails one hypothesis of a rule, which its id names.
#[test]
fn a_theorem_that_fails_one_hypothesis_is_neither_proved_nor_checked() {
    chapters("hypotheses").par_iter().for_each(|(name, chapter)| {
        for claim in check(chapter).claims() {
            let allowed: &[&str] =
                if claim["expect"] == "proved" { &["proved"] } else { &["refuted", "inconclusive"] };
            assert!(allowed.iter().any(|own| claim["verdict"] == *own), "{name}: {claim}");
        }
    });
}

const SIR: &str = "models:
  sir:
    parameters: {beta: 3, gamma: 1, mu: 0.5}
    equations: {S: mu - beta*S*I - mu*S, I: beta*S*I - (gamma + mu)*I}
    define: {R0: beta/(gamma + mu)}
    points: {E0: {S: 1, I: 0}, E1: {where: I > 0}}
";

#[test]
fn a_proof_shows_its_region_and_function_and_names_what_it_trusts() {
    let claim = "{claim: c, for_all: 'beta, gamma, mu > 0', given: R0 > 1, holds: globally_stable(E1)}";
    let found = check(&format!("{SIR}content: [{claim}]")).exits(0).claim("c");
    let proof = found["proof"].to_string();
    assert!(proof.contains(r"S \\ge 0") && proof.contains(r"\\ln"), "{proof}");
    let trusted = found["relies_on"].as_array().unwrap();
    assert!(["Nagumo", "LaSalle"].iter().all(|name| trusted.iter().any(|own| own == name)), "{trusted:?}");
}

#[test]
fn analyze_reports_the_theorems_on_both_sides_of_the_threshold() {
    let folder = Folder::chapter(SIR);
    let output = folder.run(&["analyze", "chapters/a.yaml"]).exits(0).prints("S + I <= 1");
    output.prints("if R0 <= 1: globally_stable(free)").prints("if R0 > 1: globally_stable(endemic)");
}

#[test]
fn a_claim_that_is_only_checked_says_why() {
    let chapter = "models: {m: {equations: {x: -sinh(x)}, points: {Z: {x: 0}}}}\ncontent: [{claim: c, holds: attracts(Z)}]";
    let found = check(chapter).exits(0).claim("c");
    assert_eq!(found["verdict"], "checked");
    assert!(found["notes"].to_string().contains("rational in the states"), "{found}");
}

#[test]
fn a_function_that_rises_is_reported_and_changes_no_verdict() {
    let claim = "{claim: c, holds: globally_stable(E1), using: S + I}";
    let found = check(&format!("{SIR}content: [{claim}]")).exits(0).claim("c");
    assert_eq!(found["verdict"], "proved");
    assert!(found["notes"].to_string().contains("it rises at"), "{found}");
}

#[test]
fn a_region_or_a_point_that_makes_no_sense_is_an_error() {
    for holds in ["invariant(beta > 0)", "invariant(S + I)", "attracts(S)", "attracts(E9)", "forward(E0, S)"]
    {
        let output = check(&format!("{SIR}content: [{{claim: c, holds: '{holds}'}}]")).exits(2);
        assert!(output.stderr.contains(":7:"), "{holds}: {}", output.stderr);
    }
}

/// The Brusselator's equilibrium has the trace b − 1 − a², and x' = r − (x − 1)² turns at r = 0.
#[test]
fn continuation_finds_folds_and_hopf_points() {
    check(
        "models:
  brusselator: {parameters: {a: 1.5, b: 1}, equations: {x: a - (b + 1)*x + x^2*y, y: b*x - x^2*y}}
  saddle: {parameters: {r: 1}, equations: {x: r - 0.25 - (x - 1)^2}}
content:
  - {claim: hopf, holds: 'hopf(b, 1, 5) == 3.25'}
  - {claim: fold, model: saddle, holds: 'fold(r, 0, 1) == 0.25'}
  - {claim: none, model: saddle, holds: 'hopf(r, 0, 1) > 0', expect: inconclusive}
",
    )
    .exits(0);
}

#[test]
fn sensitivities_are_ranked_in_their_figure() {
    let entries = "sensitivities: {near: {of: R0}}\ncontent: [{figure: bars, sensitivity: near}]";
    let folder = Folder::chapter(&format!("{SIR}{entries}"));
    folder.build().exits(0);
    let table = folder.read("book/html/figures/bars.csv");
    let rows: Vec<Vec<&str>> = table.lines().skip(1).map(|line| line.split(',').collect()).collect();
    assert_eq!(rows.len(), 3);
    for (row, (name, index)) in rows.iter().zip([("beta", 1.0), ("gamma", -2.0 / 3.0), ("mu", -1.0 / 3.0)]) {
        assert_eq!(row[0], name);
        assert!((row[1].parse::<f64>().unwrap() - index).abs() < 1e-8, "{table}");
    }
}
