//! Exact algebra on polynomials and rational functions of many symbols.
//!
//! Whatever can grow takes a [`Work`], and gives `None` once that is used up.

mod calculus;
mod display;
mod factor;
mod fraction;
mod groebner;
pub mod line;
pub mod linear;
pub mod matrix;
mod poly;
pub mod solutions;
mod univariate;
mod work;

pub use fraction::Fraction;
pub use poly::{Monomial, Poly, SYMBOLS, Symbol, Symbols};
pub use univariate::Univariate;
pub use work::Work;
