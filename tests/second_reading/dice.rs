//! Seeded choices that no dependency's release can change, so that a seed always names the same chapter.

pub struct Dice(pub u64);

impl Dice {
    /// A step of SplitMix64, whose constants these are.
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % bound as u64) as usize
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    /// A number with two decimals, from `least` to `most` hundredths.
    pub fn hundredths(&mut self, least: i32, most: i32) -> f64 {
        f64::from(least + self.below((most - least + 1) as usize) as i32) / 100.0
    }
}
