//! The results of a check, as JSON.

use super::claims::{Judged, Tally};
use super::document::plain_prose;
use crate::chapter::{Book, Chapter};
use crate::check::findings::{Assignment, ChapterFindings, Findings, FitFinding, Verdict};
use crate::evaluate::{Observation, Outcome};
use crate::numeric::{Rational, rational};
use serde_json::{Value, json};

pub fn json(book: &Book, findings: &Findings) -> String {
    let chapters = || book.chapters.iter().zip(&findings.chapters);
    let claims = chapters().flat_map(|(chapter, found)| {
        Judged::in_chapter(chapter, found).map(move |judged| claim(book, found, judged))
    });
    let fits = chapters().flat_map(|(chapter, found)| {
        chapter.fits.iter().zip(&found.fits).map(move |(own, outcome)| fit(chapter, &own.name.value, outcome))
    });
    let failures = findings
        .failures
        .iter()
        .map(|(place, reason)| json!({"file": place.file.name, "line": place.line(), "reason": reason}));
    let tally = Tally::of(&Judged::all(book, findings));
    let results = json!({
        "format": 1,
        "ok": tally.not_ok == 0 && findings.failures.is_empty(),
        "seed": findings.seed,
        "verdicts": Value::from_iter(tally.verdicts.iter().map(|each| (each.verdict, each.count))),
        "claims": Value::from_iter(claims),
        "fits": Value::from_iter(fits),
        "failures": Value::from_iter(failures),
    });
    format!("{results:#}\n")
}

fn number(exact: &Rational) -> Value {
    rational::whole(exact).map_or_else(|| rational::to_float(exact).into(), Value::from)
}

fn point(values: &Assignment, write: fn(&Rational) -> Value) -> Value {
    values.iter().map(|(name, value)| (name, write(value))).collect()
}

fn observation(seen: &Observation) -> Value {
    let side = |k: usize| seen.sides.map(|sides| json!({"value": sides[k].value, "error": sides[k].error}));
    json!({"condition": seen.condition, "left": side(0), "right": side(1), "detail": seen.detail})
}

fn claim(book: &Book, found: &ChapterFindings, judged: Judged) -> Value {
    let Judged { claim, finding } = judged;
    let is_refuted = finding.verdict == Verdict::Refuted;
    let witness = is_refuted.then(|| finding.at.clone().unwrap_or_default());
    let words = |prose: &Option<_>| prose.as_ref().map(|prose| plain_prose(book, found, prose));
    json!({
        "id": &*claim.id.value,
        "file": claim.id.file.name,
        "line": claim.id.line(),
        "verdict": finding.verdict.name(),
        "expect": claim.expect.name(),
        "ok": judged.is_ok(),
        "witness": witness.as_ref().map(|values| point(values, number)),
        "witness_exact": witness.as_ref().map(|values| point(values, |value| rational::exact_text(value).into())),
        "title": words(&claim.title),
        "instance": words(&claim.instance),
        "correction": claim.correction.as_ref().map(|id| &*id.value),
        "summary": finding.summary,
        "points": finding.points,
        "margin": finding.margin,
        "at": finding.at.as_ref().filter(|_| !is_refuted).map(|values| point(values, number)),
        "at_exact": finding.at.as_ref().filter(|_| !is_refuted).map(|values| point(values, |value| rational::exact_text(value).into())),
        "observations": Value::from_iter(finding.observations.iter().map(observation)),
        "fixed": Value::from_iter(finding.fixed.iter().cloned()),
        "proof": judged.proof(),
        "notes": finding.notes,
    })
}

fn fit(chapter: &Chapter, name: &str, outcome: &Outcome<FitFinding>) -> Value {
    match outcome {
        Err(reason) => json!({"name": name, "file": chapter.file, "failure": reason}),
        Ok(fit) => json!({
            "name": name,
            "file": chapter.file,
            "values": Value::from_iter(fit.values.iter().map(|each| (&each.name, each.value))),
            "standard_errors": Value::from_iter(fit.values.iter().map(|each| (&each.name, each.standard_error))),
            "rmse": fit.rmse,
            "r_squared": fit.r_squared,
            "rows": fit.residuals.len(),
            "warnings": fit.warnings,
        }),
    }
}
