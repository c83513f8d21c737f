//! Finds the place in a book's own templates that an error of Tera's is about.

use crate::formula::{File, Mistake, Span};
use std::sync::Arc;
use tera::ErrorKind;

const HINT: &str = "correct the template, or remove it to use the built-in one";

/// The book's own templates, by name. The built-in ones are sound, so every error starts in one of these.
pub struct Suspects<'a>(pub &'a [(String, Arc<File>)]);

impl Suspects<'_> {
    /// At least one mistake.
    pub fn mistakes(&self, error: &tera::Error) -> Vec<Mistake> {
        let text = error.to_string();
        let mut mistakes: Vec<Mistake> = match error.kind() {
            ErrorKind::SyntaxError(report) | ErrorKind::RenderingError(report)
                if let Some(file) = self.file(report.filename()) =>
            {
                vec![file.mistake(report.span().range.clone(), report.message())]
            }
            ErrorKind::MissingParent { current, parent } => {
                let message = format!("there is no template `{parent}` to extend");
                Vec::from_iter(self.at_mention(current, parent, &message))
            }
            ErrorKind::CircularExtend { tpl, inheritance_chain } => Vec::from_iter(
                self.in_circle("extends", &[std::slice::from_ref(tpl), inheritance_chain].concat()),
            ),
            ErrorKind::CircularInclude { include_chain, .. } => {
                Vec::from_iter(self.in_circle("includes", include_chain))
            }
            // Tera gives unknown filters, blocks and the like only as text, with an `error:` for each.
            _ if let Some(reports) = text.strip_prefix("error: ") => {
                reports.split("\n\nerror: ").filter_map(|report| self.in_report(report)).collect()
            }
            _ => Vec::from_iter(self.at_component(&text)),
        };
        if mistakes.is_empty() {
            mistakes.push(File::new("_templates", String::new()).mistake(0..0, text));
        }
        mistakes.dedup_by(|a, b| a.file.name == b.file.name && a.span == b.span && a.message == b.message);
        mistakes.into_iter().map(|mistake| mistake.hint(HINT)).collect()
    }

    fn file(&self, name: &str) -> Option<&Arc<File>> {
        self.0.iter().find(|(own, _)| own == name).map(|(_, file)| file)
    }

    /// Where the template `name` has `other` in quotes.
    fn at_mention(&self, name: &str, other: &str, message: &str) -> Option<Mistake> {
        let file = self.file(name)?;
        let quoted = ['"', '\'', '`'].map(|quote| format!("{quote}{other}{quote}"));
        let span = quoted.iter().find_map(|quoted| span_of(file, quoted));
        Some(file.mistake(span.unwrap_or(0..0), message))
    }

    /// The last link of the book's own in a chain that ends where it has been before.
    fn in_circle(&self, verb: &str, chain: &[String]) -> Option<Mistake> {
        let start = chain.iter().position(|name| Some(name) == chain.last())?;
        let circle = &chain[start..];
        let message = format!("this goes round in a circle: `{}`", circle.join(&format!("` {verb} `")));
        circle.windows(2).rev().find_map(|link| self.at_mention(&link[0], &link[1], &message))
    }

    /// A report is a message, then the place of the error, then the places from which that was reached.
    fn in_report(&self, report: &str) -> Option<Mistake> {
        let message = report.lines().next()?;
        let places: Vec<Place> = report.lines().filter_map(Place::named_in).collect();
        let failed = places.first()?;
        if let Some(file) = self.file(failed.template) {
            return Some(file.mistake(failed.word_in(file), message));
        }
        let message = format!("with this, the built-in `{}` fails: {message}", failed.template);
        let at_caller = places.iter().find_map(|place| {
            let file = self.file(place.template)?;
            Some(file.mistake(place.word_in(file), &message))
        });
        // If none called it, it has lost something of the frame that every built-in page extends.
        at_caller.or_else(|| {
            let extension = failed.template.rsplit('.').next()?;
            Some(self.file(&format!("page.{extension}"))?.mistake(0..0, message))
        })
    }

    /// The remaining errors name no place: a component is defined twice, or calls itself without end.
    fn at_component(&self, message: &str) -> Option<Mistake> {
        let named = message.strip_prefix("Component `").and_then(|rest| rest.split('`').next());
        self.0.iter().rev().find_map(|(_, file)| {
            let is_meant = |&(name, body): &(&str, &str)| match named {
                Some(named) => name == named,
                None => message.contains("recursion") && body.contains(&format!("<{name}")),
            };
            let (name, _) = components(&file.content).find(is_meant)?;
            Some(file.mistake(span_of(file, &format!("component {name}"))?, message))
        })
    }
}

fn span_of(file: &File, text: &str) -> Option<Span> {
    file.content.find(text).map(|start| start..start + text.len())
}

/// The name of each component that a template defines, and the text up to the definition's end.
fn components(template: &str) -> impl Iterator<Item = (&str, &str)> {
    template.split("component ").skip(1).filter_map(|definition| definition.split_once('('))
}

/// A line and a column, both counted from 1.
struct Place<'a> {
    template: &'a str,
    line: usize,
    column: usize,
}

impl<'a> Place<'a> {
    fn named_in(report_line: &'a str) -> Option<Self> {
        let text = report_line.trim_start();
        let place = text.strip_prefix("--> ").or_else(|| text.strip_prefix("note: called from "))?;
        let (rest, column) = place.rsplit_once(':')?;
        let (template, line) = rest.rsplit_once(':')?;
        Some(Self { template, line: line.parse().ok()?, column: column.parse().ok()? })
    }

    fn word_in(&self, file: &File) -> Span {
        let above = file.content.split_inclusive('\n').take(self.line.saturating_sub(1));
        let line_start: usize = above.map(str::len).sum();
        let before = file.content[line_start..].chars().take(self.column.saturating_sub(1));
        let start = line_start + before.map(char::len_utf8).sum::<usize>();
        let word = file.content[start..].split([' ', '\n', '(', '}']).next().unwrap_or_default();
        start..start + word.len()
    }
}
