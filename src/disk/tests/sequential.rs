//! Text files, raw records and printing.

use proptest::prelude::*;

use super::*;
use crate::cobol::dialect::Dialect;
use crate::cobol::files::Advance::{After, Before};
use crate::cobol::files::Distance::{Lines, Page};
use crate::cobol::files::{Advance, LinageValues};
use crate::text::{Encoding, LineEnd, StoredForm};

fn waterloo(spec: FileSpec) -> FileSpec {
    FileSpec { dialect: Dialect::Waterloo, ..spec }
}

fn print(file: &mut File, lines: &[(&str, Option<Advance>)]) {
    for (line, advance) in lines {
        assert_eq!(file.write(line.as_bytes(), *advance), FileStatus::OK);
    }
    assert_eq!(file.close(Closing::Plain), FileStatus::OK);
}

#[test]
fn text_in_every_form_is_read_extended_and_rewritten_in_that_form() {
    use Encoding::*;
    let mut fixture = Fixture::new();
    for encoding in [Utf8, Utf8WithMark, Utf16Little, Utf16Big, Utf16LittleUnmarked] {
        for line_end in [LineEnd::Lf, LineEnd::CrLf, LineEnd::Cr] {
            for end in ["", "\n", "\x1A", "\n\x1A"] {
                let form = StoredForm::new(encoding, line_end);
                fixture.put("text", form.encode(&format!("one\n\nthé{end}")).unwrap());
                assert_eq!(fixture.read(&lines(5), "text"), ["one  ", "     ", "thé "], "{form:?}");
                let mut file = fixture.open(&lines(5), "text", OpenMode::InputOutput);
                next(&mut file).unwrap();
                assert_eq!(file.rewrite(b"first"), FileStatus::OK);
                drop(file);
                fixture.write(&lines(5), "text", OpenMode::Extend, &["é   "]);
                assert_eq!(fixture.bytes("text"), form.encode("first\n\nthé\né\n").unwrap());
            }
        }
    }
}

#[test]
fn a_long_line_is_cut_with_a_notice_and_a_rewrite_keeps_the_rest() {
    let mut fixture = Fixture::new();
    fixture.put("text", format!("abcd    \nabcdef\n{}x\nlast", " ".repeat(200_000)));
    let mut file = fixture.open(&lines(4), "text", OpenMode::Input);
    let notices: Vec<_> =
        std::iter::from_fn(|| next(&mut file).ok().map(|_| notice(&mut file))).collect();
    let cut = |line, length| {
        Some(format!(
            "line {line} of `text` has {length} characters, and was cut to the record's 4"
        ))
    };
    assert_eq!(notices, [None, cut(2, 6), cut(3, 200_001), None]);
    fixture.put("text", "abcdef\n");
    let mut file = fixture.open(&lines(4), "text", OpenMode::InputOutput);
    next(&mut file).unwrap();
    file.rewrite(b"x   ");
    file.flush();
    assert_eq!(fixture.text("text"), "x   ef\n");
}

#[test]
fn text_read_as_raw_records_gets_a_notice_unless_they_hold_its_lines() {
    let mut fixture = Fixture::new();
    fixture.put("text", "abc\ndef\n");
    assert!(notice(&mut fixture.open(&fixed(3), "text", OpenMode::Input)).is_some());
    assert!(notice(&mut fixture.open(&fixed(4), "text", OpenMode::Input)).is_none());
}

#[test]
fn raw_records_are_laid_out_as_gnucobol_does() {
    let mut fixture = Fixture::new();
    fixture.write(&fixed(2), "fixed", OpenMode::Output, &["a ", "bc"]);
    fixture.write(&variable(2), "variable", OpenMode::Output, &["a", "bc"]);
    fixture.write(&relative(2), "relative", OpenMode::Output, &["a ", "bc"]);
    assert_eq!(fixture.text("fixed"), "a bc");
    assert_eq!(fixture.text("variable"), "\0\x01\0\0a\0\x02\0\0bc");
    assert_eq!(fixture.text("relative"), "\x02\0\0\0\0\0\0\0a \x02\0\0\0\0\0\0\0bc");
    let mut file = File::new(variable(2));
    let name = Assignment::Disk("variable".into());
    file.open(&mut fixture.open_files, name, OpenMode::Input, Tape::Reversed);
    assert_eq!([(); 3].map(|()| next(&mut file)), [Ok("bc".into()), Ok("a".into()), Err(10)]);
}

#[test]
fn a_statement_out_of_turn_gets_its_status() {
    let mut fixture = Fixture::new();
    let optional = FileSpec { is_optional: true, ..variable(2) };
    let microsoft = FileSpec { dialect: Dialect::Microsoft, ..variable(2) };
    assert_eq!(fixture.try_open(&microsoft, "f", OpenMode::Input).1, 30);
    let (mut absent, status) = fixture.try_open(&optional, "f", OpenMode::Input);
    assert_eq!((status, next(&mut absent), next(&mut absent)), (5, Err(10), Err(46)));
    let (mut file, status) = fixture.try_open(&variable(2), "f", OpenMode::Extend);
    let closed = [file.write(b"a", None), file.rewrite(b"a"), file.close(Closing::Plain)];
    assert_eq!((status, next(&mut file), closed.map(code)), (35, Err(47), [48, 49, 42]));
    assert_eq!(fixture.try_open(&optional, "f", OpenMode::Extend).1, 5);
    fixture.write(&variable(2), "f", OpenMode::Extend, &["a", "bc"]);
    let mut file = fixture.open(&variable(2), "f", OpenMode::InputOutput);
    assert_eq!([file.rewrite(b"x"), file.write(b"x", None)].map(code), [43, 48]);
    next(&mut file).unwrap();
    assert_eq!([file.rewrite(b"xy"), file.close(Closing::Reel)].map(code), [44, 7]);
    let mut reopen = |file: &mut File| {
        code(file.open(
            &mut fixture.open_files,
            Assignment::Keyboard,
            OpenMode::Input,
            Tape::Rewound,
        ))
    };
    assert_eq!(
        [reopen(&mut file), code(file.close(Closing::Lock)), reopen(&mut file)],
        [41, 0, 38]
    );
}

#[test]
fn advancing_makes_line_and_form_feeds() {
    let mut fixture = Fixture::new();
    let writes = [
        ("a ", Some(After(Lines(2)))),
        ("b ", None),
        ("c ", Some(After(Page))),
        ("__", Some(After(Lines(0)))),
        ("d ", Some(Before(Lines(2)))),
        ("e ", Some(After(Lines(1)))),
    ];
    let printed = FileSpec { is_printed: true, ..fixed(2) };
    print(&mut fixture.open(&printed, "list", OpenMode::Output), &writes);
    assert_eq!(fixture.text("list"), "\n\na \nb \x0Cc \r__\nd \n\n\ne \n");
    print(
        &mut fixture.open(&waterloo(printed.clone()), "printer", OpenMode::Output),
        &[("1a", None)],
    );
    let second = [(" b", Some(After(Lines(2)))), (" c", Some(After(Page)))];
    print(&mut fixture.open(&waterloo(printed), "printer", OpenMode::Output), &second);
    assert_eq!(fixture.text("printer.txt"), "a\n\nb\n\x0Cc\n");
}

#[test]
fn linage_counts_lines_and_turns_pages() {
    let mut fixture = Fixture::new();
    let mut file = File::new(lines(1));
    let mut open = |file: &mut File, linage| {
        file.linage = Some(linage);
        let name = Assignment::Disk("list".into());
        code(file.open(&mut fixture.open_files, name, OpenMode::Output, Tape::Rewound))
    };
    let linage = LinageValues { body: 3, footing: Some(3), top: 1, bottom: 2 };
    assert_eq!(open(&mut file, LinageValues { footing: Some(4), ..linage }), 57);
    assert_eq!(open(&mut file, linage), 0);
    let states = [Lines(1), Lines(1), Lines(1), Page].map(|distance| {
        file.write(b"x", Some(After(distance)));
        (file.linage_counter(), file.is_at_end_of_page())
    });
    assert_eq!(states, [(2, false), (3, true), (1, true), (1, false)]);
    drop(file);
    assert_eq!(fixture.text("list"), "\n\nx\nx\n\n\n\nx\n\n\n\n\n\nx\n");
}

#[test]
fn lengths_and_distances_have_limits() {
    let mut fixture = Fixture::new();
    let mut file = fixture.open(&lines(1), "list", OpenMode::Output);
    let advanced = [1_000_000, 1_000_001].map(|lines| file.write(b"x", Some(After(Lines(lines)))));
    assert_eq!(advanced.map(code), [0, 30]);
    let mut file = fixture.open(&variable(70_000), "long", OpenMode::Output);
    assert_eq!([65_535, 65_536].map(|length| code(file.write(&vec![1; length], None))), [0, 44]);
    fs::File::create(fixture.path("huge")).unwrap().set_len((256 << 20) + 1).unwrap();
    assert_eq!(fixture.try_open(&lines(1), "huge", OpenMode::InputOutput).1, 37);
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn a_waterloo_record_comes_back_exactly(
        records in prop::collection::vec("[a \n\r\x10\x1AJ]{1,6}", 0..20),
    ) {
        let (mut fixture, spec) = (Fixture::new(), waterloo(variable(6)));
        fixture.write(&spec, "f", OpenMode::Output, &Vec::from_iter(records.iter().map(|r| &**r)));
        let mut file = fixture.open(&spec, "f", OpenMode::Input);
        for record in records {
            prop_assert_eq!(next(&mut file), Ok(format!("{record:6}")));
            prop_assert_eq!(file.record_length(), record.len());
        }
        prop_assert_eq!(next(&mut file), Err(10));
    }
}

#[test]
fn line_ends_are_found_across_the_blocks_of_a_large_file() {
    let mut fixture = Fixture::new();
    for shift in 0..3 {
        fixture.put("text", format!("{}{}", &"xx"[..shift], "a\r\n".repeat(50_000)));
        assert_eq!(fixture.read(&lines(3), "text").len(), 50_000);
    }
}
