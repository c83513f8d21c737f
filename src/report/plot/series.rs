//! How a series looks: its colour, its dashes and its marks.

use super::geometry::{Point, between, distance};
use super::svg::{arrowhead, pair, stroke, units};
use crate::check::findings::{Series, Style};

/// Okabe and Ito's palette, which readers with any common colour blindness can tell apart, less its yellow.
const COLOURS: [&str; 6] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const DASHES: [&[f64]; 6] =
    [&[], &[7.0, 4.0], &[2.4, 2.4], &[9.0, 3.0, 2.0, 3.0], &[13.0, 4.0], &[6.0, 2.5, 2.0, 2.5, 2.0, 2.5]];
pub const LINE_WIDTH: f64 = 1.75;
pub const SHADE: f64 = 0.14;

/// What a figure's dashes say.
#[derive(Clone, Copy, PartialEq)]
pub enum Dashes {
    /// Something of their own, such as which branches are unstable.
    Meaningful,
    /// What the colours say, for print in black and white.
    FollowColour,
}

#[derive(Clone, Copy)]
pub struct Pen {
    colour: usize,
    pub style: Style,
    dashes: Dashes,
}

impl Pen {
    pub fn new(series: &Series, dashes: Dashes) -> Self {
        Self { colour: series.colour, style: series.style, dashes }
    }

    fn dash(self) -> &'static [f64] {
        let (Style::Line { dash } | Style::Path { dash } | Style::Joined { dash }) = self.style else {
            return &[];
        };
        // Each round of the colours starts one pattern later, so that no two curves look alike.
        let extra =
            if self.dashes == Dashes::FollowColour { self.colour + self.colour / COLOURS.len() } else { 0 };
        DASHES[(dash + extra) % DASHES.len()]
    }

    /// Gives `lines` the pen's dashes, and both them and `marks` its colour.
    pub fn inked(self, lines: &str, marks: &str) -> String {
        let dashes: Vec<_> = self.dash().iter().map(|length| units(*length).to_string()).collect();
        let lines = if dashes.is_empty() {
            lines.into()
        } else {
            format!("<g stroke-dasharray=\"{}\">{lines}</g>", dashes.join(" "))
        };

        match self.style {
            Style::Data | Style::Sector { .. } => format!("{lines}{marks}"),
            _ => coloured(self.colour, &(lines + marks)),
        }
    }

    /// The marks at single points, if the style has any.
    pub fn marks(self, points: &[Point]) -> String {
        const CROWD: usize = 40;
        let is_crowded = points.len() > CROWD;
        match self.style {
            Style::Line { .. } | Style::Path { .. } | Style::Sector { .. } => String::new(),
            Style::Joined { .. } | Style::Dots => dots(points, if is_crowded { 3.0 } else { 7.0 }),
            Style::Data => {
                format!("<g opacity=\".6\">{}</g>", dots(points, if is_crowded { 3.0 } else { 5.0 }))
            }
            Style::Rings => {
                let radius = units(4.5);
                let ring =
                    |point: &Point| format!("M{}m-{radius} 0a{radius} {radius} 0 1 1 0 1z", pair(*point));
                stroke(&points.iter().map(ring).collect::<String>(), 1.5, "")
            }
            Style::Crosses => {
                let arm = units(5.0);
                let cross = |point: &Point| {
                    format!("M{0}m-{arm}-{arm}l{1} {1}m0-{1}l-{1} {1}", pair(*point), 2 * arm)
                };
                stroke(&points.iter().map(cross).collect::<String>(), 1.5, "")
            }
        }
    }
}

pub fn coloured(colour: usize, body: &str) -> String {
    let index = colour % COLOURS.len();
    format!("<g class=\"ink-{index}\" color=\"{}\">{body}</g>\n", COLOURS[index])
}

/// One path of round-ended strokes with no length, a tenth of the size of as many circles.
pub fn dots(points: &[Point], diameter: f64) -> String {
    let mut moves: Vec<_> = points.iter().map(|point| format!("M{}h0", pair(*point))).collect();
    moves.dedup();
    if moves.is_empty() {
        String::new()
    } else {
        stroke(&moves.concat(), diameter, " stroke-linecap=\"round\"")
    }
}

/// A few arrowheads, evenly spread along a line.
pub fn arrowheads(line: &[Point]) -> String {
    const SPACING: f64 = 170.0;
    let length: f64 = line.windows(2).map(|ends| distance(ends[0], ends[1])).sum();
    let step = length / (length / SPACING).ceil().clamp(1.0, 4.0);
    let (mut heads, mut ahead) = (String::new(), step / 2.0);
    for ends in line.windows(2).filter(|_| length > 20.0) {
        let own = distance(ends[0], ends[1]);
        while ahead < own {
            heads += &arrowhead(ends[0], between(ends[0], ends[1], (ahead + 4.0) / own));
            ahead += step;
        }
        ahead -= own;
    }
    heads
}
