//! Random claims. Those that are false by construction are never proved, and those that are proved hold at
//! every point of a grid.

use super::{claim, formula, theorem};
use crate::chapter::Proposition;
use crate::evaluate::{Cache, Context, Effort, Evaluator};
use crate::lower::Lowerer;
use crate::model::Scope;
use crate::numeric::rational::ratio;
use crate::program::{Query, Spectral};
use crate::proof::{ALGEBRA_WORK, Attempt, INTERVAL_WORK, prove_within};
use crate::testing::seeded;
use proptest::prelude::*;
use proptest::sample::select;
use rayon::prelude::*;

const RATIONAL: &[&str] =
    &["(A + B)", "(A - B)", "(A*B)", "(A*B + A)", "(A/B)", "(A^2 + B)", "(A/(1 + B^2))"];
const MIXED: &[&str] = &[
    "(A + B)",
    "(A - B)",
    "(A*B)",
    "(A/B)",
    "abs(A)",
    "sqrt(A)",
    "(sqrt(A^2 + 1) - B)",
    "exp(A)",
    "exp(-A^2)",
    "ln(A)",
    "min(A, B)",
    "max(A, B)",
    "if(A > B, A, 1 - B)",
    "(A^B)",
    "(A^(2/3))",
    "sin(A)",
    "tanh(A)",
    "floor(A)",
];
const RELATIONS: &[&str] = &["<", "<=", "==", "!=", ">=", ">"];

/// With a part of the budget, since the hopeless claims spend all that they are given.
fn is_proved(claim: &Proposition) -> bool {
    matches!(prove_within(&theorem(claim), ALGEBRA_WORK / 20, INTERVAL_WORK / 50), Attempt::Proved(_))
}

/// A formula in which `@` and `#` stand for two numbers.
fn expression(forms: &'static [&'static str]) -> impl Strategy<Value = String> {
    let leaf = select(&["@", "#", "@", "#", "1", "2", "0.5"][..]).prop_map(String::from);
    leaf.prop_recursive(2, 8, 2, move |inner| {
        (select(forms), inner.clone(), inner).prop_map(|(form, a, b)| form.replace('A', &a).replace('B', &b))
    })
}

fn at(template: &str, [x, y]: [&str; 2]) -> String {
    template.replace('@', x).replace('#', y)
}

/// A positive number, and a range of the name that holds it, often at its very end.
fn placed(name: &'static str) -> impl Strategy<Value = (String, String)> {
    let values = &["1", "2", "(3/7)", "0.001", "(22/7)", "1e40", "1e-30"][..];
    let ranges = &[
        "N",
        "N > 0",
        "N >= 0",
        "N >= V",
        "0 < N <= V",
        "0 <= N <= V",
        "V <= N <= 2*V",
        "-V < N < 3*V",
        "N in {0, V}",
    ][..];
    (select(values), select(ranges))
        .prop_map(move |(value, range)| (value.into(), range.replace('N', name).replace('V', value)))
}

/// Ranges, hypotheses and a conclusion. The last hypothesis only mentions both names.
type Written = ([String; 2], Vec<String>, String);

fn lowered((ranges, given, holds): &Written) -> Proposition {
    let given: Vec<&str> = given.iter().map(String::as_str).chain(["x + y == y + x"]).collect();
    claim(&ranges.each_ref().map(String::as_str), &given, holds)
}

fn cases<S: Strategy>(count: usize, strategy: S) -> Vec<S::Value> {
    let mut all = Vec::new();
    seeded(count, strategy, |case| all.push(case));
    all
}

/// Each conclusion fails where `F` equals `P`, its own value at a point that meets the hypotheses.
fn assert_never_proved(count: usize, forms: &'static [&'static str], conclusions: &'static [&'static str]) {
    let hypotheses = &["1 > 0", "1 > 0", "F >= P", "F <= P", "F == P", "F < P + 1e-20"][..];
    let parts = (
        placed("x"),
        placed("y"),
        [expression(forms), expression(forms)],
        select(hypotheses),
        select(conclusions),
    );
    let false_claim = parts.prop_map(|((x, x_range), (y, y_range), [f, g], given, holds)| {
        let fill = |pattern: &str, template: &str| {
            let pattern =
                pattern.replace('F', &at(template, ["x", "y"])).replace('P', &at(template, [&x, &y]));
            pattern.replace('D', &format!("((x - {x})^2 + (y - {y})^2)"))
        };
        ([x_range, y_range], vec![fill(given, &g)], fill(holds, &f))
    });
    cases(count, false_claim)
        .par_iter()
        .for_each(|written| assert!(!is_proved(&lowered(written)), "{written:?}"));
}

#[test]
fn rational_claims_that_fail_at_one_point_are_never_proved() {
    let conclusions = &[
        "F > P",
        "F < P",
        "F != P",
        "(F - P)^2 > 0",
        "(F - P)^2 + D > 0",
        "D >= 1e-60",
        "F >= P + 1e-40",
        "F*D/D == F",
        "F > P or F < P",
        "not F == P",
        "D*(1 + F^2) > 0",
    ];
    assert_never_proved(3000, RATIONAL, conclusions);
}

#[test]
fn claims_with_functions_that_fail_at_one_point_are_never_proved() {
    let conclusions = &[
        "F > P",
        "F < P",
        "abs(F - P) > 0",
        "(F - P)^2 + D > 0",
        "F > P or F < P",
        "exp(D) > 1",
        "F < P + 1/D",
    ];
    assert_never_proved(1000, MIXED, conclusions);
}

/// Evaluates the claim on a grid, without the prover. Returns a point at which it does not hold.
fn counterexample(claim: &Proposition) -> Option<[i64; 2]> {
    let cache = Cache::default();
    let mut evaluator = Evaluator::new(&claim.program, Context::bare(&cache), Effort::Fine);
    let quarters = [-40, -8, -4, -2, -1, 0, 1, 2, 3, 4, 6, 8, 12, 40];
    quarters.into_iter().flat_map(|x| quarters.map(|y| [x, y])).find(|point| {
        for (variable, &value) in claim.domain.variables.iter().zip(point) {
            evaluator.set_exact(variable.var, &ratio(value, 4));
        }
        let applies =
            [claim.domain.condition, claim.hypotheses].iter().all(|&id| evaluator.truth(id) == Some(true));
        applies && evaluator.truth(claim.conclusion) == Some(false)
    })
}

fn assert_proved_ones_hold(claims: impl ParallelIterator<Item = (Proposition, String)>, at_least: usize) {
    let proved = claims.filter(|(claim, _)| is_proved(claim));
    let count =
        proved.inspect(|(claim, written)| assert_eq!(counterexample(claim), None, "{written}")).count();
    assert!(count >= at_least, "only {count} were proved");
}

#[test]
fn random_claims_that_are_proved_hold_on_a_grid() {
    for forms in [RATIONAL, MIXED] {
        let comparison = || {
            (expression(forms), select(RELATIONS), expression(forms))
                .prop_map(|(left, relation, right)| at(&format!("{left} {relation} {right}"), ["x", "y"]))
        };
        let range = |name: &'static str| {
            select(
                &["N", "N > 0", "N >= 0", "N <= 0", "0 <= N <= 1", "0 < N < 2", "-1 <= N < 1", "N > 1"][..],
            )
            .prop_map(move |range| range.replace('N', name))
        };
        let written = ([range("x"), range("y")], proptest::collection::vec(comparison(), 0..3), comparison());
        let claims =
            cases(1000, written).into_par_iter().map(|written| (lowered(&written), format!("{written:?}")));
        assert_proved_ones_hold(claims, 200);
    }
}

#[test]
fn proved_stability_agrees_with_computed_eigenvalues() {
    let entries = &["0", "0", "1", "-1", "-2", "-x", "x", "x - y", "-y", "-x*y - 1"][..];
    let matrix =
        (1..=4usize).prop_flat_map(move |size| proptest::collection::vec(select(entries), size * size));
    let all = cases(
        500,
        (
            matrix,
            select(&["0.5", "1", "1.5", "y/2"][..]),
            select(&[Spectral::Stable, Spectral::Unstable][..]),
        ),
    );
    let stability = |(entries, order, test): (Vec<&str>, &str, Spectral)| {
        let (scope, size) = (Scope::default(), entries.len().isqrt());
        let mut lowerer = Lowerer::new(&scope, None);
        let ranges = crate::formula::Range::parse(&formula("x > 0 and 0 < y <= 2").text).unwrap();
        let domain = lowerer.quantify(&ranges, &[]);
        let shifted = |(k, entry): (usize, &&str)| format!("{entry} - {}", u8::from(k % (size + 1) == 0));
        let nodes: Vec<_> =
            entries.iter().enumerate().map(|entry| lowerer.number(&formula(&shifted(entry)))).collect();
        let orders = vec![lowerer.number(&formula(order)); size];
        let graph = lowerer.graph();
        let arguments = [graph.list(&nodes), graph.list(&orders)];
        let (hypotheses, conclusion) = (graph.truth(true), graph.query(Query::Spectral(test), &arguments));
        let claim = Proposition {
            program: lowerer.program,
            domain,
            hypotheses,
            choices: Vec::new(),
            assumed: hypotheses,
            stabilities: Vec::new(),
            hint: None,
            hint_falls: None,
            conclusion,
            exact_conclusion: conclusion,
            lenient_conclusion: conclusion,
            tolerance: None,
            usage: lowerer.usage,
        };
        (claim, format!("{entries:?} {order} {test:?}"))
    };
    assert_proved_ones_hold(all.into_par_iter().map(stability), 50);
}
