//! Finds a book's folder, its chapters and its templates.

use super::decode::decode;
use super::files::{Files, MAX_TEXT_MEGABYTES, Refusal, folder_of, shown, tidy};
use crate::formula::{File, Mistake};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use walkdir::{DirEntry, WalkDir};

const MAX_ENTRIES: usize = 200_000;

pub fn book_file(folder: &Path) -> Option<PathBuf> {
    let candidates = ["_book.yaml", "_book.yml"].map(|name| tidy(&folder.join(name)));
    candidates.into_iter().find(|path| path.symlink_metadata().is_ok())
}

/// The book that a file or folder belongs to, and the path from there down to the source's folder.
pub fn root(source: &Path) -> Result<(PathBuf, PathBuf), Mistake> {
    let refuse = |error| Refusal::unreadable(source, &error).of(source);
    let folder = if source.metadata().map_err(refuse)?.is_dir() { source } else { folder_of(source) };
    let real = folder.canonicalize().map_err(refuse)?;
    let top = real.ancestors().find(|above| book_file(above).is_some()).unwrap_or(&real);
    let below = real.strip_prefix(top).unwrap_or(Path::new(""));
    Ok((tidy(&below.iter().fold(folder.to_owned(), |path, _| path.join(".."))), below.into()))
}

/// The files below a folder in path order, leaving out names that start with one of `skipped`.
fn walk(folder: &Path, skipped: &[char], files: &Files, mistakes: &mut Vec<Mistake>) -> Vec<PathBuf> {
    let is_listed =
        |entry: &DirEntry| entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with(skipped);
    let mut entries =
        WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter().filter_entry(is_listed);
    let mut found = Vec::new();
    // The folder itself comes first, and the end of the walk last.
    for _ in 0..MAX_ENTRIES + 2 {
        match entries.next() {
            None => return found,
            Some(Ok(entry)) if !entry.file_type().is_dir() => found.push(entry.into_path()),
            Some(Ok(entry)) => {
                if let Err(refusal) = files.admit(entry.path()) {
                    mistakes.push(refusal.of(entry.path()));
                    entries.skip_current_dir();
                }
            }
            Some(Err(error)) => {
                // A link that is broken, or that leads back up, matters only if it is named like a chapter.
                let path = error.path().unwrap_or(folder);
                let is_skipped =
                    path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(skipped));
                match error.io_error() {
                    Some(_) if path.is_symlink() && !is_skipped => found.push(path.into()),
                    Some(error) if !is_skipped => mistakes.push(Refusal::unreadable(path, error).of(path)),
                    _ => {}
                }
            }
        }
    }
    let problem = format!("holds more than the limit of {MAX_ENTRIES} files");
    mistakes.push(Refusal::new(folder, &problem, "keep the book in a folder of its own").of(folder));
    Vec::new()
}

pub fn chapters(folder: &Path, files: &Files, mistakes: &mut Vec<Mistake>) -> Vec<PathBuf> {
    let is_yaml = |path: &PathBuf| {
        path.extension()
            .is_some_and(|end| end.eq_ignore_ascii_case("yaml") || end.eq_ignore_ascii_case("yml"))
    };
    walk(folder, &['_', '.'], files, mistakes).into_iter().filter(is_yaml).collect()
}

/// Each file of `_templates/`, under its path there.
pub fn templates(root: &Path, files: &Files, mistakes: &mut Vec<Mistake>) -> Vec<(String, Arc<File>)> {
    let folder = tidy(&root.join("_templates"));
    let paths = if folder.is_dir() { walk(&folder, &['.'], files, mistakes) } else { Vec::new() };
    let read = |path: PathBuf| {
        let bytes =
            files.read(&path, MAX_TEXT_MEGABYTES).map_err(|refusal| mistakes.push(refusal.of(&path))).ok()?;
        Some((shown(path.strip_prefix(&folder).ok()?), File::new(shown(&path), decode(&bytes, None))))
    };
    paths.into_iter().filter_map(read).collect()
}
