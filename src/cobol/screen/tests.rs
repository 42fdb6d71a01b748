//! The screen as a program and a typist meet it.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::Attribute::{Auto, Full, Required, Secure, Upper};
use super::*;
use crate::cobol::data::{self, Clauses, InputFit, Picture, SizedShape, Symbols};
use crate::cobol::dialect::Dialect;

fn field(picture: &str, contents: Option<&[u8]>, attributes: &[Attribute]) -> InputField {
    let symbols = Symbols::default();
    let SizedShape { shape, size } =
        SizedShape::of(&Picture::parse(picture, symbols).unwrap(), Clauses::default());
    let contents = contents.map(Vec::from);
    let attributes = attributes.to_vec();
    InputField { shape, size, contents, style: CellStyle::default(), attributes, symbols }
}

/// A waiting form with a field on each line.
fn form(fields: impl IntoIterator<Item = InputField>) -> Screen {
    let mut screen = Screen::default();
    for (line, field) in (1..).zip(fields) {
        screen.move_to(line, 1);
        screen.add_field(field);
    }
    screen.start_form();
    screen
}

fn press(screen: &mut Screen, keys: &str) {
    for key in keys.chars() {
        screen.press(match key {
            '\n' => Key::Enter,
            '\t' => Key::Tab,
            '⇤' => Key::BackTab,
            '←' => Key::Left,
            '→' => Key::Right,
            '↑' => Key::Up,
            '↓' => Key::Down,
            '⌫' => Key::Backspace,
            '⌦' => Key::Delete,
            '⎀' => Key::Insert,
            '↖' => Key::Home,
            '↘' => Key::End,
            '⎋' => Key::Escape,
            other => Key::Character(other),
        });
    }
}

fn finished(status: u16, texts: &[&str]) -> FormState {
    FormState::Finished(Reply { status, texts: texts.iter().map(|&it| it.into()).collect() })
}

#[test]
fn text_wraps_at_the_edge_and_is_lost_past_the_last_cell() {
    let mut screen = Screen::default();
    screen.move_to(1, 79);
    screen.put(b"ab", CellStyle::default());
    assert_eq!(screen.line_and_column(), LineAndColumn { line: 1, column: 81 });
    screen.put(b"c\x1B", CellStyle::default());
    screen.move_to(99, 99);
    screen.put(b"yz", CellStyle::default());
    assert_eq!(screen.text(), format!("{:>80}\nc·{}{:>80}", "ab", "\n".repeat(22), "y"));
}

#[test]
fn plain_output_scrolls() {
    let mut screen = Screen::default();
    (1..=30).for_each(|line| screen.print(&format!("{line}\n")));
    assert_eq!(screen.text().lines().next(), Some("8"));
    screen.print("\x0Cfresh");
    assert_eq!(screen.text(), "fresh");
}

#[test]
fn each_erasure_takes_its_own_part() {
    for (erasure, left) in [
        (Erasure::Screen, ""),
        (Erasure::Line, "abc\n\nghi"),
        (Erasure::ToEndOfLine, "abc\nd\nghi"),
        (Erasure::ToEndOfScreen, "abc\nd"),
    ] {
        let mut screen = Screen::default();
        screen.print("abc\ndef\nghi");
        screen.move_to(2, 2);
        screen.erase(erasure, CellStyle::default());
        assert_eq!(screen.text(), left);
    }
}

#[test]
fn text_takes_the_colours_that_the_screen_was_blanked_to() {
    let mut screen = Screen::default();
    screen.erase(Erasure::Screen, CellStyle::new(Some(7), Some(1), &[]));
    screen.put(b"a", CellStyle::new(Some(14), None, &[]));
    let CellStyle { foreground, background, intensity, .. } =
        screen.rows().next().unwrap()[0].style;
    assert_eq!((foreground, background), (Some(Colour::Yellow), Some(Colour::Blue)));
    assert_eq!(intensity, Intensity::High);
}

#[test]
fn half_a_wide_character_is_never_left() {
    let mut screen = Screen::default();
    screen.print("日本");
    screen.move_to(1, 2);
    screen.print("x");
    assert_eq!(screen.text(), " x本");
}

#[test]
fn keys_edit_a_field() {
    for (picture, contents, keys, text) in [
        ("X(5)", None, "abcdefg", "abcde"),
        ("X(5)", None, "abc←←X", "aXc"),
        ("X(5)", None, "abc↖⎀X↘⌫", "Xab"),
        ("X(5)", Some("hello"), "→⌦", "hllo"),
        ("X(3)", None, "éé", "é"),
        ("XX/XX", None, "abcde", "abcd"),
        ("999", None, "-1a2.34", "123"),
        ("S99V9", None, "-1.25", "-1.2"),
        ("99V99", None, "1234", "12.34"),
        ("V99", Some("50"), "", ".5"),
        ("999", Some("123"), "7", "7"),
        ("999", Some("123"), "⌫", "12"),
        ("$$9.99", Some(" $4.50"), "", "4.5"),
        ("S9", None, "-", ""),
    ] {
        let mut screen = form([field(picture, contents.map(str::as_bytes), &[])]);
        press(&mut screen, &format!("{keys}\n"));
        assert_eq!(screen.poll(), finished(0, &[text]), "{picture} {keys}");
        assert_eq!(screen.poll(), FormState::Idle);
    }
}

#[test]
fn an_untouched_field_keeps_its_bytes() {
    let mut screen = form([field("X(4)", Some(b"caf\xE9"), &[])]);
    press(&mut screen, "→\n");
    assert_eq!(screen.text(), "café");
    let reply = Reply { status: 0, texts: vec![b"caf\xE9".into()] };
    assert_eq!(screen.poll(), FormState::Finished(reply));
}

#[test]
fn a_number_is_shown_through_its_picture_once_it_is_left() {
    let mut screen = form([field("$$,$$9.99", None, &[]), field("X(4)", None, &[Secure, Upper])]);
    press(&mut screen, "1234.5");
    assert_eq!(screen.text(), "1234.5___\n____");
    assert_eq!(screen.cursor(), Some(CellPosition { row: 0, column: 6 }));
    press(&mut screen, "\tab");
    assert_eq!(screen.text(), "$1,234.50\n**__");
    press(&mut screen, "\n");
    assert_eq!(screen.text(), "$1,234.50\n**");
    assert_eq!(screen.poll(), finished(0, &["1234.5", "AB"]));
}

#[test]
fn tab_and_the_arrows_go_round_the_fields() {
    let mut screen = form(["X", "X", "X"].map(|picture| field(picture, None, &[])));
    press(&mut screen, "⇤c\ta↓↓↑b\n");
    assert_eq!(screen.poll(), finished(0, &["a", "b", "c"]));
}

#[test]
fn auto_moves_on_and_finishes() {
    let mut screen = form([field("XX", None, &[Auto]), field("9V9", None, &[Auto])]);
    press(&mut screen, "ab1");
    assert_eq!(screen.poll(), FormState::Waiting);
    press(&mut screen, "2");
    assert_eq!(screen.poll(), finished(0, &["ab", "1.2"]));
}

#[test]
fn required_and_full_hold_the_form_and_say_why() {
    let mut screen = form([field("XX", None, &[Full]), field("9", None, &[Required])]);
    press(&mut screen, "a\t");
    assert_eq!(screen.complaint(), Some("This field must be filled to its end."));
    assert!(screen.take_bell());
    press(&mut screen, "b\n");
    assert_eq!(screen.complaint(), Some("This field needs a number other than zero."));
    press(&mut screen, "7\n");
    assert_eq!((screen.poll(), screen.complaint()), (finished(0, &["ab", "7"]), None));
}

#[test]
fn other_keys_finish_with_their_status() {
    for (key, status) in [(Key::Function(3), 1003), (Key::Escape, 2005), (Key::PageDown, 2002)] {
        let mut screen = form([field("X", None, &[Required]), field("X", None, &[])]);
        screen.press(key);
        assert_eq!(screen.poll(), finished(status, &["", ""]));
    }
    let mut screen = form([field("X", None, &[])]);
    press(&mut screen, "↑");
    assert_eq!(screen.poll(), finished(2003, &[""]));
}

#[test]
fn keys_typed_ahead_go_to_the_next_form() {
    let mut screen = form([]);
    press(&mut screen, "x\nok\n");
    assert_eq!(screen.poll(), finished(0, &[]));
    screen.add_field(field("XX", None, &[]));
    screen.start_form();
    assert_eq!(screen.poll(), finished(0, &["ok"]));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn whatever_is_typed_fits_its_item(
        picture in prop::sample::select(
            &["X", "X(90)", "99", "S9V99", "V99", "-ZZ9.9", "99PP", "XX/XX"][..]
        ),
        (line, column) in (20..26i64, 70..83i64),
        keys in "[-+.019a 日é←→⌫⌦⎀↖↘]{0,30}",
    ) {
        let mut screen = Screen::default();
let field = field(picture, None, &[]);
        screen.move_to(line, column);
        screen.add_field(field.clone());
        screen.start_form();
        press(&mut screen, &format!("{keys}⎋"));
        let FormState::Finished(Reply { texts, .. }) = screen.poll() else { panic!("not finished") };
        let shape = &field.shape;
let mut item = vec![0; field.size];
        let typed = data::accept_whole(&texts[0], shape, &mut item, Dialect::Standard, field.symbols);
        prop_assert_eq!(typed, InputFit::Fine);
        prop_assert!(shape.digit_positions().is_some() || texts[0].len() <= field.size);
    }
}
