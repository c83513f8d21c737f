//! What checking a book finds. The report reads these beside the chapters, and computes nothing.

use crate::analyze::Analysis;
use crate::chapter::Expectation;
use crate::evaluate::{Observation, Outcome};
use crate::formula::Text;
use crate::numeric::Rational;
use crate::proof::certificate::Certificate;

/// What is known of a claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// True, and defined, on the whole domain, by exact or outward-rounded arithmetic.
    Proved,
    /// Held at every point tried, by more than the error.
    Checked,
    /// False at a stated witness, by more than the error.
    Refuted,
    /// Anything else.
    Inconclusive,
}

impl Verdict {
    /// The verdict as the JSON output spells it.
    pub fn name(self) -> &'static str {
        ["proved", "checked", "refuted", "inconclusive"][self as usize]
    }

    pub(crate) fn meets(self, expected: Expectation) -> bool {
        self.name() == expected.name()
            || (expected == Expectation::Holds && matches!(self, Self::Proved | Self::Checked))
    }
}

/// Exact values for a claim's `for_all` names.
pub type Assignment = Vec<(String, Rational)>;

#[derive(Clone, Debug)]
pub struct ClaimFinding {
    pub verdict: Verdict,
    /// The evidence, or the reason for having none, in a sentence or two of plain text.
    pub summary: String,
    /// How many points met the hypotheses and held.
    pub points: usize,
    /// The witness of a refuted claim, the closest point of a checked one, or the point that was undecided.
    pub at: Option<Assignment>,
    /// What was seen there. A claim with no variables has one for each of its conditions.
    pub observations: Vec<Observation>,
    /// The closest point's margin, as a share of the larger side.
    pub margin: Option<f64>,
    pub proof: Option<Certificate>,
    /// Limits on what was tried, in plain text.
    pub notes: Vec<String>,
    /// The parameters that were held at the model's values.
    pub fixed: Vec<(String, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    /// The pattern's index; 0 is solid.
    Line {
        dash: usize,
    },
    /// A line with arrowheads that show its direction.
    Path {
        dash: usize,
    },
    /// Dots joined by a line, for a sweep over a set.
    Joined {
        dash: usize,
    },
    Dots,
    Crosses,
    /// Observations, drawn in the text's colour.
    Data,
    /// No points: the wedge of this half-angle around the positive real axis is shaded.
    Sector {
        half_angle: f64,
    },
}

#[derive(Clone, Debug)]
pub struct Series {
    pub label: String,
    pub colour: usize,
    pub style: Style,
    /// A NaN breaks the line. Points may lie outside a range that the figure fixes.
    pub points: Vec<[f64; 2]>,
}

/// Values at the centres of a grid's cells.
#[derive(Clone, Debug)]
pub struct Grid {
    pub label: String,
    pub xs: Vec<f64>,
    pub ys: Vec<f64>,
    /// A row for each y. NaN where undefined or undecided; 1 and 0 for a condition.
    pub values: Vec<f64>,
    pub is_condition: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Panel {
    pub title: String,
    pub series: Vec<Series>,
    pub grid: Option<Grid>,
}

#[derive(Clone, Debug)]
pub struct FittedValue {
    pub name: String,
    pub value: f64,
    /// `None` where the data do not determine it.
    pub standard_error: Option<f64>,
    pub bounds: [f64; 2],
}

#[derive(Clone, Debug)]
pub struct FitFinding {
    pub values: Vec<FittedValue>,
    pub rmse: f64,
    pub r_squared: f64,
    /// Data minus model, for each row of the data set.
    pub residuals: Vec<f64>,
    pub starts: usize,
    pub warnings: Vec<String>,
}

pub enum ItemFinding {
    /// The item needs no computing, or was not asked for.
    None,
    Claim(Box<ClaimFinding>),
    Figure(Outcome<Vec<Panel>>),
    Analysis(Box<Outcome<Analysis>>),
}

/// Each list runs beside the chapter's list of the same name. `values` is empty where only claims were checked.
pub struct ChapterFindings {
    pub content: Vec<ItemFinding>,
    /// A decimal such as `6.25` or `1.004e7`, or `yes` or `no`.
    pub values: Vec<Outcome<String>>,
    pub fits: Vec<Outcome<FitFinding>>,
}

pub struct Findings {
    pub seed: u64,
    pub chapters: Vec<ChapterFindings>,
    /// Every figure, value, fit or analysis that could not be computed, with its place.
    pub failures: Vec<(Text, String)>,
}
