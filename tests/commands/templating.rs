//! A mistake in a template is shown in the book's own file that causes it.

use super::tiny;
use crate::support::{Folder, Output};

/// Builds with these templates, between two sound ones that must not be blamed.
fn build(templates: &[(&str, &str)]) -> Output {
    let folder = Folder::chapter(&tiny("A", "one"));
    for (name, content) in [("bibliography.html", "Sound"), ("index.md", "Sound")].iter().chain(templates) {
        folder.write(&format!("chapters/_templates/{name}"), content);
    }
    let output = folder.build().exits(2);
    assert!(!output.stderr.contains("Sound"), "{}", output.stderr);
    output
}

#[test]
fn each_kind_of_mistake_has_its_line_and_column() {
    let cases = [
        ("claim.html", "é {{ claim.id | nosuch }}", 17, "Unknown filter `nosuch`"),
        ("claim.md", "{{ nosuch() }}", 4, "Unknown function"),
        ("claim.html", "{% if 1 is nosuch %}{% endif %}", 12, "Unknown test"),
        ("claim.html", "{% include 'gone.html' %}", 12, "Unknown template"),
        ("claim.html", "{% include 'chapter.html' %}", 12, "circle"),
        ("claim.html", "{% include \"claim.html\" %}", 12, "circle"),
        ("errata.html", "{% extends 'gone.html' %}", 12, "no template `gone.html`"),
        ("page.html", "{% extends 'index.html' %}", 12, "circle"),
        ("errata.html", "{% extends 'page.html' %}{% block mian %}{% endblock %}", 35, "`mian`"),
        ("errata.html", "{% include 'claim.html' %}", 12, "the built-in `claim.html` fails"),
        ("claim.html", "{% component a() %}{{ <a /> }}{% endcomponent %}{{ <a /> }}", 4, "recursion"),
    ];
    for (name, line, column, message) in cases {
        build(&[(name, &format!("\n{line}\n"))])
            .complains(&format!("chapters/_templates/{name}:2:{column}\n"))
            .complains(message);
    }
}

#[test]
fn mistakes_in_several_templates_come_in_one_run() {
    build(&[("claim.html", "{{ 1 | one }}"), ("figure.md", "\n\n{{ 1 | two }}")])
        .complains("_templates/claim.html:1:8")
        .complains("_templates/figure.md:3:8");
}

#[test]
fn a_frame_that_lacks_its_block_is_blamed_for_the_pages_that_need_it() {
    build(&[("page.html", "No block")]).complains("_templates/page.html:1:1").complains("Block `main`");
}

#[test]
fn a_component_that_is_defined_twice_is_shown_at_the_second() {
    let definition = "\n{% component a() %}{% endcomponent %}";
    build(&[("claim.html", definition), ("figure.html", definition)]).complains("_templates/figure.html:2:4");
}
