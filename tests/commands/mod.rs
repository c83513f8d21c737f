//! Each command, as a user meets it.

mod annotating;
mod building;
mod checking;
mod documents;
mod library;
mod our_book;
mod schema;
mod serving;
mod solving;
mod starting;
mod templating;

/// A chapter that is quick to build, with one true claim.
fn tiny(title: &str, id: &str) -> String {
    format!("title: {title}\ncontent:\n  - claim: {id}\n    holds: 1 + 1 == 2\n")
}

/// `text` with its one `old` replaced.
#[track_caller]
fn edited(text: &str, old: &str, new: &str) -> String {
    assert_eq!(text.matches(old).count(), 1, "`{old}` should occur once");
    text.replace(old, new)
}
