//! A chapter of one model as data, and its text. The text is JSON, which is YAML too.

use super::tree::{Formulas, Name, Tree};
use serde_json::{Value, json};

/// Later than any time that a generated formula reads.
const UNTIL: f64 = 3.0;

pub struct Definition {
    pub name: Name,
    pub arguments: Vec<Name>,
    pub body: Tree,
}

pub struct Point {
    pub name: Name,
    /// Whether the coordinates are only a guess.
    pub near: bool,
    pub coordinates: Formulas,
}

#[derive(Default)]
pub struct Chapter {
    pub parameters: Formulas,
    pub equations: Formulas,
    pub order: Option<Tree>,
    pub initial: Formulas,
    pub points: Vec<Point>,
    pub model_definitions: Vec<Definition>,
    pub chapter_definitions: Vec<Definition>,
}

/// The values that a claim gives.
#[derive(Default)]
pub struct Item {
    pub with: Formulas,
    /// Ranges of one member. They mean what a value means, but the product takes them as variables.
    pub for_all: Formulas,
}

fn map(formulas: &Formulas) -> Value {
    formulas.iter().map(|(name, formula)| (*name, formula.to_string())).collect()
}

fn definitions(definitions: &[Definition]) -> Value {
    let entry = |Definition { name, arguments, body }: &Definition| match arguments.as_slice() {
        [] => (name.to_string(), body.to_string()),
        _ => (format!("{name}({})", arguments.join(", ")), body.to_string()),
    };
    definitions.iter().map(entry).collect()
}

impl Chapter {
    pub fn text(&self, claims: &[Value]) -> String {
        let points = self.points.iter().map(|point| {
            let coordinates = map(&point.coordinates);
            (point.name, if point.near { json!({"near": coordinates}) } else { coordinates })
        });
        let model = json!({
            "parameters": map(&self.parameters),
            "equations": map(&self.equations),
            "order": self.order.as_ref().map(Tree::to_string),
            "initial": map(&self.initial),
            "until": UNTIL,
            "define": definitions(&self.model_definitions),
            "points": points.collect::<Value>(),
        });
        json!({"models": {"random": model}, "define": definitions(&self.chapter_definitions), "content": claims})
            .to_string()
    }
}

impl Item {
    pub fn claim(&self, holds: &str) -> Value {
        let mut claim = json!({"holds": holds, "with": map(&self.with)});
        if !self.for_all.is_empty() {
            claim["for_all"] =
                self.for_all.iter().map(|(name, value)| format!("{name} in {{{value}}}")).collect();
        }
        claim
    }
}
