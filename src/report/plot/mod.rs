//! Figures as SVG, and their numbers as CSV.
//!
//! Everything is drawn in `currentColor`, so that a page's theme can recolour it.

mod axis;
mod bars;
mod flow;
mod geometry;
mod legend;
mod lettering;
mod map;
mod numbers;
mod panel;
mod series;
mod svg;

pub use bars::{bars, ranked};
pub use flow::flow_diagram;
pub use legend::Key;
pub use numbers::{bars_csv, csv, flows_csv};
pub use series::Dashes;

use crate::chapter::Layout;
use crate::check::findings::Panel;
use crate::evaluate::Outcome;
use svg::Sketch;

/// The panels are kept apart so that a page can stack them on a narrow screen.
pub struct Plot {
    pub panels: Vec<Sketch>,
    pub legend: Vec<Key>,
}

impl Plot {
    pub fn new(panels: &[Panel], layout: &Layout, dashes: Dashes) -> Outcome<Self> {
        let size = if panels.len() > 1 { [340.0, 260.0] } else { [520.0, 330.0] };
        let [across, up] = layout.ranges;
        let layout = &Layout {
            ranges: [across, up.or_else(|| panel::shared_range(panels, layout))],
            ..layout.clone()
        };
        let drawn = panels.iter().map(|panel| panel::draw(panel, layout, dashes, size));
        Ok(Self { panels: drawn.collect::<Outcome<_>>()?, legend: legend::keys(panels, layout, dashes) })
    }

    /// The whole figure as one file, on white so that it is legible on any page.
    pub fn file(&self, alt: &str) -> String {
        const MARGIN: f64 = 8.0;
        let columns = self.panels.len().clamp(1, 2);
        let [width, height] = self.panels.first().map_or([0.0; 2], |panel| panel.size);
        let mut body = String::new();
        for (k, panel) in self.panels.iter().enumerate() {
            body += &panel
                .placed([MARGIN + (k % columns) as f64 * width, MARGIN + (k / columns) as f64 * height]);
        }
        let (width, height) = (columns as f64 * width, self.panels.len().div_ceil(columns) as f64 * height);
        let legend = legend::draw(&self.legend, width);
        body += &legend.placed([MARGIN, MARGIN + height]);
        let body =
            format!("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n<g color=\"#111\">\n{body}</g>\n");
        Sketch { size: [width + 2.0 * MARGIN, height + legend.size[1] + 2.0 * MARGIN], body }.svg(alt) + "\n"
    }
}
