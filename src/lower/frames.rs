//! The nested sets of bound names in which a formula is read.

use super::{Lowerer, Value};
use crate::formula::Formula;
use crate::program::{Id, Method};
use foldhash::HashMap;

#[derive(Clone)]
pub enum Binding {
    Node(Id),
    /// Read, with the names of the given model, wherever it is used.
    Formula(Option<usize>, Formula),
    /// Marks a formula that is being read, in which its own name means what it meant above the given frame.
    Reading(usize),
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Role {
    #[default]
    Plain,
    /// A state's name means the solution at `t`.
    Along,
    /// The model's equations, initial values or a point. Their names for the states do not reach parameters
    /// or solves, which are read outside.
    Equations(usize),
    Initial(usize),
    Point(usize),
    /// Schemes take this many times their steps.
    Refined(u32),
    /// This method with these steps replaces the item's solver.
    Solved(Method, Id),
}

impl Role {
    pub fn sealed_model(self) -> Option<usize> {
        if let Self::Equations(model) | Self::Initial(model) | Self::Point(model) = self {
            Some(model)
        } else {
            None
        }
    }
}

#[derive(Default)]
pub struct Frame {
    pub parent: Option<usize>,
    pub role: Role,
    pub bindings: HashMap<String, Binding>,
    /// What has been lowered here, by model and name. `None` while it is under way.
    pub memo: HashMap<(Option<usize>, String), Option<Value>>,
}

impl Lowerer<'_> {
    /// The frame and those around it, innermost first.
    pub(super) fn chain(&self, from: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(from), |&frame| self.frames[frame].parent)
    }

    pub(super) fn roles(&self) -> impl Iterator<Item = Role> {
        self.chain(self.frame).map(|frame| self.frames[frame].role)
    }

    pub(super) fn in_equations(&self) -> bool {
        self.roles().any(|role| matches!(role, Role::Equations(_)))
    }

    pub(super) fn within<T>(
        &mut self,
        role: Role,
        bindings: Vec<(String, Binding)>,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        // Every name is looked up through all the frames, so deep ones count for more.
        self.work += self.frames.len() / 4;
        self.frames.push(Frame {
            parent: Some(self.frame),
            role,
            bindings: bindings.into_iter().collect(),
            ..Frame::default()
        });
        let result = self.in_frame(self.frames.len() - 1, work);
        self.frames.pop();
        result
    }

    pub(super) fn with_node<T>(
        &mut self,
        role: Role,
        name: &str,
        node: Id,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.within(role, vec![(name.into(), Binding::Node(node))], work)
    }

    fn in_frame<T>(&mut self, frame: usize, work: impl FnOnce(&mut Self) -> T) -> T {
        let saved = std::mem::replace(&mut self.frame, frame);
        let result = work(self);
        self.frame = saved;
        result
    }

    /// Works outside any equations, initial values or point that lie between here and the frame `limit`.
    pub(super) fn unsealed<T>(&mut self, limit: usize, work: impl FnOnce(&mut Self) -> T) -> T {
        let between = self.chain(self.frame).take_while(|&frame| frame != limit);
        let outermost = between.filter(|&frame| self.frames[frame].role.sealed_model().is_some()).last();
        self.in_frame(outermost.and_then(|frame| self.frames[frame].parent).unwrap_or(self.frame), work)
    }

    /// Lowers something once in each frame. `None` if it is already under way there.
    pub(super) fn once(
        &mut self,
        model: Option<usize>,
        name: &str,
        work: impl FnOnce(&mut Self) -> Value,
    ) -> Option<Value> {
        let key = (model, name.to_owned());
        if let Some(&known) = self.frames[self.frame].memo.get(&key) {
            return known;
        }
        self.frames[self.frame].memo.insert(key.clone(), None);
        let value = work(self);
        self.frames[self.frame].memo.insert(key, Some(value));
        Some(value)
    }
}
