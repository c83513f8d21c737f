//! The limits on a formula with its definitions written out.

pub const MAX_DEPTH: usize = 2000;
pub const MAX_WORK: usize = 1_000_000;

#[derive(Default)]
pub struct Budget {
    work: usize,
    depth: usize,
    /// The most that `depth` has been.
    pub deepest: usize,
    /// Whether a limit has been passed and reported.
    pub is_exhausted: bool,
}

impl Budget {
    pub fn spend(&mut self, parts: usize) {
        self.work += parts;
    }

    /// Goes one level down. False if that is past a limit.
    pub fn descend(&mut self, nodes: usize) -> bool {
        self.work += 1;
        self.depth += 1;
        self.deepest = self.deepest.max(self.depth);
        self.work < MAX_WORK && nodes <= MAX_WORK && self.depth <= MAX_DEPTH
    }

    pub fn ascend(&mut self) {
        self.depth -= 1;
    }
}
