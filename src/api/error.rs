//! What can go wrong, and where.

use crate::formula::Mistake;
use crate::{output, report};
use std::path::PathBuf;
use std::{fmt, io};

/// Why a command could not do its work. A claim that fails is no error: see [`Report`](crate::Report).
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// Every mistake that was found in the input.
    Input(Vec<Diagnostic>),
    /// The options do not fit the input, or each other.
    Usage(String),
    /// The input is valid, but the result could not be computed.
    Computation(String),
    /// Writing would have destroyed something, so nothing was written.
    Refused {
        /// What is in the way.
        path: PathBuf,
        /// Why, and what to do about it.
        reason: &'static str,
    },
    /// A file could not be written.
    Io {
        /// The file or folder.
        path: PathBuf,
        /// The system's reason.
        source: io::Error,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Input(diagnostics) => f.write_str(describe(diagnostics).trim_end()),
            Self::Usage(message) | Self::Computation(message) => f.write_str(message),
            Self::Refused { path, reason } => write!(f, "nothing was written: `{}` {reason}", path.display()),
            Self::Io { path, source } => write!(f, "cannot write `{}`: {source}", path.display()),
        }
    }
}

impl std::error::Error for Error {}

impl Error {
    pub(crate) fn input(mistakes: Vec<Mistake>) -> Self {
        Self::Input(mistakes.into_iter().map(Diagnostic::error).collect())
    }

    pub(crate) fn output(failure: output::Failure) -> Self {
        match failure {
            output::Failure::Refused(path, reason) => Self::Refused { path, reason },
            output::Failure::Io(path, source) => Self::Io { path, source },
        }
    }
}

/// A message about a place in a file. It displays with the line, a caret and a hint.
#[derive(Clone)]
pub struct Diagnostic {
    mistake: Mistake,
    is_warning: bool,
}

impl Diagnostic {
    pub(crate) fn error(mistake: Mistake) -> Self {
        Self { mistake, is_warning: false }
    }

    pub(crate) fn warning(mistake: Mistake) -> Self {
        Self { mistake, is_warning: true }
    }

    pub(crate) fn is_warning(&self) -> bool {
        self.is_warning
    }

    /// The file, as the caller would name it.
    pub fn file(&self) -> &str {
        &self.mistake.file.name
    }

    /// The line and the column, both counted from 1.
    pub fn position(&self) -> (usize, usize) {
        self.mistake.file.position(self.mistake.span.start)
    }

    /// What is wrong, in one sentence.
    pub fn message(&self) -> &str {
        &self.mistake.message
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(describe(std::slice::from_ref(self)).trim_end())
    }
}

impl fmt::Debug for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (line, column) = self.position();
        write!(f, "{}:{line}:{column}: {}", self.file(), self.message())
    }
}

/// The diagnostics as a terminal shows them.
pub fn describe(diagnostics: &[Diagnostic]) -> String {
    let describe_alike = |alike: &[Diagnostic]| {
        let mistakes: Vec<_> = alike.iter().map(|diagnostic| diagnostic.mistake.clone()).collect();
        report::diagnostics(&mistakes, alike[0].is_warning)
    };
    diagnostics.chunk_by(|a, b| a.is_warning == b.is_warning).map(describe_alike).collect()
}
