//! Random chapters, read both by the product and by a naive interpreter that shares no code with it.

mod chapter;
pub mod dice;
mod generate;
mod numerics;
mod reading;
mod stability;
mod tally;
mod tree;
mod values;
