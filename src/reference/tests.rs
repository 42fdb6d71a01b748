//! The look-up, and what holds for every page.

use std::collections::HashSet;

use super::*;

fn title(words: &str) -> Option<&'static str> {
    look_up(words).map(|entry| entry.title.as_str())
}

/// The entry for the place that `|` marks.
fn title_at(marked: &str) -> Option<&'static str> {
    let entry = look_up_in_line(&marked.replace('|', ""), marked.find('|').unwrap());
    entry.map(|entry| entry.title.as_str())
}

#[test]
fn words_are_found_in_any_case_and_by_their_other_names() {
    for (words, expected) in [
        ("move", "MOVE"),
        ("Pic", "PICTURE"),
        ("end-if.", "IF"),
        ("thru", "PERFORM"),
        ("  go   to ", "GO TO"),
        ("trim", "FUNCTION TRIM"),
        ("sign", "SIGN"),
        ("function sign", "FUNCTION SIGN"),
        ("35", "STATUS 35"),
        ("z", "PIC Z"),
        (".", "PIC ."),
        ("verbs", "Verbs"),
    ] {
        assert_eq!(title(words), Some(expected), "{words}");
    }
    assert_eq!(title("frobnicate"), None);
    assert_eq!(title(""), None);
}

#[test]
fn a_word_in_a_line_is_read_with_its_neighbours() {
    for (marked, expected) in [
        ("    dis|play total.", Some("DISPLAY")),
        ("    display| total.", Some("DISPLAY")),
        ("|    display total.", Some("DISPLAY")),
        ("compute n = function si|gn(x)", Some("FUNCTION SIGN")),
        ("sea|rch all prices", Some("SEARCH ALL")),
        ("01 total pic z|z9.", Some("PICTURE")),
        ("   8|8 done value 'y'.", Some("CONDITION NAMES")),
        ("   1|0 part pic x.", Some("LEVEL NUMBERS")),
        ("move 3|5 to total", Some("LITERALS")),
        ("move 'é' to to|tal", None),
        ("|", None),
    ] {
        assert_eq!(title_at(marked), expected, "{marked}");
    }
}

#[test]
fn a_slip_suggests_the_nearest_name() {
    assert_eq!(nearest("preform"), Some("PERFORM"));
    assert_eq!(nearest("qqqqqq"), None);
}

#[test]
fn no_name_leads_to_two_entries() {
    let mut seen = HashSet::new();
    for entry in entries() {
        for name in entry.aliases.iter().cloned().chain([entry.title.to_uppercase()]) {
            assert!(seen.insert(name.clone()), "{name} is used twice");
        }
    }
}

#[test]
fn every_entry_fits_the_screen() {
    let lines = entries().flat_map(|entry| entry.lines(76)).chain(index(76));
    for line in lines.chain(message_index(76)) {
        assert!(line.text.chars().count() <= 76, "too wide: {}", line.text);
    }
}

#[test]
fn an_entry_shows_its_form_and_example() {
    let lines: Vec<_> = look_up("goback").unwrap().lines(40).into_iter().map(|l| l.text).collect();
    let expected = "GOBACK

Returns from a subprogram to its caller.
In the main program it ends the run.

Form
  GOBACK [RETURNING value]

Example
  program-id. example.
  procedure division.
      display \"Done\".
      goback.

Output
  Done";
    assert_eq!(lines.join("\n"), expected);
}

#[test]
fn every_message_code_is_explained_and_every_explanation_has_a_code() {
    use crate::cobol::{analysis, files, lint, machine, source, syntax};
    let stages = [
        source::codes::ALL,
        syntax::codes::ALL,
        analysis::codes::ALL,
        &lint::codes(),
        &lint::portability::codes(),
        machine::codes::ALL,
        files::codes::ALL,
    ];
    let codes: HashSet<_> = stages.concat().into_iter().map(|code| code.0).collect();
    let explained =
        MESSAGES.iter().flat_map(|page| &page.entries).map(|entry| entry.title.as_str());
    assert_eq!(codes, explained.collect());
}
