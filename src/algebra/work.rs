//! A budget that is counted in steps, so that a result does not depend on the machine's speed.

use std::cell::Cell;

/// One unit is about the cost of multiplying two terms.
pub struct Work {
    left: Cell<Option<usize>>,
}

impl Work {
    pub fn new(units: usize) -> Self {
        Self { left: Cell::new(Some(units)) }
    }

    pub fn spend(&self, units: usize) -> Option<()> {
        self.left.set(self.left.get().and_then(|left| left.checked_sub(units)));
        self.left.get().map(drop)
    }

    /// Ends the budget unless a size is within its limit.
    pub fn require(&self, fits: bool) -> Option<()> {
        self.spend(if fits { 0 } else { usize::MAX })
    }

    pub fn is_spent(&self) -> bool {
        self.left.get().is_none()
    }

    /// Runs an optional task on a part of the budget, so that its failure leaves the rest.
    pub fn at_most<T>(&self, units: usize, task: impl FnOnce(&Work) -> Option<T>) -> Option<T> {
        let units = units.min(self.left.get()?);
        let part = Work::new(units);
        let result = task(&part);
        self.spend(units - part.left.get().unwrap_or(0))?;
        result
    }
}
