//! The results of a check, for a terminal.

use super::claims::{Judged, Tally};
use super::text::one_line;
use crate::chapter::Book;
use crate::check::findings::{Findings, Verdict};

/// A line for each claim, then each failed one in full. `rerun` gives the command that checks one id alone.
pub fn text(book: &Book, findings: &Findings, rerun: &dyn Fn(&str) -> String) -> String {
    let claims = Judged::all(book, findings);
    let mut lines = Vec::new();
    for judged in &claims {
        let (verdict, id) = (judged.finding.verdict, &judged.claim.id.value);
        let remark = match verdict {
            _ if !judged.is_ok() => format!(" (expected: {})", judged.claim.expect.name()),
            Verdict::Refuted => " (as expected)".into(),
            Verdict::Inconclusive => format!(" (as expected): {}", judged.summary()),
            Verdict::Proved | Verdict::Checked => judged.caveat(),
        };
        lines.push(format!(
            "{:<4}  {:<12}  {id}{remark}",
            if judged.is_ok() { "ok" } else { "FAIL" },
            verdict.name()
        ));
    }
    // A claim that was asked for alone is worth its evidence, whatever the verdict.
    for judged in claims.iter().filter(|judged| !judged.is_ok() || claims.len() == 1) {
        let id = &judged.claim.id;
        lines.extend([
            String::new(),
            format!("{}: `{}` is {}", id.place(), id.value, judged.finding.verdict.name()),
        ]);
        lines.extend(judged.evidence().iter().map(|line| format!("  {line}")));
        if !judged.is_ok() {
            lines.push(format!("  rerun: {}", rerun(&id.value)));
        }
    }
    if !lines.is_empty() {
        lines.push(String::new());
    }
    lines.push(Tally::of(&claims).sentence());
    lines.iter().map(|line| one_line(line) + "\n").collect()
}
