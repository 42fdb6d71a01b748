//! Sizes, colours and character sets.

use super::edit;
use super::pty::*;
use crate::support::Sandbox;

/// All that is sent for the menu, a lesson and the list of lessons.
fn tour(variables: &[(&str, &str)]) -> String {
    let sandbox = Sandbox::new();
    let session = Session::start_with(&sandbox, &[], WindowSize::USUAL, variables);
    session.wait_for("Select :").press("\r").wait_for("Lesson 1").press(F4).wait_for("passed");
    session.output()
}

#[test]
fn a_window_that_is_too_small_says_so_and_recovers() {
    let (_sandbox, session) = edit("stop run.\n");
    session.resize(40, 10).wait_for("too small").resize(80, 24).wait_for("1 stop run.");
}

#[test]
fn a_wide_window_puts_the_lesson_beside_the_text() {
    let sandbox = Sandbox::new();
    let session = Session::start_with(&sandbox, &[], WindowSize { columns: 160, rows: 48 }, &[]);
    session.wait_for("Select :").press("\r").wait_for("program-id. first").wait_for("F9 break");
    let text = session.place_of("<beginning");
    let lesson = session.place_of("Welcome");
    assert!(lesson.column > text.column + 60 && text.row <= lesson.row);
}

#[test]
fn a_terminal_is_sent_only_what_it_can_show() {
    assert!(tour(&[("LANG", "C")]).is_ascii());
    assert!(tour(&[]).contains(";38;2;"));
    let many = tour(&[("COLORTERM", "")]);
    assert!(many.contains(";38;5;") && !many.contains(";38;2;"));
    let eight = tour(&[("TERM", "linux")]);
    assert!(eight.contains(";32;40m") && !eight.contains(";38;"));
    let none = tour(&[("NO_COLOR", "1")]);
    assert!(none.contains("[0;7m") && !none.contains(";38;") && !none.contains(";40m"));
}

#[test]
fn the_setup_screen_changes_the_theme_at_once_and_for_good() {
    let (sandbox, session) = edit("stop run.\n");
    let paper = |screen: &vt100::Screen| {
        screen.cell(2, 0).unwrap().bgcolor() == vt100::Color::Rgb(0xfa, 0xf6, 0xea)
    };
    session.command("setup").wait_for("line-numbers").press("\r").wait_until("paper", paper);
    Session::start(&sandbox, &[]).wait_for("Select :").wait_until("paper", paper);
}

#[test]
fn a_faulty_theme_is_named_with_its_line() {
    let sandbox = Sandbox::new();
    let themes = sandbox.home.path().join("themes");
    std::fs::create_dir(&themes).unwrap();
    std::fs::write(themes.join("mine.toml"), "version = 1\n[colours]\ntext = 'red'\n").unwrap();
    let wide = WindowSize { columns: 160, rows: 24 };
    let session = Session::start_with(&sandbox, &["--theme", "mine"], wide, &[]);
    session.wait_for("mine.toml:3").wait_for("Select :");
}

#[test]
fn the_printer_shows_fan_fold_pages() {
    let (sandbox, session) = edit("");
    sandbox.write("printer.txt", "first\n\x0csecond\n");
    session.command("printer").wait_for("page 2 of 2").wait_for("○ ┊second");
}
