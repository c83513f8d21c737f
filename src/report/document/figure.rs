//! A figure on the page, with its files.

use super::chapter::{Writer, failure};
use crate::chapter::{Figure, Layout, Picture, PlotPlan, SensitivityProblem, Shape};
use crate::check::findings::{ItemFinding, Panel, Style};
use crate::evaluate::Outcome;
use crate::formula::typeset;
use crate::numeric::short;
use crate::report::markup::Markup;
use crate::report::plot::{self, Dashes, Key, Plot};
use crate::report::text::{shortened, stopped};
use serde::Serialize;

const LONGEST_ALT: usize = 600;

#[derive(Serialize)]
struct LegendEntry {
    sample: String,
    label: String,
}

#[derive(Default, Serialize)]
pub struct FigureBlock {
    pub caption: Markup,
    failure: Option<Markup>,
    is_diagram: bool,
    alt: Markup,
    /// Each panel's SVG.
    panels: Vec<String>,
    legend: Vec<LegendEntry>,
    image: String,
    csv: String,
    #[serde(skip)]
    pub files: Vec<(String, Vec<u8>)>,
}

fn described(panels: &[Panel], layout: &Layout, legend: &[Key]) -> String {
    let [x, y] = layout.labels.each_ref().map(|label| label.as_deref().unwrap_or(""));
    let mut words = match panels.first().and_then(|panel| panel.grid.as_ref()) {
        Some(grid) => format!("Map of {} over {x} and {y}", grid.label),
        None => format!("Plot of {y} against {x}"),
    };
    if !legend.is_empty() {
        words += &format!(", showing {}", legend.iter().map(Key::words).collect::<Vec<_>>().join("; "));
    }
    if panels.len() > 1 {
        words += &format!(
            ". Panels: {}",
            panels.iter().map(|panel| panel.title.as_str()).collect::<Vec<_>>().join("; ")
        );
    }
    stopped(&words)
}

/// How many rows of data a log axis has no place for. Every panel draws the same rows.
fn hidden_rows(panels: &[Panel], layout: &Layout) -> usize {
    let data = panels
        .iter()
        .take(1)
        .flat_map(|panel| &panel.series)
        .filter(|series| matches!(series.style, Style::Data));
    data.flat_map(|series| &series.points).filter(|point| !layout.can_show(**point)).count()
}

impl FigureBlock {
    /// `name` names the files. The description stands in for a missing `alt`.
    fn new(name: &str, caption: Markup, alt: Option<&str>, drawn: Outcome<(Plot, String, Vec<u8>)>) -> Self {
        let (plot, description, numbers) = match drawn {
            Ok(drawn) => drawn,
            Err(reason) => return Self { caption, failure: Some(failure(&reason)), ..Self::default() },
        };
        let alt =
            Markup::label(&alt.map_or_else(|| shortened(&description, LONGEST_ALT), String::from)).plain();
        let (image, csv) = (format!("figures/{name}.svg"), format!("figures/{name}.csv"));
        let picture = plot.file(&alt).into_bytes();
        let panel_alt =
            |k: usize| if k == 0 { alt.clone() } else { format!("Panel {} of the same figure.", k + 1) };
        Self {
            caption,
            panels: plot.panels.iter().enumerate().map(|(k, panel)| panel.svg(&panel_alt(k))).collect(),
            legend: plot
                .legend
                .iter()
                .map(|key| LegendEntry { sample: key.sample.svg(""), label: key.html() })
                .collect(),
            files: vec![
                (format!("html/{image}"), picture.clone()),
                (format!("markdown/{image}"), picture),
                (format!("html/{csv}"), numbers.clone()),
                (format!("markdown/{csv}"), numbers),
            ],
            alt: Markup::text(&alt),
            image,
            csv,
            ..Self::default()
        }
    }

    pub fn plotted(
        name: &str,
        caption: Markup,
        alt: Option<&str>,
        panels: &Outcome<Vec<Panel>>,
        plan: &PlotPlan,
    ) -> Self {
        let mut traces = plan.panels.iter().flat_map(|panel| &panel.traces);
        let uses_dashes = traces.any(|trace| trace.dash > 0 || matches!(trace.shape, Shape::Branches { .. }));
        let drawn = panels.as_ref().map_err(String::clone).and_then(|panels| {
            let plot = Plot::new(
                panels,
                &plan.layout,
                if uses_dashes { Dashes::Meaningful } else { Dashes::FollowColour },
            )?;
            let description = described(panels, &plan.layout, &plot.legend);
            Ok((plot, description, plot::csv(panels, &plan.layout)))
        });
        Self::new(name, caption, alt, drawn)
    }
}

impl Writer<'_> {
    fn bars(&self, entry: usize) -> Outcome<(Plot, String, Vec<u8>)> {
        let sensitivity = &self.chapter.sensitivities[entry];
        let rows = plot::ranked(&sensitivity.parameters, self.findings.sensitivities[entry].as_ref()?);
        let kind = match sensitivity.problem {
            SensitivityProblem::Local(_) => "Sensitivity index of",
            SensitivityProblem::Global { .. } => "Partial rank correlation with",
        };
        let measure = format!("{kind} {}", typeset::plain(sensitivity.of.written()));
        let each: Vec<String> = rows
            .iter()
            .map(|(name, own)| format!("{} {}", typeset::plain_name(name), short(own.value, 2)))
            .collect();
        Ok((plot::bars(&rows, &measure), format!("{measure}: {}.", each.join("; ")), plot::bars_csv(&rows)))
    }

    pub fn figure(&self, figure: &Figure, found: &ItemFinding, name: &str) -> Option<FigureBlock> {
        let (mut caption, alt, scope) =
            (self.filler().line(&figure.caption), figure.alt.as_deref(), &self.chapter.scope);
        match (&figure.picture, found) {
            (Picture::Flow(model), _) => {
                let model = &scope.models[*model];
                let drawn = plot::flow_diagram(model)
                    .map(|(plot, description)| (plot, description, plot::flows_csv(model)));
                Some(FigureBlock { is_diagram: true, ..FigureBlock::new(name, caption, alt, drawn) })
            }
            (Picture::Plot(plan), ItemFinding::Figure(panels)) => {
                if !plan.schemes.is_empty() {
                    caption +=
                        Markup::text(" Computed by ") + self.symbols(None).schemes(&plan.schemes) + ".";
                }
                if let hidden @ 1.. = panels.as_ref().map_or(0, |panels| hidden_rows(panels, &plan.layout)) {
                    let rows = if hidden == 1 { "data point is" } else { "data points are" };
                    caption +=
                        Markup::text(&format!(" {hidden} {rows} not positive, and so not on the log scale."));
                }
                let mut credits: Vec<_> =
                    plan.layout.data.iter().filter_map(|&data| scope.data[data].credit.as_ref()).collect();
                credits.dedup();
                for credit in credits {
                    caption += Markup::text(" Data: ") + Markup::line(&stopped(credit), &[]);
                }
                Some(FigureBlock::plotted(name, caption, alt, panels, plan))
            }
            (Picture::Bars(entry), _) => Some(FigureBlock::new(name, caption, alt, self.bars(*entry))),
            (Picture::Plot(_), _) => None,
        }
    }
}
