//! `check` and `build-book`.

use super::Status;
use super::annotations;
use super::arguments::{AccessArguments, BookArguments, ReportFormat, TemplateArguments};
use super::terminal::{self, quoted};
use crate::{Book, Error, Options, Report};
use indicatif::ProgressBar;
use std::path::Path;
use std::time::Duration;

const OWN_TEMPLATES: &str = "warning: this book has its own templates, which can put a script in its pages; \
                             if you do not trust it, pass `--builtin-templates`";

pub fn check(
    arguments: &BookArguments,
    format: ReportFormat,
    only: Vec<String>,
    lean: Option<&Path>,
) -> Result<Status, Error> {
    let job = Job::load(arguments, only.into_iter().fold(Options::new(), Options::only))?;
    let report = job.run(|book| lean.map_or_else(|| book.check(), |folder| book.check_with_lean(folder)))?;
    show_diagnostics(&report);
    terminal::print(&match format {
        ReportFormat::Text => arguments.text(&report),
        ReportFormat::Json => report.to_json(),
        ReportFormat::Junit => report.to_junit(),
    })?;
    arguments.annotate(&report);
    Ok(status(&report))
}

pub fn build(arguments: &BookArguments, templates: &TemplateArguments, out: &Path) -> Result<Status, Error> {
    let report = Job::load_for_pages(arguments, templates, Options::new())?.run(|book| book.build(out))?;
    show_diagnostics(&report);
    terminal::print(&arguments.text(&report))?;
    arguments.annotate(&report);
    if report.removed > 0 {
        let (count, source) = (report.removed, arguments.source.display());
        terminal::note(&format!("Removed {count} files of an earlier build that `{source}` does not give"));
    }
    terminal::note(&format!("Wrote the book: open {}", out.join("html").join("index.html").display()));
    Ok(status(&report))
}

fn status(report: &Report) -> Status {
    if report.is_ok() { Status::Success } else { Status::Failure }
}

pub fn show_diagnostics(report: &Report) {
    terminal::show(report.warnings());
    terminal::show(report.failures());
}

/// A book whose progress is shown on the terminal.
pub struct Job {
    pub book: Book,
    bar: ProgressBar,
}

impl Job {
    fn load(arguments: &BookArguments, options: Options) -> Result<Self, Error> {
        let bar = terminal::progress_bar();
        let shown = bar.clone();
        let options = arguments.access.grant(options).seed(arguments.seed).on_progress(move |done, total| {
            shown.set_length(total as u64);
            shown.set_position(done as u64);
        });
        let book = Book::load(&arguments.source, options)?;
        terminal::show(book.warnings());
        annotations::diagnostics(book.warnings());
        Ok(Self { book, bar })
    }

    pub fn load_for_pages(
        arguments: &BookArguments,
        templates: &TemplateArguments,
        options: Options,
    ) -> Result<Self, Error> {
        let job = Self::load(arguments, options.builtin_templates(templates.builtin_templates))?;
        if job.book.has_own_templates() {
            terminal::note(OWN_TEMPLATES);
        }
        Ok(job)
    }

    pub fn run<T>(&self, work: impl FnOnce(&Book) -> T) -> T {
        if !self.bar.is_hidden() {
            self.bar.enable_steady_tick(Duration::from_millis(200));
        }
        let outcome = work(&self.book);
        self.bar.finish_and_clear();
        outcome
    }
}

impl AccessArguments {
    pub fn grant(&self, options: Options) -> Options {
        self.allow_read.iter().fold(options, Options::allow_read)
    }
}

impl BookArguments {
    pub fn text(&self, report: &Report) -> String {
        report.to_text(&|id| self.rerun(id))
    }

    fn annotate(&self, report: &Report) {
        for claim in report.claims().iter().filter(|claim| !claim.is_ok) {
            annotations::failed_claim(claim, &self.rerun(&claim.id));
        }
        annotations::diagnostics(report.failures());
        annotations::diagnostics(report.warnings());
    }

    /// The command that checks one claim just as this run did.
    fn rerun(&self, id: &str) -> String {
        let path = |path: &Path| quoted(&path.to_string_lossy());
        let joint = if id.starts_with('-') { '=' } else { ' ' };
        let mut command = format!("epibook check {} --only{joint}{}", path(&self.source), quoted(id));
        if self.seed != 0 {
            command += &format!(" --seed {}", self.seed);
        }
        command.extend(self.access.allow_read.iter().map(|folder| format!(" --allow-read {}", path(folder))));
        command
    }
}
