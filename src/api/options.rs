//! How a book is read and checked.

use crate::spec::{Access, ReadObserver};
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// How a book is read and checked. Each method matches the command-line flag of its name.
#[derive(Clone, Default)]
#[must_use]
pub struct Options {
    pub(super) seed: u64,
    pub(super) only: Vec<String>,
    pub(super) outside: Vec<PathBuf>,
    pub(super) builtin_templates: bool,
    pub(super) progress: Option<Arc<dyn Fn(usize, usize) + Send + Sync>>,
    on_read: Option<ReadObserver>,
}

impl Options {
    /// Seed 0, every claim, and no file outside the book's folder.
    pub fn new() -> Self {
        Self::default()
    }

    /// Seeds the sampling. The same input and seed give the same report.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Limits [`Book::check`](crate::Book::check) to this claim, and to any others so named.
    pub fn only(mut self, id: impl Into<String>) -> Self {
        self.only.push(id.into());
        self
    }

    /// Lets chapters read models and data from this folder too.
    pub fn allow_read(mut self, folder: impl Into<PathBuf>) -> Self {
        self.outside.push(folder.into());
        self
    }

    /// Whether to ignore the book's own templates, which can put anything in a page.
    pub fn builtin_templates(self, builtin_templates: bool) -> Self {
        Self { builtin_templates, ..self }
    }

    /// Calls `progress` with the number of items done and their total, from any thread.
    pub fn on_progress(self, progress: impl Fn(usize, usize) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(progress)), ..self }
    }

    /// Calls `observer` with each file that loading is about to read, whether or not it exists.
    pub(crate) fn on_read(self, observer: impl Fn(&Path) + Send + Sync + 'static) -> Self {
        Self { on_read: Some(Arc::new(observer)), ..self }
    }

    pub(super) fn access(&self) -> Access {
        Access { outside: self.outside.clone(), on_read: self.on_read.clone() }
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Options")
            .field("seed", &self.seed)
            .field("only", &self.only)
            .field("allow_read", &self.outside)
            .field("builtin_templates", &self.builtin_templates)
            .finish_non_exhaustive()
    }
}
