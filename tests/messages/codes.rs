//! Every message has a wrong example that draws it and nothing else, and a right one that is quiet.

use std::fmt::Write;

use super::pages::{Entry, entries};

/// What `check` says, or else what the run does.
fn messages(entry: &Entry, example: &str) -> String {
    let checked = entry.superpet("check", example);
    if checked.stderr.contains("]: ") {
        checked.stderr
    } else {
        entry.superpet("run", example).stderr
    }
}

#[test]
fn wrong_examples_draw_their_message_and_right_ones_none() {
    let (mut faults, mut all) = (Vec::new(), Vec::new());
    // No command of the shell makes portability remarks, so their examples are tried beside them.
    let is_remark = |entry: &Entry| entry.block("cobol unportable").is_some();
    for entry in entries("docs/messages").into_iter().filter(|entry| !is_remark(entry)) {
        let (wrong, right) = (messages(&entry, "cobol wrong"), messages(&entry, "cobol right"));
        let is_only_message =
            wrong.contains(&format!("[{}]: ", entry.title)) && wrong.matches("]: ").count() == 1;
        if !is_only_message || !right.is_empty() {
            faults.push(format!("{}:\n{wrong}{right}", entry.title));
        }
        all.push((entry.title, wrong));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    all.sort();
    let mut text = String::new();
    all.iter().for_each(|(code, message)| writeln!(text, "== {code}\n{message}").unwrap());
    insta::assert_snapshot!("messages", text);
}
