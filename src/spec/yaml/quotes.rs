//! LaTeX in double quotes, where YAML reads `\b` as a backspace.

use crate::formula::{File, Mistake};
use math_core::{LatexToMathML, MathDisplay};
use std::sync::Arc;

/// Commands that start like a line break, and that the typesetter of maths may not know.
const OTHER_N_COMMANDS: [&str; 14] = [
    "newcommand",
    "newline",
    "newpage",
    "nobreak",
    "nobreakspace",
    "noindent",
    "nolimits",
    "nolinebreak",
    "nonumber",
    "nopagebreak",
    "normalfont",
    "normalsize",
    "notag",
    "nsubset",
];

/// What lies between the double quote that starts `rest` and the one that closes it.
pub fn inside(rest: &str) -> &str {
    let mut escaped = false;
    let closes = |c: char| {
        let closes = c == '"' && !escaped;
        escaped = c == '\\' && !escaped;
        closes
    };
    rest[1..].split(closes).next().unwrap_or("")
}

fn word(text: &str) -> &str {
    text.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or("")
}

fn is_command(word: &str) -> bool {
    let converted =
        LatexToMathML::default().convert_with_local_state(&format!("\\{word}"), MathDisplay::Inline);
    let is_unknown = converted.is_err_and(|error| error.error_message().starts_with("Unknown command"));
    !is_unknown || OTHER_N_COMMANDS.contains(&word)
}

/// Whether the escape that follows a backslash was meant for LaTeX.
fn is_latex(escape: &str, is_in_maths: bool) -> bool {
    let word = word(escape);
    let has_argument = escape[word.len()..].starts_with('{');
    match escape.chars().next() {
        // People also write a line break on purpose, with any word after it.
        Some('n') => word.len() > 1 && (has_argument || is_command(word)),
        Some('t' | 'r') => word.len() > 1 || has_argument,
        // YAML makes a plain space of it, which only maths ignores.
        Some(' ') => is_in_maths,
        Some(other) => "abefvLNP_".contains(other),
        None => false,
    }
}

/// The first backslash that YAML accepts, but that was meant for LaTeX.
pub fn latex_escape(quoted: &str) -> Option<usize> {
    let mut is_in_maths = false;
    let mut characters = quoted.char_indices();
    while let Some((at, c)) = characters.next() {
        let before = &quoted[..at];
        if c == '$' && !before.ends_with(['$', '\\']) {
            is_in_maths = !is_in_maths;
        } else if c == '\\' {
            // Programs that fold a long value escape the space that starts a line.
            let starts_line = before.trim_end_matches(' ').ends_with('\n');
            if is_latex(&quoted[at + 1..], is_in_maths && !starts_line) {
                return Some(at);
            }
            characters.next();
        }
    }
    None
}

pub fn mistake(file: &Arc<File>, backslash: usize) -> Mistake {
    let rest = file.content.get(backslash + 1..).unwrap_or("");
    let command = &rest[..rest.ceil_char_boundary(word(rest).len().clamp(1, 30))];
    let message =
        format!("in double quotes, YAML reads `\\{}` as an escape, not as LaTeX", command.trim_matches('\n'));
    let hint = "use single quotes or no quotes, or double each backslash";
    file.mistake(backslash..backslash + 1 + command.len(), message).hint(hint)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_escape_that_spells_a_command_is_found() {
        let commands = "nless ngtr nmid nexists nparallel nsim ncong nleqslant nsubseteq nRightarrow nwarrow natural \
            nu ne neq neg not notin nabla ni nleq ngeq nearrow nonumber newline noindent norm{x} \
            alpha beta epsilon frac rho tau vec Lambda Nu Phi L N P _ t{oo} r{a}";
        for command in commands.split(' ') {
            assert_eq!(latex_escape(&format!(r"so \{command} x")), Some(3), "{command}");
        }
        assert_eq!(latex_escape(r"$$a\ b$$"), Some(3));
    }

    #[test]
    fn escapes_that_were_meant_pass() {
        let folded = "$a +\\\n  \\ b$";
        for text in
            [r"a\nb\n\nThe next\n", r"a\t1\r\n", r"$\\nless$", r#"\"a\" \u00e9"#, r"$a$ et al.\ say", folded]
        {
            assert_eq!(latex_escape(text), None, "{text}");
        }
    }
}
