//! A figure's numbers as CSV, a row for each point.

use crate::chapter::Layout;
use crate::check::findings::{Panel, Style};
use crate::evaluate::Influence;
use crate::model::Model;
use crate::numeric::short;
use crate::report::text::one_line;

/// More than a plot shows, and about as many as a solver's default tolerance gives.
const DIGITS: usize = 9;

/// A spreadsheet would run a cell that starts like a formula. Some also split cells at semicolons.
fn text(label: &str) -> String {
    let guarded = |part: &str| {
        let is_formula = part
            .trim_start_matches([' ', '"', '\u{a0}'])
            .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
        format!("{}{part}", if is_formula { "'" } else { "" })
    };
    one_line(label).split(';').map(guarded).collect::<Vec<_>>().join(";")
}

fn number(value: f64) -> String {
    if value.is_finite() { short(value, DIGITS) } else { String::new() }
}

fn written(rows: impl IntoIterator<Item = Vec<String>>) -> Vec<u8> {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    // Writing to memory cannot fail.
    rows.into_iter().for_each(|row| _ = writer.write_record(row));
    writer.into_inner().unwrap_or_default()
}

fn rows(panel: &Panel) -> Vec<Vec<String>> {
    let mut rows = Vec::new();
    if let Some(grid) = &panel.grid {
        let places = grid.ys.iter().flat_map(|&y| grid.xs.iter().map(move |&x| (x, y)));
        rows.extend(places.zip(&grid.values).map(|((x, y), value)| [x, y, *value].map(number).into()));
    }
    for series in panel.series.iter().filter(|series| !matches!(series.style, Style::Sector { .. })) {
        let (label, points) =
            (text(&series.label), series.points.iter().filter(|point| point[0].is_finite()));
        rows.extend(points.map(|&[x, y]| vec![label.clone(), number(x), number(y)]));
    }
    rows
}

pub fn csv(panels: &[Panel], layout: &Layout) -> Vec<u8> {
    let [x, y] = layout.labels.each_ref().map(|label| text(label.as_deref().unwrap_or("")));
    let headings = match panels.first().and_then(|panel| panel.grid.as_ref()) {
        Some(grid) => vec![x, y, text(&grid.label)],
        None => vec!["series".into(), x, y],
    };
    let in_panel = |title: &str, row: Vec<String>| {
        (panels.len() > 1).then(|| text(title)).into_iter().chain(row).collect()
    };
    let body = panels.iter().flat_map(|panel| rows(panel).into_iter().map(|row| in_panel(&panel.title, row)));
    written([in_panel("panel", headings)].into_iter().chain(body))
}

/// An empty `from` or `to` is the outside.
pub fn flows_csv(model: &Model) -> Vec<u8> {
    let name = |state: Option<usize>| state.map_or(String::new(), |state| text(&model.states[state].name));
    let rows = super::flow::arrows(model)
        .into_iter()
        .map(|arrow| vec![name(arrow.from), name(arrow.to), text(&arrow.rate)]);
    written([["from", "to", "rate"].map(String::from).into()].into_iter().chain(rows))
}

pub fn bars_csv(rows: &[(&str, &Influence)]) -> Vec<u8> {
    let row = |(name, own): &(&str, &Influence)| {
        vec![text(name), number(own.value), number(own.enclosure.lo), number(own.enclosure.hi)]
    };
    written(
        [["parameter", "value", "low", "high"].map(String::from).into()]
            .into_iter()
            .chain(rows.iter().map(row)),
    )
}
