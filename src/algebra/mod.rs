//! Exact algebra on polynomials and rational functions of many symbols.
//!
//! Whatever can grow takes a [`Work`], and gives `None` once that is used up.

mod display;
mod factor;
mod fraction;
pub mod line;
pub mod matrix;
mod poly;
mod univariate;
mod work;

pub use fraction::Fraction;
pub use poly::{Monomial, Poly, SYMBOLS, Symbol, Symbols};
pub use univariate::Univariate;
pub use work::Work;
