//! `init`: a starter book.

use super::terminal::{self, quoted};
use crate::Error;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

/// The commit that this binary was built from. The build script leaves it empty unless that is certain.
const COMMIT: &str = env!("EPIBOOK_COMMIT");
const WORKFLOW: &str = ".github/workflows/epibook.yml";

/// The originals have plain names, since `cargo package` leaves out hidden files.
const STARTER: [(&str, &str); 4] = [
    ("chapters/_book.yaml", include_str!("../../templates/starter/book.yaml")),
    ("chapters/01-threshold.yaml", include_str!("../../templates/starter/threshold.yaml")),
    (WORKFLOW, include_str!("../../templates/starter/workflow.yml")),
    (".gitignore", include_str!("../../templates/starter/gitignore")),
];

pub fn init(folder: &Path) -> Result<(), Error> {
    let folder = folder.strip_prefix(".").unwrap_or(folder);
    let chapters = folder.join("chapters");
    let is_empty = fs::read_dir(&chapters).is_ok_and(|mut entries| entries.next().is_none());
    if fs::symlink_metadata(&chapters).is_ok_and(|found| !(found.is_dir() && is_empty)) {
        return Err(Error::Refused { path: chapters, reason: "already exists; choose another folder" });
    }
    for (name, content) in STARTER {
        let path = folder.join(name);
        if path.symlink_metadata().is_ok() {
            terminal::note(&format!("Kept your {}", path.display()));
            continue;
        }
        create(&path, &pinned(content, COMMIT)).map_err(|source| Error::Io { path: path.clone(), source })?;
        terminal::note(&format!("Wrote {}", path.display()));
        if name == WORKFLOW && COMMIT.is_empty() {
            terminal::note(
                "  This epibook does not know its commit: set EPIBOOK_COMMIT in that file to pin one",
            );
        }
    }
    let is_here = folder.as_os_str().is_empty();
    let enter = if is_here { String::new() } else { format!("cd {} && ", quoted(&folder.to_string_lossy())) };
    terminal::note(&format!("Next: {enter}epibook build-book"));
    Ok(())
}

fn pinned(content: &str, commit: &str) -> String {
    content.replace("@VERSION@", env!("CARGO_PKG_VERSION")).replace("@COMMIT@", commit)
}

fn create(path: &Path, content: &str) -> io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    File::create_new(path)?.write_all(content.as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_known_commit_is_written_as_text_even_if_it_looks_like_a_number() {
        let (_, original) = STARTER.into_iter().find(|(name, _)| *name == WORKFLOW).unwrap();
        let workflow: serde_yaml::Value = serde_yaml::from_str(&pinned(original, "0123e45")).unwrap();
        assert_eq!(workflow["env"]["EPIBOOK_COMMIT"].as_str(), Some("0123e45"));
    }
}
