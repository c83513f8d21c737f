//! The steps of a proof for the checker, less those that nothing needs.
//!
//! Until it is written, a step names a fact by its place, after one of two marks.

use std::collections::BTreeSet;

/// A fact, by how many the checker held before it.
pub type Place = usize;

/// It becomes the fact's index in the checker's list.
pub const CITED: char = '#';
/// The checker finds that fact by itself, so it only has to be there.
pub const NEEDED: char = '&';

#[derive(Clone)]
pub struct Line {
    pub text: String,
    /// The places of the facts that it gives.
    pub gives: std::ops::Range<Place>,
    /// The proof of its other branch, whose one new fact has the first of those places.
    pub other: Option<Script>,
}

#[derive(Clone, Default)]
pub struct Script(pub Vec<Line>);

/// Each mark with its place, and the text that follows.
fn marks(text: &str) -> impl Iterator<Item = (char, Place, &str)> {
    let pieces = text.matches([CITED, NEEDED]).zip(text.split([CITED, NEEDED]).skip(1));
    pieces.map(|(mark, piece)| {
        let (digits, rest) = piece.split_at(piece.find(|c: char| !c.is_ascii_digit()).unwrap_or(piece.len()));
        (if mark.starts_with(CITED) { CITED } else { NEEDED }, digits.parse().unwrap_or(Place::MAX), rest)
    })
}

impl Script {
    /// Returns the places of the earlier facts that it needs.
    pub fn prune(&mut self) -> BTreeSet<Place> {
        let (mut needed, mut kept) = (BTreeSet::new(), Vec::new());
        while let Some(mut line) = self.0.pop() {
            if !line.gives.is_empty() && needed.split_off(&line.gives.start).is_empty() {
                continue;
            }
            needed.extend(
                line.other.iter_mut().flat_map(Self::prune).filter(|&place| place < line.gives.start),
            );
            needed.extend(marks(&line.text).map(|(_, place, _)| place));
            kept.push(line);
        }
        self.0.extend(kept.into_iter().rev());
        needed
    }

    /// `held` has the places of the facts in the checker's list, the oldest first.
    pub fn written(&self, mut held: Vec<Place>) -> Option<String> {
        let mut lines = Vec::new();
        for Line { text, gives, other } in &self.0 {
            let mut line = text.split([CITED, NEEDED]).next()?.to_owned();
            for (mark, place, rest) in marks(text) {
                let index = held.iter().rev().position(|&own| own == place)?;
                line.extend((mark == CITED).then(|| index.to_string()));
                line += rest;
            }
            held.extend(gives.clone());
            if let Some(other) = other {
                line += &format!(" {}", other.written(held.clone())?);
            }
            lines.push(line);
        }
        Some(format!("({})", lines.join(" <|\n  ")))
    }
}
