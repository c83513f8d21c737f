//! Writes proofs for Lean into a folder, over no file but an earlier proof.

use super::{Failure, Result, failed};
use crate::lean::FIRST_WORDS;
use std::fs;
use std::path::Path;

pub fn write_proofs(folder: &Path, files: &[(String, &str)]) -> Result<()> {
    for path in files.iter().map(|(name, _)| folder.join(name)) {
        let is_ours = |kind: fs::Metadata| {
            kind.is_file() && fs::read(&path).is_ok_and(|content| content.starts_with(FIRST_WORDS.as_bytes()))
        };
        if path.symlink_metadata().is_ok_and(|kind| !is_ours(kind)) {
            return Err(Failure::Refused(
                path,
                "is no proof that epibook wrote; move it, or choose another folder",
            ));
        }
    }
    fs::create_dir_all(folder).map_err(failed(folder))?;
    files
        .iter()
        .try_for_each(|(name, text)| fs::write(folder.join(name), text).map_err(failed(&folder.join(name))))
}
