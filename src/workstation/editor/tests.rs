//! Editing as text, keys, text. `|` is the cursor, and `^` the other end of a selection.

use proptest::prelude::*;

use super::*;
use crate::cobol::source::Format::{self, Fixed, Free, Waterloo};

fn editor(marked: &str) -> Editor {
    let mut editor = Editor::new(&(marked.replace(['|', '^'], "") + "\n"));
    let at = |mark, other| marked.replace(other, "").find(mark).map(|at| editor.position_of(at));
    let cursor = at('|', '^').unwrap();
    editor.select(at('^', '|').unwrap_or(cursor)..cursor);
    editor
}

/// Capitals and controls are keys: see the match.
fn press(editor: &mut Editor, format: Format, keys: &str) {
    for key in keys.chars() {
        match key {
            '\n' => editor.new_line(format),
            '\t' => editor.tab(format),
            'O' => editor.shift(Shift::Out, format),
            'B' => editor.backspace(format),
            'W' => editor.erase(Motion::WordLeft),
            'C' => editor.toggle_comment(format),
            'L' => editor.go(Motion::Left),
            'R' => editor.go(Motion::Right),
            'U' => editor.go(Motion::Up(1)),
            'D' => editor.go(Motion::Down(1)),
            'H' => editor.go(Motion::LineStart),
            'S' => editor.extend(Motion::WordRight),
            'X' => drop(editor.cut()),
            'Z' => drop(editor.undo()),
            'Y' => drop(editor.redo()),
            _ => editor.type_character(key),
        }
    }
}

#[track_caller]
fn check(format: Format, before: &str, keys: &str, after: &str) {
    let mut editor = editor(before);
    press(&mut editor, format, keys);
    let mut text = editor.lines().join("\n");
    text.insert(editor.offset_of(editor.cursor()), '|');
    assert_eq!(text, after);
}

#[test]
fn undo_takes_back_a_word_at_a_time() {
    check(Free, "|", "move a to bZ", "move a to |");
    check(Free, "|", "move a to bZZZY", "move a |");
    check(Free, "^old| text", "newZ", "old| text");
}

#[test]
fn tab_stops_at_the_margins() {
    check(Waterloo, "|", "\ta\n\tb", " a\n     b|");
    check(Fixed, "|", "\t\ta", "           a|");
    check(Fixed, "           |", "B", "       |");
    check(Fixed, "000100     ^a\n000200     b|", "OO", "000100 a\n000200 b|");
    check(Waterloo, "^ a\n* note\n\n b|", "\t", "     a\n* note\n\n     b|");
}

#[test]
fn enter_starts_where_the_code_goes() {
    check(Waterloo, " main.|", "\nif a\nb", " main.\n     if a\n         b|");
    check(Fixed, "000100     move a| to b.", "\n", "000100     move a\n           |to b.");
    check(Fixed, "      * note|", "\n", "      * note\n       |");
    check(Waterloo, "|* note", "\n", "\n|* note");
    check(Waterloo, "     |", "\n", "\n     |");
}

#[test]
fn comments_go_on_and_off() {
    check(Waterloo, "^ a\n\n     b|", "C", "*a\n\n*    b|");
    check(Fixed, "000100     a|", "C", "000100*    a|");
    check(Free, "  a|", "C", "  *> a|");
    check(
        Fixed,
        "^       a\n      * b\n      -    'c|",
        "CC",
        "       a\n      * b\n      -    'c|",
    );
}

#[test]
fn the_cursor_keeps_its_cell_past_short_and_wide_lines() {
    check(Free, "abcd|e\nx\n日本語", "DD", "abcde\nx\n日本|語");
    check(Free, "  move net-pay|", "W", "  move |");
    check(Free, "  a|", "HH", "|  a");
}

#[test]
fn an_accent_stays_with_its_letter() {
    check(Free, "|e\u{301}b", "Rx", "e\u{301}x|b");
    check(Free, "ae\u{301}|", "B", "a|");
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
    assert!(editor.undo() && editor.undo() && editor.undo());
    assert_eq!(editor.text(), "a\nb\nc\n");
}

#[test]
fn undoing_to_the_saved_text_is_no_change() {
    let mut editor = editor("|");
    press(&mut editor, Free, "ab");
    editor.mark_saved();
    press(&mut editor, Free, "c");
    assert!(editor.is_modified());
    press(&mut editor, Free, "Z");
    assert!(!editor.is_modified());
    press(&mut editor, Free, "Zx");
    assert!(editor.is_modified());
}

#[test]
fn search_ignores_case_and_goes_round() {
    let editor = Editor::new("é Pay\npay PAY\n");
    let start = |row, column| editor.find("pay", Position::new(row, column)).unwrap().start;
    assert_eq!(start(1, 5), Position::new(0, 2));
    assert_eq!(start(1, 1), Position::new(1, 4));
    assert_eq!(editor.find("none", Position::default()), None);
}

#[test]
fn rows_and_columns_past_sixteen_bits_can_be_edited() {
    let mut editor = Editor::new(&("\n".repeat(70_000) + &"a".repeat(70_000)));
    editor.go(Motion::Bottom);
    editor.type_character('b');
    assert_eq!(editor.line(70_000), "a".repeat(70_000) + "b");
}

proptest! {
    #[test]
    fn any_keys_can_be_undone_and_redone(keys in "[\n\tOBWCLRUDHSXZYa *日\u{301}]{0,60}", format in 0..3usize) {
        let start = "000100 a\n\tb é\n*c\n";
        let mut editor = Editor::new(start);
        press(&mut editor, [Waterloo, Fixed, Free][format], &keys);
        let end = editor.text();
        let steps = std::iter::from_fn(|| editor.undo().then_some(())).count();
        prop_assert_eq!(editor.text(), start);
        press(&mut editor, Free, &"Y".repeat(steps));
        prop_assert_eq!(editor.text(), end);
    }
}
