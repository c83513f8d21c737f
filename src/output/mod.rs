//! Puts a rendered book on disk, and loses nothing that was there.
//!
//! [`Destination::new`] keeps the output apart from the sources. A [`Plan`] then decides, without writing,
//! what will be replaced and removed: only files that a manifest says an earlier build wrote. Last, the
//! changed files are staged and renamed into place, so that no reader ever sees half of one.

mod manifest;
mod plan;
mod proofs;

pub use proofs::write_proofs;

use crate::report::Files;
use plan::Plan;
use std::path::{Path, PathBuf};
use std::{fs, io};

/// Each has a manifest of its own, since one may be committed while the other is not.
const EDITIONS: [&str; 2] = ["html", "markdown"];
const RESULTS: &str = "results.json";
const STAGING: &str = ".epibook-staging";

#[derive(Debug)]
pub enum Failure {
    /// A path, and the rest of a sentence about it.
    Refused(PathBuf, &'static str),
    Io(PathBuf, io::Error),
}

type Result<T> = std::result::Result<T, Failure>;

pub fn failed(path: &Path) -> impl FnOnce(io::Error) -> Failure {
    move |error| Failure::Io(path.into(), error)
}

pub struct Destination {
    folder: PathBuf,
}

impl Destination {
    /// Refuses a folder in which the book would land on `source`, or on one of the files read from it.
    pub fn new(folder: &Path, source: &Path, inputs: &[PathBuf]) -> Result<Self> {
        if let Ok(real) = folder.canonicalize() {
            let is_written = |path: &Path| {
                EDITIONS.iter().chain(&[RESULTS, STAGING]).any(|name| path.starts_with(real.join(name)))
            };
            let mut sources = inputs.iter().map(PathBuf::as_path).chain([source]);
            if sources.any(|path| path.canonicalize().is_ok_and(|path| path == real || is_written(&path))) {
                let reason = "holds the book's sources where its pages would go; choose another `--out`";
                return Err(Failure::Refused(folder.into(), reason));
            }
        }
        Ok(Self { folder: folder.into() })
    }

    /// Returns how many of an earlier build's files it removed.
    pub fn write(&self, files: &Files) -> Result<usize> {
        fs::create_dir_all(&self.folder).map_err(failed(&self.folder))?;
        // Two builds take turns where the system can lock a folder. The lock goes with the process.
        let _turn = fs::File::open(&self.folder).and_then(|folder| folder.lock().map(|()| folder));
        let plan = Plan::new(&self.folder, files)?;
        let staging = self.folder.join(STAGING);
        remove_staging(&staging)?;
        if plan.is_empty() {
            return Ok(0);
        }
        fs::create_dir(&staging).map_err(failed(&staging))?;
        let outcome = self.carry_out(&plan, &staging);
        outcome.and(remove_staging(&staging)).map(|()| plan.stale.len())
    }

    /// Everything is staged before anything is replaced, so a full disk leaves the last book whole.
    fn carry_out(&self, plan: &Plan, staging: &Path) -> Result<()> {
        let mut moves = Vec::new();
        for (number, (name, content)) in plan.before.iter().chain(&plan.after).enumerate() {
            let (staged, target) = (staging.join(number.to_string()), self.folder.join(name));
            fs::write(&staged, content).map_err(failed(&target))?;
            moves.push((staged, target));
        }
        let (before, after) = moves.split_at(plan.before.len());
        before.iter().try_for_each(|(staged, target)| put(staged, target))?;
        plan.stale.iter().try_for_each(|name| self.remove(name))?;
        after.iter().try_for_each(|(staged, target)| put(staged, target))
    }

    /// Also removes the folders that this leaves empty.
    fn remove(&self, name: &str) -> Result<()> {
        let path = self.folder.join(name);
        fs::remove_file(&path).map_err(failed(&path))?;
        for folder in path.ancestors().skip(1).take(name.matches('/').count()) {
            if fs::remove_dir(folder).is_err() {
                break;
            }
        }
        Ok(())
    }
}

fn put(staged: &Path, target: &Path) -> Result<()> {
    target.parent().map_or(Ok(()), fs::create_dir_all).map_err(failed(target))?;
    fs::rename(staged, target).map_err(failed(target))
}

/// A killed build leaves its staged files behind. They are numbered, which tells them from anyone else's.
fn remove_staging(staging: &Path) -> Result<()> {
    let Ok(entries) = fs::read_dir(staging) else { return Ok(()) };
    for entry in entries.flatten() {
        if entry.file_name().to_str().is_some_and(|name| name.parse::<usize>().is_ok()) {
            fs::remove_file(entry.path()).map_err(failed(&entry.path()))?;
        }
    }
    fs::remove_dir(staging).map_err(failed(staging))
}
