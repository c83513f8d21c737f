//! `init` and `schema`.

use super::edited;
use crate::support::{Folder, Output};

const STARTER: &str = "chapters/01-threshold.yaml";

#[test]
fn the_starter_book_builds_with_no_warning() {
    let folder = Folder::empty();
    folder.run(&["init", "new/paper"]).exits(0).complains("cd new/paper && epibook build-book");
    let output = Output::of(folder.command(&["build-book"]).current_dir(folder.path("new/paper"))).exits(0);
    assert!(!output.stderr.contains("warning"), "{}", output.stderr);
    assert!(folder.read("new/paper/book/html/index.html").contains("The epidemic threshold"));
    let workflow: serde_yaml::Value =
        serde_yaml::from_str(&folder.read("new/paper/.github/workflows/epibook.yml")).unwrap();
    let steps = workflow["jobs"]["book"]["steps"].as_sequence().unwrap();
    assert!(steps.iter().any(|step| step["run"] == "epibook build-book"));
}

#[test]
fn the_edit_that_the_starter_suggests_gives_a_counterexample() {
    let folder = Folder::empty();
    folder.run(&["init"]).exits(0);
    assert_eq!(folder.check().exits(0).verdict("dies-out"), "proved");
    folder.write(STARTER, edited(&folder.read(STARTER), "given: R0 < 1", "given: R0 < 2"));
    assert_eq!(folder.check().exits(1).verdict("dies-out"), "refuted");
}

#[test]
fn init_overwrites_nothing() {
    let kept = [(".gitignore", "mine"), (".github/workflows/epibook.yml", "mine")];
    let folder = Folder::with(&kept);
    folder.run(&["init", "."]).exits(0).complains("Kept");
    kept.iter().for_each(|(path, content)| assert_eq!(folder.read(path), *content));
    folder.write(STARTER, "mine");
    let before = folder.files("");
    folder.run(&["init", "."]).exits(2).complains("already exists");
    folder.run(&["init", ".gitignore"]).exits(2);
    assert!(folder.files("") == before);
}

#[test]
fn the_schema_is_json_that_names_the_keys() {
    let output = Folder::empty().run(&["schema"]).exits(0).prints("for_all").prints("infection_age");
    assert!(output.json()["$schema"].as_str().unwrap().contains("json-schema.org"));
}

#[test]
fn the_workflow_is_pinned_to_this_binary_or_init_says_that_it_is_not() {
    let folder = Folder::empty();
    let output = folder.run(&["init"]).exits(0);
    let workflow: serde_yaml::Value =
        serde_yaml::from_str(&folder.read(".github/workflows/epibook.yml")).unwrap();
    let commit = env!("EPIBOOK_COMMIT");
    assert_eq!(workflow["env"]["EPIBOOK_VERSION"], env!("CARGO_PKG_VERSION"));
    assert_eq!(workflow["env"]["EPIBOOK_COMMIT"], commit);
    assert_eq!(output.stderr.contains("set EPIBOOK_COMMIT"), commit.is_empty());
}
