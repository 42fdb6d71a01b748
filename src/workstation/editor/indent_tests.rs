//! Indenting as a program is typed. The keys and marks are those of `tests`.

use std::fs;

use proptest::prelude::*;

use super::tests::{FIXED, FREE, WATERLOO, card, check, editor, press};
use super::*;
use crate::cobol::source::{self, Format, LongLines};
use crate::cobol::span::FileId;

/// Types lines below a comment, with Enter after each. To save time, what follows the first word of
/// a line comes at once, as a completion does.
fn typed<'a>(lines: impl Iterator<Item = &'a str>, format: Format) -> Vec<String> {
    let syntax = Syntax::Cobol(format, LongLines::Cut);
    let comment = format!("{:1$}*> Typed.|", "", format.margins().comment - 1);
    let mut editor = editor(&comment);
    editor.new_line(syntax).unwrap();
    for line in lines {
        let (start, rest) =
            line.split_at(line.len() - line.trim_start().trim_start_matches(is_word).len());
        start.chars().for_each(|character| editor.type_character(character, syntax).unwrap());
        editor.complete(0, rest, syntax).unwrap();
        editor.new_line(syntax).unwrap();
    }
    editor.lines(1..editor.line_count() - 1).map(String::from).collect()
}

/// Holds that a text in free format comes out as it is when typed without its indents, and the same
/// within the margins of the other formats.
#[track_caller]
fn lays_out(text: &str) {
    for format in Format::ALL {
        let margin = " ".repeat(format.margins().area_a - 1);
        let expected = text.lines().map(|line| format!("{margin}{line}").trim_end().to_owned());
        let actual = typed(text.lines().map(str::trim_start), format);
        assert_eq!(actual.join("\n"), expected.collect::<Vec<_>>().join("\n"));
    }
}

/// The same as `check`, in a procedure division that has the item `n`.
#[track_caller]
fn check_statements(syntax: Syntax, before: &str, keys: &str, after: &str) {
    let margin = " ".repeat(syntax.format().unwrap().margins().area_a - 1);
    let start = format!("{margin}01 n pic 9.\n{margin}procedure division.\n");
    check(syntax, &format!("{start}{before}"), keys, &format!("{start}{after}"));
}

/// The solution of every lesson, with the name of its file.
fn solutions() -> Vec<(String, String)> {
    let lessons = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tutorials")).unwrap();
    let paths = lessons.map(|lesson| lesson.unwrap().path().join("solution.cob"));
    let read =
        paths.filter_map(|it| Some((it.display().to_string(), fs::read_to_string(it).ok()?)));
    let mut solutions: Vec<_> = read.collect();
    solutions.sort();
    assert!(solutions.len() >= 60);
    solutions
}

fn tokens(text: &str, format: Format) -> Vec<String> {
    let tokens = source::scan(text, FileId::MAIN, format, LongLines::Cut).tokens;
    tokens.iter().map(|token| token.text.to_string()).collect()
}

#[test]
fn every_solution_typed_without_indents_has_each_line_in_its_area() {
    for (name, text) in solutions() {
        let format = Format::detect(&text);
        let margins = format.margins();
        let read = source::lines(&text, format, LongLines::Cut);
        let unnumbered = |line: &source::SourceLine| {
            let number = line.sequence(&text).len();
            format!("{:number$}{}", "", &text[line.whole.start + number..line.code.end])
        };
        let lines: Vec<String> = read.iter().map(unnumbered).collect();
        let result = typed(lines.iter().map(|line| line.trim_start()), format);
        let area = |line: &str| {
            let column = line.find(|c| c != ' ').filter(|_| !line.trim().starts_with("*>"))? + 1;
            Some([margins.area_a, margins.area_b].partition_point(|&start| start <= column))
        };
        for (line, typed) in lines.iter().zip(&result) {
            assert_eq!(area(typed), area(line), "{name}: {typed}");
        }
        assert_eq!(tokens(&result.join("\n"), format), tokens(&text, format), "{name}");
    }
}

#[test]
fn solutions_typed_with_their_indents_come_out_as_they_are() {
    // Lesson 44, which has sequence numbers, is among these.
    for (name, text) in solutions().into_iter().skip(3).step_by(8) {
        for (line, typed) in text.lines().zip(typed(text.lines(), Format::detect(&text))) {
            assert_eq!(typed, line.trim_end(), "{name}");
        }
    }
}

#[test]
fn headers_and_entries_find_their_places() {
    lays_out(
        "\
identification division.
program-id. p.
author. Ann O'Neil,
    who is not a verb.
date-written. today.
environment division.
configuration section.
special-names.
    decimal-point is comma.
input-output section.
file-control.
    select f assign to 'f'
        organization is line sequential.
    select g assign to 'g'.
data division.
file section.
fd f
    label records are standard.
01 r.
    05 a.
        10 b pic zz.zz.
            88 is-none value 1
                2.
            88 is-some value 3.
        10 c pic 9 occurs
            10 times.
    05 d pic x
    05 after-a-lost-period pic x.

working-storage section.
77 e pic x.
1 s pic x.
    88 is-set value 'y'.
procedure division using r.
main section.
100-start.
    stop run.
end program p.",
    );
}

#[test]
fn statements_find_their_places() {
    lays_out(
        "\
01 n pic 9.
procedure division.
    if n > 1
        and n < 5
        if n = 2
            display n
        else
            next sentence
    else if n = 7
        move 1 to
            n.
    perform until n = 0
        perform ask
            until n > 0
        perform n of r (1) times
            exit perform
        end-perform
        read f
            at end
                add 1 to n
            not at end display n
        end-read
        evaluate n
            when 1
            when 2
                compute n = n
                    * 2
                    on size error continue
            when other
                dispaly n
        end-evaluate
    end-perform
    display 'a'
        n.
    if n = 0
        stop run
    .
ask.
    display 'no period'

else-where.
    exit.",
    );
}

#[test]
fn a_line_moves_as_soon_as_it_is_clear_what_it_is() {
    check_statements(
        WATERLOO,
        "     if a|",
        "\nadd 1 to n\nels",
        "     if a\n         add 1 to n\n         els|",
    );
    check_statements(
        WATERLOO,
        "     if a|",
        "\nadd 1 to n\nelse",
        "     if a\n         add 1 to n\n     else|",
    );
    check_statements(WATERLOO, "|", "ask.", " ask.|");
    check_statements(WATERLOO, "|", "ask.B", "     ask|");
    check_statements(FIXED, "|", "* note", "      * note|");
}

#[test]
fn the_line_after_a_comment_starts_where_the_code_goes_on() {
    check_statements(WATERLOO, "* Write here.|", "\n", "* Write here.\n     |");
    check(
        WATERLOO,
        " 01 r.\n     02 a pic x.\n* More.|",
        "\n",
        " 01 r.\n     02 a pic x.\n* More.\n     |",
    );
    check(WATERLOO, " 01 r pic x.\n* More.|", "\n", " 01 r pic x.\n* More.\n |");
}

#[test]
fn lines_follow_the_style_of_those_above() {
    let record = " 01 r.\n       05 a.\n         10 b pic x.";
    let after = format!("{record}\n       05 c.\n         10|");
    check(WATERLOO, &format!("{record}|"), "\n05 c.\n10", &after);
    let evaluate = "     evaluate n\n     when 1\n       add 1 to n";
    let after = format!("{evaluate}\n     when 2|");
    check_statements(WATERLOO, &format!("{evaluate}|"), "\nwhen 2", &after);
}

#[test]
fn a_line_typed_in_front_of_another_leaves_that_as_it_was() {
    check_statements(WATERLOO, "|* Here.", "add 1 to n.\n", "     add 1 to n.\n|* Here.");
    check_statements(WATERLOO, "     |exit.", "ask.\n", " ask.\n     |exit.");
}

#[test]
fn an_indent_that_is_made_on_purpose_is_kept() {
    let keeps = |keys: &str, line: &str| {
        check_statements(
            WATERLOO,
            "     exit.|",
            &format!("\n{keys}"),
            &format!("     exit.\n{line}"),
        );
    };
    keeps("\task.\n", "         ask.\n     |");
    keeps("Bexit.\n", " exit.\n     |");
    keeps("Oexit.\n", " exit.\n     |");
    keeps("BBd x", "d x|");
    keeps("  exit.\n", "       exit.\n       |");
    keeps("ask.H  E\n", "   ask.\n     |");
    keeps("display 'a'\n        'b'", "     display 'a'\n             'b'|");
    check_statements(WATERLOO, "       ask|", ".\n", "       ask.\n     |");
}

#[test]
fn blanks_that_count_from_the_margin_are_not_added_to_the_editors() {
    check_statements(WATERLOO, "* Here.|", "\n     exit.\n ask.", "* Here.\n     exit.\n ask.|");
    check_statements(WATERLOO, "* Here.|", "\n exit.", "* Here.\n     exit.|");
    check_statements(FIXED, "      * Here.|", "\n      * b", "      * Here.\n      * b|");
}

#[test]
fn an_empty_text_is_not_indented_before_its_format_is_known() {
    let mut editor = Editor::default();
    press(&mut editor, WATERLOO, "i");
    // One short word in column 1 looks like a sequence tag.
    press(&mut editor, FIXED, "d");
    press(&mut editor, FREE, " division.");
    assert_eq!(editor.text(), "id division.\n");

    let mut editor = Editor::default();
    press(&mut editor, FIXED, "id division.");
    assert_eq!(editor.text(), "       id division.\n");
}

#[test]
fn a_star_that_may_multiply_is_not_made_a_comment() {
    let compute = "           compute n = n";
    let after = format!("{compute}\n               * far-off end-compute|");
    check_statements(FIXED, &format!("{compute}|"), "\n* far-off end-compute", &after);
    check_statements(WATERLOO, "     perform a|", "\n* done", "     perform a\n* done|");
    for (keys, line) in [("* n", "               * n"), ("* Now add it.", "      * Now add it.")] {
        let after = format!("{compute}\n{line}|");
        check_statements(FIXED, &format!("{compute}|"), &format!("\n{keys}"), &after);
    }
    check_statements(
        WATERLOO,
        "     compute n = a |* b c",
        "\n",
        "     compute n = a\n         |* b c",
    );
}

#[test]
fn the_margins_of_fixed_format_are_kept() {
    check(
        FIXED,
        "000100 procedure division.|",
        "\n000200 a.",
        "000100 procedure division.\n000200 a.|",
    );
    check_statements(FIXED, "000300|", "display n", "000300     display n|");
    let after = "000300     move\n               100000 to n|";
    check_statements(FIXED, "000300     move|", "\n100000 to n", after);
    let open = "           display 'a";
    check_statements(FIXED, &format!("{open}|"), "\n-    'b'", &format!("{open}\n      -    'b'|"));

    let long = format!("display '{}'", "x".repeat(49));
    let after = format!("           if a\n             {long}\n             |");
    check_statements(FIXED, "           if a|", &format!("\n{long}\n"), &after);
    let labelled = card("           exit.", "PAY00010");
    let before = card("           exit.|", "PAY00010");
    check_statements(FIXED, &before, "\nask.", &format!("{labelled}\n       ask.|"));
}

#[test]
fn a_move_is_undone_with_the_word_that_caused_it() {
    check_statements(WATERLOO, "|", "ask.Z", "|");
    check_statements(WATERLOO, "     exit.|", "\nask.Z", "     exit.\n     |");
    check_statements(WATERLOO, "     exit.|", "\nask.ZY", "     exit.\n ask.|");
}

#[test]
fn pasted_lines_are_left_as_they_are() {
    let pasted = |keys: &str, text: &str| {
        let mut editor = editor(" procedure division.|");
        press(&mut editor, WATERLOO, keys);
        let clip = Clip { text: text.into(), extent: ClipExtent::FromColumn(0) };
        editor.paste(&clip, WATERLOO).unwrap();
        press(&mut editor, WATERLOO, "\n");
        editor.text_of(1..editor.line_count() - 1)
    };
    assert_eq!(pasted("\n", "   exit.\n        ask."), "   exit.\n        ask.\n");
    assert_eq!(pasted("\n", "ask."), "     ask.\n");
    // A terminal that does not mark its pastes passes on the first character as a key.
    assert_eq!(pasted("\n ", "  exit.\nask."), "   exit.\nask.\n");
}

#[test]
fn nesting_without_end_gives_an_indent_with_one() {
    let line = format!("x {}\n", "if ".repeat(300));
    let mut editor = editor(&format!("procedure division.\n{}|", line.repeat(60)));
    press(&mut editor, FREE, "exit\n");
    assert!(editor.cursor().column <= 200);
}

/// Words that move a line, and the keys of `tests`.
const PIECES: [&str; 30] = [
    "if a",
    "else",
    "end-if",
    "when",
    "perform",
    "01",
    "05",
    "000200",
    "a",
    "é",
    ".",
    "*",
    "-",
    "'",
    " ",
    "       ",
    " division",
    "\n",
    "\n",
    "\n",
    "\t",
    "B",
    "W",
    "K",
    "L",
    "H",
    "E",
    "U",
    "S",
    "Z",
];

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn typing_leaves_other_lines_alone_and_can_be_undone(
        pieces in prop::collection::vec(prop::sample::select(&PIECES[..]), 0..30),
        syntax in prop::sample::select(&[WATERLOO, FIXED, FREE][..]),
    ) {
        let last = "             far-in.\n";
        let mut editor = editor(&format!("000100 procedure division.|\n{}{}", "\n".repeat(30), last.trim_end()));
        let start = editor.text();
        press(&mut editor, syntax, &pieces.concat());
        prop_assert!(editor.text().ends_with(last));
        while editor.undo_or_redo(UndoDirection::Undo) {}
        prop_assert_eq!(editor.text(), start);
    }
}
