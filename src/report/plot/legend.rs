//! The legend, which stands below the panels and so never covers a curve.

use super::series::{Dashes, LINE_WIDTH, Pen, SHADE};
use super::svg::{self, Sketch, pair, stroke};
use super::{lettering, map};
use crate::chapter::Layout;
use crate::check::findings::{Panel, Style};
use std::collections::HashSet;

const SAMPLE: [f64; 2] = [32.0, 14.0];

pub struct Key {
    pub label: String,
    pub sample: Sketch,
}

impl Key {
    pub fn words(&self) -> String {
        lettering::wording(&self.label)
    }

    /// The label for a page, where it can wrap.
    pub fn html(&self) -> String {
        lettering::html(&self.words())
    }
}

fn swatch(attributes: &str) -> String {
    format!("<path d=\"M0 0H{}V{}H0z\" {attributes}/>", svg::units(SAMPLE[0]), svg::units(SAMPLE[1]))
}

fn sample(pen: Pen) -> String {
    let [width, height] = SAMPLE;
    let line = match pen.style {
        Style::Line { .. } | Style::Path { .. } | Style::Joined { .. } => {
            stroke(&format!("M{}H{}", pair([0.0, height / 2.0]), svg::units(width)), LINE_WIDTH, "")
        }
        Style::Sector { .. } => swatch(&format!("opacity=\"{SHADE}\"")),
        Style::Dots | Style::Crosses | Style::Rings | Style::Data => String::new(),
    };
    pen.inked(&line, &pen.marks(&[[width / 2.0, height / 2.0]]))
}

pub fn keys(panels: &[Panel], layout: &Layout, dashes: Dashes) -> Vec<Key> {
    let mut entries = Vec::new();
    for panel in panels {
        let labelled = panel.series.iter().filter(|series| !series.label.is_empty());
        entries.extend(labelled.map(|series| (series.label.clone(), sample(Pen::new(series, dashes)))));
        entries.extend(
            panel
                .grid
                .iter()
                .flat_map(map::regions)
                .map(|(label, paint)| (label, swatch(&format!("fill=\"{paint}\"")))),
        );
    }
    let mut seen = HashSet::new();
    entries.retain(|entry| seen.insert(entry.clone()));
    // A lone curve is named by its axis.
    if matches!(&entries[..], [(label, _)] if layout.labels[1].as_ref() == Some(label)) {
        entries.clear();
    }
    entries.into_iter().map(|(label, body)| Key { label, sample: Sketch { size: SAMPLE, body } }).collect()
}

/// The keys in centred rows.
pub fn draw(keys: &[Key], width: f64) -> Sketch {
    const ROW: f64 = 21.0;
    const GAP: f64 = 20.0;
    const LABEL_START: f64 = SAMPLE[0] + 6.0;
    let mut rows: Vec<(f64, String)> = Vec::new();
    for key in keys {
        let words = key.words();
        let own = LABEL_START + lettering::width(&words);
        let (used, body) = rows.pop_if(|(used, _)| *used + own <= width).unwrap_or_default();
        let label = lettering::starting(&words, [used + LABEL_START, SAMPLE[1] / 2.0]);
        rows.push((used + own + GAP, body + &key.sample.placed([used, 0.0]) + &label));
    }
    let size = [width, ROW * rows.len() as f64];
    let centred = rows.into_iter().zip(0..).map(|((used, body), row)| {
        Sketch { size, body }.placed([((width - used + GAP) / 2.0).max(0.0), 4.0 + ROW * f64::from(row)])
    });
    Sketch { size, body: centred.collect() }
}
