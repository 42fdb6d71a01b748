//! Editing as text, keys, text. `|` is the cursor, and `^` the other end of a selection.

use proptest::prelude::*;

use super::*;
use crate::cobol::source::{self, Format, LongLines};
use crate::cobol::span::FileId;

pub const PLAIN: Syntax = Syntax::Plain;
pub const FIXED: Syntax = Syntax::CARDS;
pub const FREE: Syntax = Syntax::Cobol(Format::Free, LongLines::Cut);
pub const WATERLOO: Syntax = Syntax::Cobol(Format::Waterloo, LongLines::Cut);

pub fn editor(marked: &str) -> Editor {
    let mut editor = Editor::new(&(marked.replace(['|', '^'], "") + "\n"));
    let at = |mark, other| marked.replace(other, "").find(mark).map(|at| editor.position_of(at));
    let cursor = at('|', '^').unwrap();
    editor.select(at('^', '|').unwrap_or(cursor)..cursor);
    editor
}

/// Capitals and controls are keys: see the match. Gives the last refusal.
pub fn press(editor: &mut Editor, syntax: Syntax, keys: &str) -> Option<MarginError> {
    let press = |key| {
        match key {
            '\n' => editor.new_line(syntax)?,
            '\t' => editor.tab(syntax)?,
            'I' => editor.shift(Shift::In, syntax)?,
            'O' => editor.shift(Shift::Out, syntax)?,
            'B' => editor.backspace(syntax)?,
            'W' => editor.erase(Motion::WordLeft, syntax)?,
            'K' => editor.erase(Motion::Right, syntax)?,
            'C' => editor.toggle_comment(syntax),
            'L' => editor.move_cursor(Motion::Left, syntax),
            'R' => editor.move_cursor(Motion::Right, syntax),
            'U' => editor.move_cursor(Motion::Up(1), syntax),
            'D' => editor.move_cursor(Motion::Down(1), syntax),
            'H' => editor.move_cursor(Motion::LineStart, syntax),
            'E' => editor.move_cursor(Motion::LineEnd, syntax),
            'S' => editor.extend_selection(Motion::WordRight, syntax),
            'T' => editor.extend_selection(Motion::Down(1), syntax),
            'X' => drop(editor.cut(syntax)?),
            'P' => editor.paste(&editor.copy(), syntax)?,
            'Z' => drop(editor.undo_or_redo(UndoDirection::Undo)),
            'Y' => drop(editor.undo_or_redo(UndoDirection::Redo)),
            _ => editor.type_character(key, syntax)?,
        }
        Ok(())
    };
    keys.chars().map(press).filter_map(Result::err).last()
}

#[track_caller]
pub fn check(syntax: Syntax, before: &str, keys: &str, after: &str) {
    let mut editor = editor(before);
    assert_eq!(press(&mut editor, syntax, keys), None);
    let mut text = editor.text();
    text.insert(editor.offset_of(editor.cursor()), '|');
    assert_eq!(text.strip_suffix('\n').unwrap_or(&text), after);
}

/// Code with a label in column 73. The cursor's marks take no column.
pub fn card(code: &str, label: &str) -> String {
    format!("{code:0$}{label}", 72 + code.matches(['|', '^']).count())
}

#[test]
fn undo_takes_back_a_word_at_a_time() {
    check(FREE, "|", "move a to bZ", "move a to |");
    check(FREE, "|", "move a to bZZZY", "move a |");
    check(FREE, "^old| text", "newZ", "old| text");
}

#[test]
fn tab_stops_at_the_margins() {
    check(WATERLOO, "|", "\ta\tb", " a   b|");
    check(FIXED, "|", "\t\ta", "           a|");
    check(FIXED, "           |", "B", "       |");
    check(FIXED, "000100     ^a\n000200     b|", "OO", "000100 a\n000200 b|");
    check(WATERLOO, "^ a\n* note\n\n b|", "\t", "     a\n* note\n\n     b|");
}

#[test]
fn enter_starts_where_the_code_goes() {
    check(WATERLOO, " main.|", "\nif a\nb", " main.\n     if a\n         b|");
    check(FIXED, "000100     move a| to b.", "\n", "000100     move a\n               |to b.");
    check(FIXED, "      * note|", "\n", "      * note\n       |");
    check(WATERLOO, "|* note", "\n", "\n|* note");
    check(WATERLOO, " main.\n     |", "\n", " main.\n\n     |");
}

#[test]
fn enter_reads_the_line_before_as_the_compiler_does() {
    let enter = |line: &str, indent: usize| {
        let text = format!("procedure division.\n{line}");
        check(FREE, &format!("{text}|"), "\n", &format!("{text}\n{:indent$}|", ""));
    };
    enter("main. *> the start", 4);
    enter("if(a > b) *> too many.", 4);
    enter("perform n(1) times", 4);
    enter("perform ask 2 times", 0);
    enter("if a stop run. *> done", 0);
}

#[test]
fn comments_go_on_and_off() {
    check(WATERLOO, "^ a\n\n     b|", "C", "*a\n\n*    b|");
    check(FIXED, "000100     a|", "C", "000100*    a|");
    check(FREE, "  a|", "C", "  *> a|");
    check(
        FIXED,
        "^       a\n      * b\n      -    'c|",
        "CC",
        "       a\n      * b\n      -    'c|",
    );
}

#[test]
fn the_cursor_keeps_its_cell_past_short_and_wide_lines() {
    check(FREE, "abcd|e\nx\n日本語", "DD", "abcde\nx\n日本|語");
    check(FREE, "  move net-pay|", "W", "  move |");
    check(FREE, "  a|", "HH", "|  a");
}

#[test]
fn an_accent_stays_with_its_letter() {
    check(FREE, "|e\u{301}b", "Rx", "e\u{301}x|b");
    check(FREE, "ae\u{301}|", "B", "a|");
}

#[test]
fn lines_are_replaced_in_one_step() {
    let mut editor = Editor::default();
    editor.replace_lines(0..0, &["a", "b", "c"]);
    editor.replace_lines(1..2, &["x", "y"]);
    editor.replace_lines(9..9, &["z"]);
    assert_eq!(editor.text(), "a\nx\ny\nc\nz\n");
    editor.replace_lines(0..5, &[""; 0]);
    assert_eq!(editor.text(), "");
    assert!((0..3).all(|_| editor.undo_or_redo(UndoDirection::Undo)));
    assert_eq!(editor.text(), "a\nb\nc\n");
}

#[test]
fn undoing_to_the_saved_text_is_no_change() {
    let mut editor = editor("|");
    press(&mut editor, FREE, "ab");
    editor.mark_saved();
    press(&mut editor, FREE, "c");
    assert!(editor.is_modified());
    press(&mut editor, FREE, "Z");
    assert!(!editor.is_modified());
    press(&mut editor, FREE, "Zx");
    assert!(editor.is_modified());
}

#[test]
fn search_ignores_case_and_may_want_whole_words() {
    let editor = Editor::new("é Pay\nnet-pay PAY.\n");
    let starts = |matching| {
        let found =
            editor.matches(&SearchPattern { text: "pay".into(), matching }, 0..2, Syntax::Plain);
        Vec::from_iter(found.iter().map(|found| (found.start.row, found.start.column)))
    };
    assert_eq!(starts(Matching::Anywhere), [(0, 2), (1, 4), (1, 8)]);
    assert_eq!(starts(Matching::WholeWord), [(0, 2), (1, 8)]);
}

#[test]
fn plain_text_gets_each_key_as_it_is() {
    check(PLAIN, "    if a  |", "\nb\tc", "    if a  \nb\tc|");
    check(PLAIN, "    |", "B", "   |");
}

#[test]
fn a_copied_line_is_pasted_above_the_cursor() {
    check(FREE, "ab|c\nd", "P", "abc\nab|c\nd");
}

#[test]
fn a_mark_in_the_indicator_keeps_its_column() {
    check(WATERLOO, "D    a|", "I", "D        a|");
    check(FIXED, "      D    a|", "CC", "      D    a|");
    check(FIXED, "display a|", "I", "           display a|");
}

#[test]
fn keys_leave_a_label_in_its_columns() {
    let line = |code| card(code, "PAY00010");
    check(FIXED, &line("       add 1| to n"), "B25", &line("       add 25| to n"));
    check(FIXED, &line("       add |1 to n"), "KK", &line("       add |to n"));
    check(FIXED, &line("           add 1| to n"), "O", &line("       add 1| to n"));
    check(FIXED, &line("|       add 1 to n"), "E.", &line("       add 1 to n.|"));
    let parted = format!("{}\n           |to n", line("       add 1"));
    check(FIXED, &line("       add 1| to n"), "\n", &parted);
    check(FIXED, &format!("{}\n|  to n", line("       add 1")), "B", &line("       add 1|  to n"));
}

#[test]
fn typing_goes_on_in_a_new_line_when_a_labelled_one_is_full() {
    let start = format!("           display {}", "a ".repeat(25));
    let after = format!("{}\n               total b|", card(start.trim_end(), "PAY00010"));
    check(FIXED, &card(&format!("{start}|"), "PAY00010"), "total b", &after);
    let full = format!("{start}abc");
    let after = format!("{}\n           d|", card(&full, "PAY00010"));
    check(FIXED, &card(&format!("{full}|"), "PAY00010"), " d", &after);
}

#[test]
fn a_cut_that_is_pasted_back_changes_nothing() {
    let line = |code, label| card(code, label) + "\n";
    let text =
        line("000100     move a to b", "PAY00010") + &line("000200     add 1 to c", "PAY00020");
    for (from, to) in [(16, 81 + 16), (0, 81 + 16), (11, 80), (16, 81), (11, 20), (16, 161)] {
        let mut editor = Editor::new(&text);
        editor.select(editor.position_of(from)..editor.position_of(to));
        let clip = editor.cut(FIXED).unwrap();
        editor.paste(&clip, FIXED).unwrap();
        assert_eq!(editor.text(), text, "{from} to {to}");
    }
}

#[test]
fn a_label_that_is_pasted_in_another_column_is_still_a_label() {
    let mut editor = editor(&(card("       move ^a to b", "PAY00010") + "\n       |stop run."));
    let clip = editor.copy();
    editor.set_cursor(TextPosition::new(1, 7));
    editor.paste(&clip, FIXED).unwrap();
    assert_eq!(editor.line(1), card("       a to b", "PAY00010"));
}

#[test]
fn keys_change_a_continued_literal_only_by_what_is_typed_in_it() {
    let literal_in = |text: &str| {
        let tokens = source::scan(text, FileId::MAIN, Format::Fixed, LongLines::Cut).tokens;
        tokens
            .into_iter()
            .rfind(|token| token.kind == source::TokenKind::Text)
            .unwrap()
            .text
            .to_string()
    };
    let full = format!("           display n 'all the pay {}", "x".repeat(38));
    for code in ["           display n 'all the pay", &full] {
        for label in ["", "PAY00010"] {
            let text = card(code, label).trim_end().to_owned() + "\n      -    'this week'.";
            let value = literal_in(&text);
            let after = |mark: &str, keys: &str| {
                let mut editor = editor(&text.replacen(mark, &format!("|{mark}"), 1));
                assert_eq!(press(&mut editor, FIXED, keys), None);
                assert_eq!(editor.line(0).get(72..).unwrap_or(""), label);
                literal_in(&editor.text())
            };
            for (mark, keys) in
                [("n '", "a b "), ("display", "\t"), ("display", "B"), ("'all", "\n")]
            {
                assert_eq!(after(mark, keys), value, "{keys:?} before {mark}");
            }
            assert_eq!(after("the", "KKKK"), value.replace("the ", ""));
            let typed = "of what is due, ".repeat(6);
            assert_eq!(after("the", &typed), value.replace("the", &(typed + "the")));
        }
    }
}

#[test]
fn two_labels_are_not_made_one() {
    let text = format!("{}\n|{}", card("       a", "PAY1"), card("       b", "PAY2"));
    assert_eq!(press(&mut editor(&text), FIXED, "B"), Some(MarginError::TwoLabels(1)));
}

#[test]
fn code_that_was_typed_past_the_margin_can_be_pulled_back() {
    let code = format!("compute n = {}- tax", "a ".repeat(22));
    check(FIXED, &format!("           |{code}"), "\t\tBB", &format!("           |{code}"));
}

proptest! {
    #[test]
    fn any_keys_can_be_undone_and_redone(keys in "[\n\tIOBWKCLRUDHESTXPZYa *'日\u{301}]{0,60}", syntax in 0..4usize) {
        let full = card(&format!("       display {}", "abc ".repeat(14)), "PAY00020");
        let start = format!("{}\n{full}\n       'a\n      -    'b'\n\tb é\n*c\n", card("000100 a", "PAY00010"));
        let mut editor = Editor::new(&start);
        press(&mut editor, [WATERLOO, FIXED, FREE, PLAIN][syntax], &keys);
        let end = editor.text();
        let steps = std::iter::from_fn(|| editor.undo_or_redo(UndoDirection::Undo).then_some(())).count();
        prop_assert_eq!(editor.text(), start);
        press(&mut editor, FREE, &"Y".repeat(steps));
        prop_assert_eq!(editor.text(), end);
    }
}
