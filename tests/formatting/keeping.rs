//! What is not code survives a layout: comments, margins, directives and form feeds.

use proptest::prelude::*;

use crate::support::Sandbox;

const START: &str = "       program-id. a.\n       procedure division.\n";

/// In place, unless there is a format. A second pass must change nothing.
#[track_caller]
fn laid_out(text: &str, to: Option<&str>) -> String {
    let sandbox = Sandbox::new();
    sandbox.write("a.cob", text);
    let options = to.map_or(Vec::new(), |to| vec!["--to", to]);
    let outcome = sandbox.superpet(&[&["fmt", "a.cob"], &options[..]].concat(), "");
    assert_eq!(outcome.status, Some(0), "{}{text}", outcome.stderr);
    let result = sandbox.read("a.cob");
    assert_eq!(sandbox.superpet(&["fmt", "--check", "a.cob"], "").status, Some(0), "{result}");
    result
}

#[track_caller]
fn assert_kept(text: &str, pieces: &[&str]) {
    for to in [None, Some("fixed"), Some("free"), Some("waterloo")] {
        let result = laid_out(text, to);
        for piece in pieces {
            assert!(result.contains(piece), "{piece:?} is not in {to:?}:\n{result}");
        }
    }
}

#[test]
fn a_remark_that_passes_column_72_stays_whole() {
    let remark = "*> the quick brown fox jumps over the lazy dog, and then it does so again";
    for margin in ["       ", "           ", "                     ", "000300 "] {
        assert_kept(&format!("{START}{margin}display 'a'. {remark}\n"), &[remark]);
    }
}

#[test]
fn a_remark_that_is_pushed_past_column_72_goes_below_its_code() {
    let remark = "*> a remark that only just fits on its line as it is";
    let result = laid_out(&format!("{START}       display 'a'. {remark}\n"), None);
    assert_eq!(result, format!("{START}           display 'a'.\n           {remark}\n"));
}

#[test]
fn a_long_comment_line_stays_whole() {
    let comment =
        "the quick brown fox jumps over the lazy dog, and then it does so again and again";
    for mark in ["      * ", "000300* ", "000300     *> ", "000300     * "] {
        assert_kept(&format!("{START}{mark}{comment}\n000400     goback.\n"), &[comment]);
    }
}

#[test]
fn a_long_comment_entry_stays_whole() {
    let entry = "O'Brien, and all of the others who ever worked on it at all, or meant to";
    for before in ["\n000200 ", " "] {
        let text =
            format!("000100 program-id. a.{before}author. {entry}\n000300         {entry}\n");
        assert!(laid_out(&text, Some("free")).matches(entry).count() == 2);
        assert_kept(&text, &[entry]);
    }
}

#[test]
fn every_line_keeps_its_number_and_its_label() {
    let lines = [
        " program-id. a.",
        " author.   me.",
        "         and you.",
        " procedure division.",
        "* a comment",
        "",
        "  display 'a' *> a remark",
        "  display 'a long",
        "* between",
        "-    'text'.",
    ];
    let card = |(number, line): (usize, &&str)| format!("{number:06}{line:66}PAY{number:05}\n");
    let deck: String = lines.iter().enumerate().map(card).collect();
    let result = laid_out(&deck, None);
    let margins = |line: &str| [&line[..6], &line[72..]].concat();
    assert!(result.lines().map(margins).eq(deck.lines().map(margins)), "{result}");
    assert!(result.contains("000006     display 'a' *> a remark"), "{result}");
    let free = laid_out(&deck, Some("free"));
    assert!(!free.contains("PAY") && !free.contains("000"), "{free}");
}

#[test]
fn what_is_no_label_becomes_a_remark_in_another_format() {
    let line = format!("{:72}ask the payroll office", "000300     display 'a'.");
    assert_kept(&format!("{START}{line}\nTODO\n"), &["ask the payroll office", "TODO"]);
}

#[test]
fn a_remark_on_a_continued_line_is_kept() {
    assert_kept(
        &format!("{START}           disp *> one\n      -    lay 'a'. *> two\n"),
        &["one", "two"],
    );
}

#[test]
fn a_first_header_left_of_the_margin_joins_the_rest() {
    let rest = format!("{START}      * a comment\n           goback.\n");
    for margin in ["", " ", "   "] {
        let result = laid_out(&format!("{margin}identification division.\n{rest}"), None);
        assert_eq!(result, format!("       identification division.\n{rest}"));
    }
}

#[test]
fn a_sequence_area_may_start_with_a_dollar() {
    for tag in ["$$$$$$", "$CHG  ", "$00100", "$     "] {
        let text = format!("{START}{tag}* a remark\n$CHG01     display 'a'.\n");
        let expected = "program-id. a.\nprocedure division.\n*> a remark\n    display 'a'.\n";
        assert_eq!(laid_out(&text, Some("free")), expected);
        assert_eq!(laid_out(&text, None), text);
    }
}

#[test]
fn directives_keep_all_that_they_say() {
    let text = "      $set sourceformat\"free\" nobound\nprogram-id. a.\nprocedure division.\n";
    assert_eq!(laid_out(text, None), text);
    assert!(
        laid_out(text, Some("fixed")).starts_with("      $set sourceformat\"fixed\" nobound\n")
    );
    assert_kept(text, &["nobound"]);
    let script = "#!/usr/bin/env superpet\nprogram-id. a.\nprocedure division.\n";
    assert!(laid_out(script, Some("fixed")).starts_with("#!/usr"));
}

#[test]
fn each_part_of_a_file_stays_in_its_own_format() {
    let text =
        "       >>source free\nprogram-id. a.\n       >>source fixed\n000100 procedure division.\n";
    assert_eq!(laid_out(text, None), text);
}

#[test]
fn form_feeds_and_page_marks_are_kept() {
    let text = format!("{START}\u{C}\n      / a page\n\u{C}          goback.\u{C}\n");
    for to in [None, Some("free"), Some("waterloo")] {
        assert_eq!(laid_out(&text, to).matches('\u{C}').count(), 3);
    }
    assert!(laid_out(&text, Some("waterloo")).contains("\n/ a page\n"));
}

#[test]
fn a_tab_stays_in_a_comment_and_in_a_literal_that_does_not_move() {
    let text = format!("{START}      *\ta\tb\n           display 'a\tb'.\n");
    assert_eq!(laid_out(&text, None), text);
    assert!(laid_out(&text, Some("free")).ends_with("*>\ta\tb\n    display 'a   b'.\n"));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_remark_beside_any_code_is_kept(
        lines in prop::collection::vec((7..30_usize, 1..25_usize, 1..12_usize, "[a-z]{1,12}( [a-z'\"]{1,12}){0,14}"), 1..12),
        sequence in "      |000300",
    ) {
        let mut text = START.to_owned();
        for (indent, length, gap, remark) in &lines {
            let (literal, gap) = ("x".repeat(*length), " ".repeat(*gap));
            let code = format!("{sequence:indent$}display '{literal}'{gap}");
            text += &format!("{:.70}*> {remark}\n", code);
        }
        let remarks: Vec<_> = lines.iter().map(|(.., remark)| remark.as_str()).collect();
        assert_kept(&(text + "           goback.\n"), &remarks);
    }
}
