//! Puts claims of known truth to the product, and counts how it answers.

use super::chapter::Chapter;
use crate::support::check;
use serde_json::Value;
use std::ops::Range;

/// The seeds to try: the first `usual` ones, or for a longer search a range such as `SECOND_READING_SEEDS=100..900`.
pub fn seeds(usual: u64) -> Range<u64> {
    let Ok(range) = std::env::var("SECOND_READING_SEEDS") else { return 0..usual };
    let (first, end) = range.split_once("..").expect("the seeds are a range");
    first.parse().unwrap()..end.parse().unwrap()
}

#[derive(Default)]
pub struct Tally {
    /// Cases on which the naive reading has no opinion. The product never sees them.
    pub discarded: usize,
    pub kept: usize,
    claims: usize,
    decided: usize,
    disagreements: Vec<String>,
}

impl Tally {
    /// Checks the claims in one run. Each comes with its truth.
    pub fn compare(&mut self, seed: u64, chapter: &Chapter, known: Vec<(Value, bool)>) {
        let (mut claims, truths): (Vec<_>, Vec<_>) = known.into_iter().unzip();
        for (index, claim) in claims.iter_mut().enumerate() {
            claim["claim"] = format!("case-{index}").into();
        }
        let answers = check(&chapter.text(&claims)).claims();
        assert_eq!(answers.len(), claims.len(), "seed {seed}");
        for ((claim, truth), answer) in claims.into_iter().zip(truths).zip(answers) {
            self.claims += 1;
            if answer["verdict"] == "inconclusive" {
                continue;
            }
            self.decided += 1;
            if truth == (answer["verdict"] == "refuted") {
                let alone = chapter.text(&[claim]);
                self.disagreements
                    .push(format!("seed {seed}: a {truth} claim is {}\n{alone}", answer["verdict"]));
            }
        }
    }

    /// Asserts that no verdict is wrong, and that this is not for want of cases or of verdicts.
    #[track_caller]
    pub fn agrees(&self, least_share_kept: f64, least_share_decided: f64) {
        let Self { discarded, kept, claims, decided, disagreements } = self;
        let counts =
            format!("{kept} cases kept, {discarded} discarded; {decided} of {claims} claims decided");
        println!("{counts}");
        assert!(disagreements.is_empty(), "{}", disagreements.join("\n\n"));
        assert!(*kept as f64 > least_share_kept * (kept + discarded) as f64, "{counts}");
        assert!(*decided as f64 > least_share_decided * *claims as f64, "{counts}");
    }
}
