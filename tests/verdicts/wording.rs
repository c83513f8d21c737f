//! A verdict says what it is limited to, and a formula that could be misread gets a warning or a refusal.

use crate::support::{Folder, check};
use serde_json::Value;

fn says(claim: &Value, words: &str) {
    let text = format!("{} {}", claim["summary"], claim["notes"]);
    assert!(text.contains(words), "`{words}` is not in: {text}");
}

#[test]
fn a_proof_names_the_parameter_that_a_chain_leaves_fixed() {
    let output = check(include_str!("meaning/chain-range.yaml")).exits(0).complains("`beta` does not vary");
    says(&output.claim("chain-range-1"), "proved for β = 0.5");
}

#[test]
fn an_argument_that_changes_a_parameter_warns() {
    check(include_str!("meaning/argument-capture.yaml")).exits(0).complains("warning").complains("`a`");
}

#[test]
fn a_difference_inside_the_default_tolerance_is_only_checked_and_warns() {
    let claim = check(include_str!("meaning/default-tolerance.yaml"))
        .complains("sides differ")
        .claim("default-tolerance-2");
    assert_eq!(claim["verdict"], "checked");
    assert!(claim["points"].as_u64().unwrap() >= 2000);
    says(&claim, "to within 1e-7");
}

#[test]
fn a_rounded_bound_is_told_the_tolerance_that_restores_it() {
    let output = check(
        "content:\n- {claim: bare, holds: pi <= 3.1415926}\n- {claim: allowed, holds: pi <= 3.1415926, tolerance: 1e-7}",
    );
    assert_eq!(output.verdict("bare"), "refuted");
    says(&output.claim("bare"), "`tolerance: 1e-7`");
    assert_eq!(output.claim("allowed")["ok"], true);
    says(&output.claim("allowed"), "to within 1e-7");
}

#[test]
fn a_sample_gives_its_bound_and_its_range() {
    let chapter = "models: {m: {parameters: {k: 1e-9}, equations: {y: -k*y}, initial: {y: 1}, until: 1}}\n\
                   content: [{claim: decays, for_all: k > 0, holds: y(1) < 2}]";
    let claim = check(chapter).exits(0).claim("decays");
    let number = |value: &Value| value.as_f64().unwrap();
    let sample = &claim["sample"];
    // The rule of three: n clean draws leave a share of about 3/n open, at 95%.
    let rule = 3.0 / number(&sample["random_draws"]);
    assert!((0.97 * rule..rule).contains(&number(&sample["bound"])), "{sample}");
    assert!(
        number(&sample["ranges"]["k"][0]) < 1e-11 && number(&sample["ranges"]["k"][1]) > 100.0,
        "{sample}"
    );
    says(&claim, "With 95% confidence");
}

#[test]
fn an_equation_cannot_read_a_state_at_other_times() {
    for rate in ["-caputo(y, t, 0.5)", "-derivative(y, t)", "-with(y, t = t - 1)", "-integral(y, t, 0, 1)"] {
        let chapter = format!(
            "models:\n  m:\n    equations:\n      y: {rate}\n    initial: {{y: 1}}\n    until: 2\ncontent: [{{claim: a, holds: y(2) > 0}}]"
        );
        check(&chapter).exits(2).complains("a.yaml:4:");
    }
}

#[test]
fn a_recursive_definition_is_named() {
    check("define:\n  f(n): if(n > 0, n*f(n - 1), 1)\ncontent: [{claim: a, holds: f(3) == 6}]")
        .exits(2)
        .complains("`f` is recursive");
}

#[test]
fn an_accent_in_a_name_may_follow_its_letter() {
    check("define: {úroveň: 2}\ncontent: [{claim: a, holds: u\u{301}roven\u{30c} == 2, expect: proved}]")
        .exits(0);
}

#[test]
fn a_sum_is_conserved_only_where_it_is() {
    let conserved = |extra: &str, births: &str| {
        let model = format!(
            "{extra}equations: {{S: {births} - S*I + I - S, I: S*I - 2*I}}\ninitial: {{S: 0.5, I: 0.5}}\nuntil: 1"
        );
        let folder = Folder::with(&[("m.yaml", &model)]);
        folder.run(&["analyze", "m.yaml"]).exits(0).stdout.contains("S + I")
    };
    assert!(conserved("", "1"));
    assert!(conserved("order: 0.7\n", "1"));
    assert!(!conserved("order: {S: 0.9, I: 0.6}\n", "1"));
    assert!(!conserved("", "1 + sin(t)/2"));
}
