//! Large programs, checked and run within a cap on processor time that only a cost which grows
//! faster than the program would reach.

use super::large;
use super::limits::capped_to;
use crate::support::{Outcome, Sandbox};

/// Each takes a few seconds in a debug build, and would take over a minute at a quadratic cost.
const SECONDS: u32 = 40;

fn outcome(command: &str, files: large::Files) -> Outcome {
    let sandbox = Sandbox::new();
    files.iter().for_each(|(name, text)| sandbox.write(name, text));
    capped_to(SECONDS, command, &sandbox, "")
}

#[track_caller]
fn assert_shows(files: large::Files, expected: &str) {
    let outcome = outcome("run", files);
    assert_eq!((outcome.status, &*outcome.stdout), (Some(0), expected), "{:.500}", outcome.stderr);
}

#[track_caller]
fn assert_tells(files: large::Files, message: &str, count: usize) -> String {
    let report = outcome("check", files).stderr;
    assert_eq!(report.matches(message).count(), count, "{report:.500}");
    report
}

#[test]
fn warnings_far_from_their_declaration() {
    let report = assert_tells(large::warnings(200_000), "warning[does-not-fit]", 1000);
    assert_eq!(report.matches("declared here").count(), 1000);
}

#[test]
fn warnings_on_one_huge_line() {
    let report = assert_tells(large::warnings_on_one_line(2000), "warning[does-not-fit]", 2000);
    assert!(report.contains("a.cob:6:225893\n") && report.len() < 2000 * 1000);
}

#[test]
fn qualified_names() {
    assert_shows(large::qualified_names(30_000), "029999\n");
}

#[test]
fn keys_and_renamed_items_of_one_name() {
    assert_shows(large::keys_and_renames(12_000), "7\n");
}

#[test]
fn paragraphs_of_one_name() {
    assert_shows(large::sections(20_000), "020000\n");
}

#[test]
fn redefinitions_of_one_item() {
    assert_shows(large::redefinitions(100_000), "z\n");
}

#[test]
fn replace_pairs() {
    assert_shows(large::replace_pairs(20_000), "020000\n");
}

#[test]
fn layers_of_replace() {
    assert_shows(large::replace_layers(20_000), "020000\n");
}

#[test]
fn overlapping_perform_ranges() {
    assert_shows(large::overlapping_ranges(10_000), "done\n");
}

#[test]
fn programs_that_follow_each_other() {
    assert_shows(large::programs(20_000), "p19999\n");
}

#[test]
fn errors_that_each_look_far_around() {
    assert_tells(large::misplaced_statements(10_000), "error[", 100);
}

#[test]
fn nested_copy_replacing_is_refused_once_it_is_too_long() {
    assert_shows(large::nested_copies(3), "000008\n");
    assert_tells(large::nested_copies(30), "it has over 4000000 words", 1);
}

#[test]
fn replace_with_a_huge_literal_is_refused_once_it_is_too_long() {
    assert_shows(large::huge_literal(10), "x\n");
    assert_tells(large::huge_literal(10_000), "over 128 MiB", 1);
}

#[test]
fn a_huge_constant_is_refused_once_its_uses_take_too_much() {
    assert_shows(large::huge_constant(3), "done\n");
    assert_tells(large::huge_constant(10_000), "limit of 256 MiB", 1);
}
