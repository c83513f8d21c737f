//! What a check found, for a caller.

use super::Diagnostic;
use crate::chapter::Item;
use crate::check::findings::Note;
use crate::check::{ClaimFinding, Findings, ItemFinding, Verdict};
use crate::numeric::rational;
use crate::spec::Loaded;
use crate::{chapter, report};
use std::fmt;
use std::sync::Arc;

/// A claim that was checked.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Claim {
    /// Its id, which is unique in the book.
    pub id: String,
    /// The chapter that holds it.
    pub file: String,
    /// The line of its id, counted from 1.
    pub line: usize,
    /// What is known of it.
    pub verdict: Verdict,
    /// Whether that is the verdict which the chapter expects.
    pub is_ok: bool,
    /// The evidence, or the reason for having none, in words that may change between releases.
    pub summary: String,
    /// For a refuted claim, the values of its `for_all` names at which it fails.
    pub witness: Option<Vec<(String, f64)>>,
}

impl Claim {
    fn new(claim: &chapter::Claim, finding: &ClaimFinding) -> Self {
        let point = finding.at.iter().flatten().map(|own| (own.name.clone(), rational::to_float(&own.value)));
        Self {
            id: claim.id.value.to_string(),
            file: claim.id.file.name.clone(),
            line: claim.id.line(),
            verdict: finding.verdict,
            is_ok: finding.verdict.meets(claim.expect),
            summary: report::Judged { claim, finding }.summary(),
            witness: (finding.verdict == Verdict::Refuted).then(|| point.collect()),
        }
    }
}

/// The verdicts of a book's claims, and whatever could not be computed.
pub struct Report {
    loaded: Arc<Loaded>,
    pub(super) findings: Findings,
    claims: Vec<Claim>,
    failures: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
    /// How many files of an earlier build were removed.
    pub(crate) removed: usize,
}

impl Report {
    pub(super) fn new(loaded: Arc<Loaded>, findings: Findings) -> Self {
        let (mut claims, mut warnings) = (Vec::new(), Vec::new());
        for (chapter, found) in loaded.book.chapters.iter().zip(&findings.chapters) {
            for pair in chapter.content.iter().zip(&found.content) {
                if let (Item::Claim(claim), ItemFinding::Claim(finding)) = pair {
                    claims.push(Claim::new(claim, finding));
                    let doubts = finding.notes.iter().filter(|note| **note == Note::SidesDiffer);
                    warnings.extend(
                        doubts.map(|doubt| Diagnostic::warning(claim.id.mistake(report::note(doubt)))),
                    );
                }
            }
            for (fit, outcome) in chapter.fits.iter().zip(&found.fits) {
                let doubts = outcome.iter().flat_map(|fitted| &fitted.warnings);
                warnings.extend(doubts.map(|doubt| Diagnostic::warning(fit.name.mistake(doubt))));
            }
        }
        let failures = findings
            .failures
            .iter()
            .map(|(place, reason)| Diagnostic::error(place.mistake(reason)))
            .collect();
        Self { loaded, findings, claims, failures, warnings, removed: 0 }
    }

    /// Whether every claim has the expected verdict, and everything else could be computed.
    pub fn is_ok(&self) -> bool {
        self.failures.is_empty() && self.claims.iter().all(|claim| claim.is_ok)
    }

    /// The claims, in reading order.
    pub fn claims(&self) -> &[Claim] {
        &self.claims
    }

    /// The figures, fits, values and analyses that could not be computed.
    pub fn failures(&self) -> &[Diagnostic] {
        &self.failures
    }

    /// Doubts about fits and verdicts, such as a parameter that ended on its bound.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The report as `check --format json` prints it.
    pub fn to_json(&self) -> String {
        report::json(&self.loaded.book, &self.findings)
    }

    /// The report as `check --format junit` prints it.
    pub fn to_junit(&self) -> String {
        report::junit(&self.loaded.book, &self.findings)
    }

    /// `rerun` gives the command that checks one claim alone.
    pub(crate) fn to_text(&self, rerun: &dyn Fn(&str) -> String) -> String {
        report::text(&self.loaded.book, &self.findings, rerun)
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { claims, failures, .. } = self;
        f.debug_struct("Report").field("claims", claims).field("failures", failures).finish_non_exhaustive()
    }
}
