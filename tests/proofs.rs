//! Theorems that the book lacks are proved from their YAML alone, and false ones are refuted exactly.

use crate::support::{Output, check, repository};

fn fixture(name: &str) -> String {
    std::fs::read_to_string(repository(&format!("tests/proofs/{name}.yaml"))).unwrap()
}

const THRESHOLDS: [&str; 8] = ["sis", "sirs", "seir", "seis", "seirs", "ross", "vector", "saturating"];

#[test]
fn textbook_threshold_theorems_are_proved() {
    for name in THRESHOLDS {
        let output = check(&fixture(name)).exits(0);
        for theorem in ["reproduction-number", "dies-out", "persists"] {
            assert_eq!(output.verdict(&format!("{name}-{theorem}")), "proved");
        }
        assert_eq!(output.verdict(&format!("{name}-threshold-is-sharp")), "refuted");
    }
}

#[test]
fn inequalities_are_proved() {
    let output = check(&fixture("inequalities")).exits(0);
    assert!(output.claims().iter().all(|claim| claim["verdict"] == "proved"));
}

/// The prover gives up on a conclusion with `Gamma` in it, so the same claims are then sampled in full.
#[test]
fn every_proved_claim_also_survives_sampling() {
    for name in THRESHOLDS {
        let sampled = fixture(name).replace("    holds: ", "    holds: Gamma(1.5) > 0 and ");
        let sampled = sampled.replace("    holds:\n", "    holds:\n      - Gamma(1.5) > 0\n");
        let output = check(&sampled.replace("expect: proved", "expect: holds")).exits(0);
        assert_eq!(output.verdict(&format!("{name}-persists")), "checked");
    }
}

fn witness(output: &Output, id: &str, name: &str) -> f64 {
    output.claim(id)["witness"][name].as_f64().unwrap()
}

#[test]
fn a_failure_on_a_tiny_set_is_found() {
    let output = check(&fixture("needles")).exits(0);
    assert!(output.claim("one-point").to_string().contains("3/7"));
    assert!(output.claim("hole").to_string().contains("3/7"));
    assert!((witness(&output, "sliver", "x") - std::f64::consts::SQRT_2).abs() < 1e-15);
    assert!(witness(&output, "far-away", "x") >= 1e40);
    assert_eq!(witness(&output, "point-in-plane", "y"), 2.0);
}

#[test]
fn past_the_budget_a_claim_is_sampled_and_says_so() {
    let chapter = "title: T\ncontent:\n  - claim: large\n    for_all: a, b, c, d, e > 0\n    holds: (a + b + c + d + e)^60 + 1 > (a + b)^60\n";
    let output = check(chapter).exits(0);
    assert_eq!(output.verdict("large"), "checked");
    assert!(output.claim("large").to_string().contains("budget"));
}

#[test]
fn the_argument_shows_the_substitution_and_the_signed_result() {
    let output = check("content:\n  - {claim: cube, for_all: x > 1, holds: x^3 > x}\n").exits(0);
    let text = output.claim("cube")["proof"].to_string();
    assert!(text.contains("x - 1") || text.contains("x = s + 1"), "{text}");
    assert!(text.contains("> 0$"), "{text}");
}
