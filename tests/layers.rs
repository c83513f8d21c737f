//! A module imports only those below it in the table of `docs/architecture.md`.

use crate::support::repository;
use std::fs;

/// The modules in the table's first column, from the top.
fn layers() -> Vec<String> {
    let page = fs::read_to_string(repository("docs/architecture.md")).unwrap();
    let rows = page.lines().skip_while(|line| !line.starts_with("| module")).skip(2);
    rows.map_while(|row| Some(row.split('`').nth(1)?.to_owned())).collect()
}

#[test]
fn a_module_imports_only_those_below_it() {
    let layers = layers();
    let folders =
        fs::read_dir(repository("src")).unwrap().filter(|entry| entry.as_ref().unwrap().path().is_dir());
    assert_eq!(folders.count(), layers.len());
    for (height, layer) in layers.iter().enumerate() {
        let entries = walkdir::WalkDir::new(repository("src").join(layer)).into_iter().map(Result::unwrap);
        for file in entries.filter(|entry| entry.file_type().is_file()) {
            let source = fs::read_to_string(file.path()).unwrap();
            for above in &layers[..height] {
                assert!(
                    !source.contains(&format!("crate::{above}::")),
                    "{} uses {above}",
                    file.path().display()
                );
            }
        }
    }
}
