//! On GitHub Actions, marks the lines of mistakes and of failed claims, by workflow commands on standard error.

use super::terminal;
use crate::numeric::full;
use crate::{Claim, Diagnostic};
use std::env;
use std::path::{MAIN_SEPARATOR, Path};

pub fn diagnostics(diagnostics: &[Diagnostic]) {
    for diagnostic in diagnostics {
        let level = if diagnostic.is_warning() { "warning" } else { "error" };
        annotate(level, diagnostic.file(), diagnostic.position().0, "epibook", &diagnostic.to_string());
    }
}

/// `rerun` is the command that checks this claim alone.
pub fn failed_claim(claim: &Claim, rerun: &str) {
    let title = format!("{} is {}, which is not expected", claim.id, claim.verdict.name());
    let witness: Vec<_> =
        claim.witness.iter().flatten().map(|(name, value)| format!("{name} = {}", full(*value))).collect();
    let mut lines = vec![claim.summary.clone()];
    if !witness.is_empty() {
        lines.push(format!("witness: {}", witness.join(", ")));
    }
    lines.push(format!("rerun: {rerun}"));
    annotate("error", &claim.file, claim.line, &title, &lines.join("\n"));
}

fn annotate(level: &str, file: &str, line: usize, title: &str, message: &str) {
    if env::var_os("GITHUB_ACTIONS").is_some_and(|value| value == "true") {
        let file = escaped_property(&in_repository(file).unwrap_or_else(|| file.into()));
        let title = escaped_property(title);
        terminal::note(&format!("::{level} file={file},line={line},title={title}::{}", escaped(message)));
    }
}

/// GitHub wants a path from the top of the repository, wherever the command runs.
fn in_repository(file: &str) -> Option<String> {
    let top = Path::new(&env::var_os("GITHUB_WORKSPACE")?).canonicalize().ok()?;
    let path = Path::new(file).canonicalize().ok()?;
    Some(path.strip_prefix(top).ok()?.to_string_lossy().replace(MAIN_SEPARATOR, "/"))
}

/// On one line, so that a chapter's text cannot start a command of its own.
fn escaped(message: &str) -> String {
    message.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn escaped_property(value: &str) -> String {
    escaped(value).replace(':', "%3A").replace(',', "%2C")
}
