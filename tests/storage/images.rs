//! A program on a disk image, and the files of the same names on the other drives.

use crate::support::Sandbox;

/// A D64 image with each file in at most two sectors of the first track.
fn image(files: &[(&str, &str)]) -> Vec<u8> {
    const DIRECTORY: usize = 0x16600;
    let mut bytes = vec![0; 174_848];
    for (number, (name, text)) in files.iter().enumerate() {
        let (entry, first) = (&mut bytes[DIRECTORY + 32 * number..], 2 * number);
        entry[2..5].copy_from_slice(&[0x81, 1, first as u8]);
        entry[5..21].fill(0xA0);
        entry[5..][..name.len()].copy_from_slice(name.as_bytes());
        let mut parts = text.as_bytes().chunks(254).zip(first..).peekable();
        while let Some((part, sector)) = parts.next() {
            let link = parts.peek().map_or([0, part.len() as u8 + 1], |&(_, next)| [1, next as u8]);
            bytes[256 * sector..][..2 + part.len()].copy_from_slice(&[&link, part].concat());
        }
    }
    bytes
}

fn with_file(name: &str, statements: &str) -> String {
    format!(
        "program-id. p. environment division. input-output section. file-control.\n\
         select f assign '{name}' line sequential. data division. file section.\n\
         fd f. 1 r pic x(9).\nprocedure division. {statements}."
    )
}

fn run(sandbox: &Sandbox, program: &str, beside: &[(&str, &str)]) -> String {
    sandbox.write("old.d64", image(&[&[("MAIN", program)], beside].concat()));
    let outcome = sandbox.superpet(&["--line", "."], "mount old.d64\nget disk/2.main\nrun\n");
    outcome.stdout + &outcome.stderr
}

const SHOW: &str = "open input f read f display r";
const DATA: [(&str, &str); 1] = [("TEXTFILE", "on image\n")];

#[test]
fn data_is_found_beside_the_program_and_never_on_the_system_disk() {
    let sandbox = Sandbox::new();
    assert!(run(&sandbox, &with_file("textfile", SHOW), &DATA).contains("on image"));
    assert!(run(&sandbox, &with_file("textfile", SHOW), &[]).contains("no file called `textfile`"));
    assert!(!run(&sandbox, &with_file("disk/1.textfile", SHOW), &[]).contains("error"));
}

#[test]
fn a_file_that_is_changed_is_copied_to_drive_0_and_a_later_run_is_told_of_that_copy() {
    let sandbox = Sandbox::new();
    let change = format!("open i-o f read f rewrite r from 'changed' close f\n{SHOW}");
    let first = run(&sandbox, &with_file("textfile", &change), &DATA);
    assert!(first.contains("changed") && !first.contains("notice"), "{first}");
    let second = run(&sandbox, &with_file("textfile", SHOW), &DATA);
    assert!(second.contains("changed") && second.contains("not `disk/2.TEXTFILE`"), "{second}");
}

#[test]
fn a_subprogram_or_a_copybook_beside_the_program_comes_first() {
    let sandbox = Sandbox::new();
    sandbox.write("words.cpy", "display 'from drive 0'");
    let program = "program-id. p. procedure division.\ncopy words.\ncall 'loan'.";
    let beside = [
        ("WORDS", "display 'own words'"),
        ("LOAN", "program-id. loan. procedure division. display 'own loan'."),
    ];
    assert!(run(&sandbox, program, &beside).contains("own words\nown loan\n"));
    assert!(run(&sandbox, program, &beside[..1]).contains("missing-program"));
}
