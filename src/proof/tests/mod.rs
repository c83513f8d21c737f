//! Tests of the prover alone, with no sampling in front of it to catch a false claim first.

mod algebra;
mod certificates;
mod soundness;

use super::{Attempt, Theorem, prove};
use crate::chapter::{Proposition, Statement};
use crate::formula::{Formula, Range, Text};
use crate::model::Scope;

fn formula(text: &str) -> Formula {
    Formula::parse(&Text::detached("test", text)).unwrap()
}

fn claim(for_all: &[&str], given: &[&str], holds: &str) -> Proposition {
    let statement = Statement {
        for_all: for_all
            .iter()
            .flat_map(|range| Range::parse(&Text::detached("test", range)).unwrap())
            .collect(),
        given: given.iter().copied().map(formula).collect(),
        holds: vec![formula(holds)],
        ..Statement::default()
    };
    statement.lower(&Scope::default()).unwrap_or_else(|mistakes| panic!("{holds}: {}", mistakes[0].message))
}

fn theorem(claim: &Proposition) -> Theorem<'_> {
    Theorem::of(claim, claim.conclusion)
}

fn is_proved(claim: &Proposition) -> bool {
    matches!(prove(&theorem(claim)), Attempt::Proved(_))
}

#[test]
fn a_claim_is_not_proved_where_it_is_undefined_at_one_point() {
    for holds in ["x/x == 1", "0*ln(x) == 0", "sqrt(x - 1e-50)^2 >= -1", "x^-2 > 0", "if(1/x > 0, 1, 1) == 1"]
    {
        assert!(!is_proved(&claim(&["0 <= x <= 1"], &[], holds)), "{holds}");
        assert!(is_proved(&claim(&["0.5 <= x <= 1"], &[], holds)), "{holds}");
    }
}

#[test]
fn a_denial_gets_no_allowance() {
    for holds in ["exp(x) != exp(x) + 1e-12", "not exp(x) + 1e-12 <= exp(x)"] {
        assert!(is_proved(&claim(&["x > 0"], &[], holds)), "{holds}");
    }
    assert!(!is_proved(&claim(&["x > 0"], &[], "not exp(x) <= exp(x) + 1e-12")));
}

#[test]
fn functions_with_no_guaranteed_error_are_never_proved() {
    assert!(!is_proved(&claim(&["2 <= x <= 3"], &[], "Gamma(x) > 0")));
    assert!(!is_proved(&claim(&[], &[], "integral(x, x, 0, 1) > 0")));
}

#[test]
fn a_huge_expansion_ends_with_the_budget() {
    let huge = claim(&["a, b, c, d > 0"], &[], "(a + b + c + d)^200 > (a + b)^200");
    assert!(matches!(prove(&theorem(&huge)), Attempt::OutOfBudget));
}
