//! Markup as HTML.

use super::{latex, mathml};
use crate::report::text::escaped;
use pulldown_cmark::{Event, Tag, TagEnd, TextMergeStream};

/// LaTeX longer than this may not fit across a phone.
const LONG: usize = 40;

fn span(class: &str, html: &str) -> String {
    format!("<span class=\"{class}\">{html}</span>")
}

fn as_code(latex: &str) -> String {
    format!("<code>{}</code>", escaped(latex))
}

/// A line may break between the pieces of a formula, at a relation for choice, but not before the
/// `punctuation` that follows it.
fn in_pieces(sides: &[Vec<String>], punctuation: &str) -> Option<String> {
    let mut html = Vec::new();
    for (k, terms) in sides.iter().enumerate() {
        let set = |(j, latex): (usize, &String)| {
            // A sign between a word and an empty row would lose its spacing, since MathML skips both.
            let mathml = mathml::convert(latex, false)?.replace("</mo><mrow></mrow>", "</mo><mi></mi>");
            let mathml = if latex.len() > LONG { span("long", &mathml) } else { mathml };
            let is_last = k + 1 == sides.len() && j + 1 == terms.len();
            Some(if is_last && !punctuation.is_empty() {
                span("unbroken", &(mathml + punctuation))
            } else {
                mathml
            })
        };
        let side = terms.iter().enumerate().map(set).collect::<Option<Vec<_>>>()?.join("<wbr>");
        html.push(if terms.len() > 1 { span("side", &side) } else { side });
    }
    Some(html.join("<wbr>"))
}

fn inline_maths(latex: &str, punctuation: &str) -> String {
    let sides: Vec<_> = latex::sides(latex).iter().map(|side| latex::terms(side)).collect();
    in_pieces(&sides, punctuation)
        .or_else(|| in_pieces(&[vec![latex.into()]], punctuation))
        .unwrap_or_else(|| as_code(latex) + punctuation)
}

pub fn write(events: &[Event<'static>]) -> String {
    let raw = |html: String| Event::InlineHtml(html.into());
    let (mut events, mut written) = (TextMergeStream::new(events.iter().cloned()).peekable(), Vec::new());
    while let Some(event) = events.next() {
        match event {
            Event::InlineMath(latex) => {
                let following = match events.next_if(|next| matches!(next, Event::Text(_))) {
                    Some(Event::Text(text)) => text.into_string(),
                    _ => String::new(),
                };
                let rest = following.trim_start_matches(['.', ',', ';', ':', ')', '?', '!']);
                let punctuation = &following[..following.len() - rest.len()];
                written.extend([raw(inline_maths(&latex, punctuation)), Event::Text(rest.to_owned().into())]);
            }
            Event::DisplayMath(latex) => {
                let mathml = mathml::convert(&latex, true).unwrap_or_else(|| as_code(&latex));
                written.push(raw(span("display", &mathml)));
            }
            Event::Start(Tag::Table(_)) => written.extend([raw("<div class=\"wide\">".into()), event]),
            Event::End(TagEnd::Table) => written.extend([event, raw("</div>".into())]),
            Event::Start(Tag::DefinitionList) => written.push(raw("<details>".into())),
            Event::Start(Tag::DefinitionListTitle) => written.push(raw("<summary>".into())),
            Event::End(TagEnd::DefinitionListTitle) => written.push(raw("</summary>".into())),
            Event::End(TagEnd::DefinitionList) => written.push(raw("</details>".into())),
            other => written.push(other),
        }
    }
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, written.into_iter());
    html
}
