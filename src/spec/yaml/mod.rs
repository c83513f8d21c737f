//! YAML as a tree of strings that know their place. serde_yaml parses; nothing outside this module sees it.

mod fences;
mod flow;
mod parse;
mod quotes;
mod repair;
mod shape;

use super::MAX_SHOWN_PER_FILE;
use crate::formula::{File, Mistake, Text};
use std::collections::{HashMap, HashSet};

/// How many syntax errors are mended in one run, so that the errors after them show too.
const MAX_REPAIRS: usize = 50;
/// Each repair means parsing again, so a long file gets fewer.
const REPAIR_BYTES: usize = 500_000;

#[derive(Clone, Debug)]
pub struct Node {
    /// A scalar's own text. For the rest, the text of the key that they stand under, or of their first member.
    pub text: Text,
    pub value: Value,
}

#[derive(Clone, Debug)]
pub enum Value {
    Empty,
    Scalar { plain: bool },
    List(Vec<Node>),
    Map(Vec<Entry>),
}

pub type Entry = (Text, Node);

impl Node {
    pub fn is_empty(&self) -> bool {
        matches!(self.value, Value::Empty)
    }

    pub fn scalar(&self) -> Option<&Text> {
        matches!(self.value, Value::Scalar { .. }).then_some(&self.text)
    }

    pub fn map(&self) -> Option<&[Entry]> {
        if let Value::Map(entries) = &self.value { Some(entries) } else { None }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.map()?.iter().find(|(name, _)| &*name.value == key).map(|(_, node)| node)
    }

    /// The members of a list, or else this node alone.
    pub fn items(&self) -> &[Node] {
        match &self.value {
            Value::List(items) => items,
            Value::Empty => &[],
            _ => std::slice::from_ref(self),
        }
    }
}

/// Reports repeated keys, and spreads the maps under `<<` over the keys that are not written out.
fn settle(entries: Vec<Entry>, mistakes: &mut Vec<Mistake>) -> Vec<Entry> {
    let (mut lines, mut own) = (HashMap::new(), Vec::new());
    for (key, node) in entries {
        match lines.get(&key.value).filter(|_| &*key.value != "<<") {
            Some(_) if mistakes.len() > MAX_SHOWN_PER_FILE => {}
            Some(first) => {
                let hint = format!("it is first given on line {}; keep one of the two", Text::line(first));
                mistakes.push(key.mistake(format!("duplicate key `{}`", key.value)).hint(hint));
            }
            None => {
                lines.insert(key.value.clone(), key.clone());
                own.push((key, node));
            }
        }
    }
    let (mut merged, mut settled) = (HashSet::new(), Vec::new());
    let written: HashMap<_, _> = own.iter().enumerate().map(|(k, (key, _))| (key.value.clone(), k)).collect();
    for (key, node) in &own {
        if &*key.value != "<<" {
            settled.extend(merged.insert(key.value.clone()).then(|| (key.clone(), node.clone())));
            continue;
        }
        if node.items().iter().any(|source| source.map().is_none()) {
            mistakes.push(
                key.mistake("`<<` merges maps only").hint("write `<<: *name`, after a map marked `&name`"),
            );
        }
        // A key that is written out wins, but keeps the merged key's position, which orders the states.
        for entry in node.items().iter().filter_map(Node::map).flatten() {
            let winner = written.get(&entry.0.value).map_or(entry, |&k| &own[k]);
            settled.extend(merged.insert(entry.0.value.clone()).then(|| winner.clone()));
        }
    }
    settled
}

/// The file's one document, unless its syntax is past mending.
pub fn read(name: &str, text: &str, mistakes: &mut Vec<Mistake>) -> Option<Node> {
    let mut file = File::new(name, repair::plain_spaces(text));

    let mut mended = file.content.clone();
    for _ in 0..(REPAIR_BYTES / (text.len() + 1)).clamp(1, MAX_REPAIRS) {
        match parse::document(&file, &mended) {
            Ok((node, found)) => {
                mistakes.extend(found);
                return Some(node);
            }
            Err(error) if !repair::explain(&error, &mut file, &mut mended, mistakes) => break,
            Err(_) => {}
        }
    }
    None
}
