//! The Markdown fences that come with a chapter copied from a web page or a chat.

use crate::formula::Span;

/// The marks of each fence. One that is indented further than the file's first line is text in a block.
pub fn fences(text: &str) -> Vec<Span> {
    let indentation = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let margin = text.lines().find(|line| !line.trim().is_empty()).map_or(0, indentation);
    let mut found = Vec::new();
    let mut line_start = 0;
    for line in text.split_inclusive('\n') {
        let indent = indentation(line);
        if let Some(mark) =
            ["```", "~~~"].iter().find(|mark| indent <= margin && line[indent..].starts_with(**mark))
        {
            found.push(line_start + indent..line_start + indent + mark.len());
        }
        line_start += line.len();
    }
    found
}
