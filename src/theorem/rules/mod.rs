//! The trusted rules. Each is a classical theorem, whose hypotheses become lemmas that the kernel must accept.
//!
//! The search may propose anything. What is known is private to this module, and grows only through a rule.
//! `docs/theorems.md` states each rule with its argument.

mod bounds;
mod course;
mod field;
mod limits;
mod log;
mod lyapunov;
mod memory;
mod persistence;
mod prover;
mod rest;

pub use bounds::{Grade, Total};
pub use course::{Course, Polyhedron, Start};
pub use field::Field;
pub use limits::{Limits, Settled};
pub use log::{Lemma, Log, Rated, Step};
pub use lyapunov::{Decomposition, Lyapunov, Mean, Part, Piece, Summand};
pub use prover::{Knowledge, Prover};
pub use rest::Rest;
