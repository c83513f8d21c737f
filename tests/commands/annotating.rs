//! Annotations, which are written on GitHub Actions alone.

use super::tiny;
use crate::support::{Folder, Output};

const FALSE_CLAIM: &str =
    "content:\n  - {claim: right, holds: 1 < 2}\n  - claim: wrong\n    for_all: x in {3}\n    holds: x < 2\n";

/// Runs in the folder `paper` of a repository. Returns the output, and the workflow commands in it.
fn on_github(folder: &Folder, arguments: &[&str]) -> (Output, Vec<String>) {
    let mut command = folder.command(arguments);
    command
        .current_dir(folder.path("paper"))
        .env("GITHUB_ACTIONS", "true")
        .env("GITHUB_WORKSPACE", folder.path(""));
    let output = Output::of(&mut command);
    let commands =
        output.stderr.lines().filter(|line| line.trim_start().starts_with("::")).map(String::from).collect();
    (output, commands)
}

#[test]
fn a_failed_claim_is_marked_at_its_line_and_the_results_stay_the_same() {
    let folder = Folder::with(&[("paper/chapters/a.yaml", FALSE_CLAIM)]);
    for arguments in
        [&["build-book"][..], &["check"], &["check", "--format", "json"], &["check", "--format", "junit"]]
    {
        let (output, commands) = on_github(&folder, arguments);
        let [command] = &commands[..] else { panic!("{commands:?}") };
        let start =
            "::error file=paper/chapters/a.yaml,line=3,title=wrong is refuted%2C which is not expected::";
        assert!(command.starts_with(start), "{command}");
        assert!(
            command.ends_with("%0Awitness: x = 3%0Arerun: epibook check chapters --only wrong"),
            "{command}"
        );
        let elsewhere = Output::of(folder.command(arguments).current_dir(folder.path("paper")));
        assert!(!elsewhere.stderr.contains("::error"));
        assert_eq!(output.exits(1).stdout, elsewhere.stdout);
    }
}

#[test]
fn a_mistake_is_marked_and_its_text_is_escaped() {
    let folder = Folder::with(&[("paper/chapters/50%,b.yaml", "title: A\n\"5%0A\\n::notice::x\": 1\n")]);
    let (output, commands) = on_github(&folder, &["check"]);
    output.exits(2);
    let [command] = &commands[..] else { panic!("{commands:?}") };
    assert!(
        command.starts_with("::error file=paper/chapters/50%25%2Cb.yaml,line=2,title=epibook::"),
        "{command}"
    );
    assert!(command.contains("unknown key `5%250A"), "{command}");
}

#[test]
fn a_warning_is_marked_as_one_and_a_sound_book_is_not_marked() {
    let folder = Folder::with(&[("paper/chapters/a.yaml", &tiny("A", "one"))]);
    assert_eq!(on_github(&folder, &["check"]).1, [""; 0]);
    folder.write("paper/chapters/a.yaml", tiny("A", "one") + "    tolerance: 2\n");
    assert!(on_github(&folder, &["check"]).1[0].starts_with("::warning file=paper/chapters/a.yaml,line=5,"));
}
