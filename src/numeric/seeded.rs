//! Repeatable points of the unit cube, from proptest.

use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

pub fn unit_points(seed: u64, dimensions: usize) -> impl Iterator<Item = Vec<f64>> {
    let key = [seed.to_le_bytes(); 4].concat();
    let mut runner = TestRunner::new_with_rng(
        Config { failure_persistence: None, ..Config::default() },
        TestRng::from_seed(RngAlgorithm::ChaCha, &key),
    );
    let grid = proptest::collection::vec(1..u32::MAX, dimensions);
    std::iter::from_fn(move || {
        Some(
            grid.new_tree(&mut runner)
                .ok()?
                .current()
                .into_iter()
                .map(|k| f64::from(k) / f64::from(u32::MAX))
                .collect(),
        )
    })
}
