//! The checker accepts a certificate only as it was found, and only for a theorem that it proves.

use super::{claim, theorem};
use crate::algebra::Work;
use crate::chapter::Proposition;
use crate::proof::certificate::Certificate;
use crate::proof::kernel::{Derivation, Step};
use crate::proof::{ALGEBRA_WORK, INTERVAL_WORK, find_certificate};

fn certificate(claim: &Proposition) -> Certificate {
    let found =
        find_certificate(&theorem(claim), &Work::new(ALGEBRA_WORK), &Work::new(INTERVAL_WORK)).unwrap();
    assert!(found.proves(&theorem(claim)));
    found
}

/// The derivation with one step left out, one branch dropped, or one step pointed at nothing.
fn damaged(derivation: &Derivation) -> Vec<Derivation> {
    let Derivation::By(step, rest) = derivation else { return Vec::new() };
    let mut all =
        vec![Derivation::Evident, Derivation::By(Step::Solve { fact: 99, symbol: 99 }, rest.clone())];
    for (k, branch) in rest.iter().enumerate() {
        let with = |middle: &[Derivation]| {
            Derivation::By(step.clone(), [&rest[..k], middle, &rest[k + 1..]].concat())
        };
        all.push(with(&[]));
        all.extend(damaged(branch).into_iter().map(|branch| with(&[branch])));
    }
    all
}

/// The domain, the hypotheses, a true conclusion and a false one next to it.
const PAIRS: [(&str, &[&str], &str, &str); 6] = [
    ("a, b, c > 0", &["a/(b + c) > 1"], "a^2 > b^2 + b*c", "a^2 > 1.001*b^2 + b*c"),
    ("x, y >= 0", &["x + y <= 1"], "x*y <= 1/4", "x*y < 1/4"),
    ("x", &[], "x^4 - 4*x + 3.001 > 0", "x^4 - 4*x + 3 > 0"),
    ("x, y > 0", &[], "x^2 - x*y + y^2 > 0", "x^2 - 2*x*y + y^2 > 0"),
    ("-9 < x, y < 9", &[], "abs(x + y) <= abs(x) + abs(y)", "abs(x + y) < abs(x) + abs(y)"),
    ("0 <= x <= 5", &[], "x*exp(-x) < 0.368", "x*exp(-x) < 0.3678"),
];

#[test]
fn a_certificate_does_not_prove_a_false_neighbour() {
    for (domain, given, truth, falsehood) in PAIRS {
        let (truth, false_claim) = (claim(&[domain], given, truth), claim(&[domain], given, falsehood));
        let mut borrowed = certificate(&truth);
        borrowed.bisections.iter_mut().for_each(|(part, _)| *part = false_claim.conclusion);
        assert!(!borrowed.proves(&theorem(&false_claim)), "{falsehood}");
    }
}

#[test]
fn a_damaged_derivation_is_rejected() {
    for (domain, given, holds, _) in &PAIRS[..5] {
        let claim = claim(&[domain], given, holds);
        let all = damaged(&certificate(&claim).derivation.unwrap());
        assert!(!all.is_empty(), "{holds}");
        for derivation in all.into_iter().map(Some).chain([None]) {
            assert!(
                !Certificate { derivation, ..Certificate::default() }.proves(&theorem(&claim)),
                "{holds}"
            );
        }
    }
}

#[test]
fn a_damaged_bisection_is_rejected() {
    let claim = claim(&["0 <= x <= 5"], &[], "x*exp(-x) < 0.368");
    let whole = certificate(&claim);
    let cuts = whole.bisections[0].1.0.clone();
    let merged = cuts.windows(3).position(|three| three == [Some(0), None, None]).unwrap();
    let tampered = [
        Vec::new(),
        vec![None],
        cuts[..cuts.len() - 1].to_vec(),
        [&cuts[..merged], &cuts[merged + 2..]].concat(),
        [&[Some(7)], &cuts[1..]].concat(),
    ];
    for cuts in tampered {
        let mut certificate = whole.clone();
        certificate.bisections[0].1.0 = cuts;
        assert!(!certificate.proves(&theorem(&claim)));
    }
}
