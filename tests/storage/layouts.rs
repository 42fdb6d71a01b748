//! A data file keeps its layout. Under `RECORD CONTAINS`, a shorter record is either padded, as the
//! first release wrote it, or follows its length, as GnuCOBOL writes it.

use crate::support::Sandbox;

const SHORT: &str = "record contains 12. 1 r pic x(8)";
const PLAIN: &str = ". 1 r pic x(12)";

const PADDED: &str = "abcdefgh    ijklmnop    ";
const HEADED: &str = "\0\x08\0\0abcdefgh\0\x08\0\0ijklmnop";

const LIST: &str = "open input f perform 5 times read f into w at end exit perform end-read
                    display st w '|' end-perform close f";

fn run(sandbox: &Sandbox, select: &str, description: &str, statements: &str) -> String {
    let program = format!(
        "program-id. p. environment division. input-output section. file-control.
         select f assign 'f' {select} file status st. data division. file section.
         fd f {description}. working-storage section. 1 st pic xx. 1 w pic x(12).
         procedure division. {statements}."
    );
    sandbox.write("p.cob", program);
    let outcome = sandbox.superpet(&["run", "p.cob"], "");
    outcome.stdout + &outcome.stderr
}

fn with_file(bytes: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("f", bytes);
    sandbox
}

#[test]
fn a_new_file_is_laid_out_as_gnucobol_does() {
    let sandbox = with_file(PADDED);
    run(&sandbox, "", SHORT, "open output f write r from 'abcdefgh' write r from 'ijklmnop'");
    assert_eq!(sandbox.read("f"), HEADED);
    let two_records = format!("{SHORT}. 1 long pic x(12)");
    run(&sandbox, "", &two_records, "open output f write long from all 'z' write r from 'a'");
    assert_eq!(sandbox.read("f"), "\0\x0C\0\0zzzzzzzzzzzz\0\x08\0\0a       ");
    assert_eq!(run(&sandbox, "", &two_records, LIST), "00zzzzzzzzzzzz|\n00a           |\n");
}

#[test]
fn either_layout_is_read_and_is_kept_when_the_file_changes() {
    let change = "open i-o f read f rewrite r from 'new' close f open extend f write r from 'last'";
    for (description, old, new) in [
        (SHORT, PADDED, "new         ijklmnop    last        "),
        (SHORT, HEADED, "\0\x08\0\0new     \0\x08\0\0ijklmnop\0\x08\0\0last    "),
        (PLAIN, HEADED, "\0\x08\0\0new     \0\x08\0\0ijklmnop\0\x0C\0\0last        "),
    ] {
        let sandbox = with_file(old);
        assert_eq!(run(&sandbox, "", description, LIST), "00abcdefgh    |\n00ijklmnop    |\n");
        assert_eq!(run(&sandbox, "", description, change), "");
        assert_eq!(sandbox.read("f"), new);
    }
}

#[test]
fn a_rewrite_can_outgrow_a_record_with_a_header() {
    let sandbox = with_file(&HEADED.repeat(2));
    let statements = "open i-o f read f read f rewrite r from all 'z' display st
                      read f rewrite r from all 'y' read f display st r";
    assert_eq!(run(&sandbox, "", PLAIN, statements), "00\n00ijklmnop    \n");
    let records = ["abcdefgh    ", "zzzzzzzzzzzz", "yyyyyyyyyyyy", "ijklmnop    "];
    assert_eq!(sandbox.read("f"), records.map(|record| format!("\0\x0C\0\0{record}")).concat());
}

#[test]
fn binary_data_is_not_mistaken_for_headers() {
    let short = "record contains 12. 1 r. 2 n pic 9(4) comp. 2 pic x(6)";
    let plain = ". 1 r. 2 n pic 9(4) comp. 2 pic x(10)";
    let first = "open input f read f display n";
    assert_eq!(run(&with_file("\0\x05\0\0abcd    \0\x06\0\0efgh    "), "", short, first), "0005\n");
    let headed = with_file("\0\x08\0\0\0\x07abcdef");
    assert_eq!(run(&headed, "", short, first), "0007\n");
    let doubt = run(&headed, "", plain, first);
    assert!(doubt.starts_with("0008\n") && doubt.contains("may be its length"), "{doubt}");
}

#[test]
fn a_program_reads_back_its_own_records_though_they_look_like_headers() {
    // Read as headers, 4 and then 12 lead to the very end of two records of 12 bytes.
    let numbers = ". 1 r. 2 n pic 9(4) comp occurs 6";
    let statements = "open output f initialize r move 4 to n(1) move 12 to n(5) write r
                      initialize r move 7 to n(1) write r close f
                      open input f read f display st n(1) n(5) read f display st n(1) n(5)";
    let said = run(&Sandbox::new(), "", numbers, statements);
    assert!(said.starts_with("0000040012\n0000070000\n"), "{said}");
    assert!(said.contains("they are taken as data"), "{said}");
}

#[test]
fn a_record_that_starts_with_a_packed_zero_is_not_taken_for_a_header() {
    // Packed, the zero and the start of the total are the header of a record of 12 bytes.
    let packed = ". 1 r. 2 n pic s999 comp-3. 2 t pic s9(7) comp-3. 2 k pic x(10)";
    let statements = "open output f move 0 to n move 25 to t move 'k' to k write r close f
                      open input f read f display st n t";
    let said = run(&Sandbox::new(), "", packed, statements);
    assert!(said.starts_with("00+000+0000025\n"), "{said}");
}

#[test]
fn a_longer_record_reads_a_shorter_ones_file_however_many_records_it_has() {
    let writer = "record contains 12. 1 r. 2 n pic s9(7) comp-3";
    let reader = ". 1 r. 2 n pic s9(7) comp-3. 2 pic x(8)";
    // Six and nine records, each with its header, are also a whole number of records of 12 bytes.
    for count in 4..=9 {
        let sandbox = Sandbox::new();
        let write = format!("open output f move 7 to n perform {count} times write r end-perform");
        run(&sandbox, "", writer, &format!("{write} close f"));
        assert_eq!(run(&sandbox, "", reader, "open input f read f display n"), "+0000007\n");
    }
}

#[test]
fn a_file_that_fits_only_one_layout_has_it_without_a_notice() {
    let binary = ". 1 r. 2 n pic 9(4) comp. 2 pic x(10)";
    let first = "open input f read f display n";
    assert_eq!(run(&with_file("\0\x06\0\0\0\x07abcd"), "", binary, first), "0007\n");
    let second_is_no_header = with_file("\0\x08\0\0abcdefgh\0\x08ijklmnopqr");
    assert_eq!(run(&second_is_no_header, "", binary, first), "0008\n");
}

#[test]
fn a_record_that_starts_with_text_takes_the_headers_and_is_told_so() {
    let text_first = ". 1 r. 2 k pic x(5). 2 n pic 9(4) comp. 2 z pic x(5)";
    let said = run(&with_file(HEADED), "", text_first, "open input f read f display k");
    assert!(said.starts_with("abcde\n") && said.contains("taken as its length"), "{said}");
}

#[test]
fn a_shorter_record_is_told_only_of_a_file_that_could_be_its_own_padded() {
    let short = "record contains 12. 1 r. 2 n pic 9(4) comp. 2 pic x(6)";
    let first = "open input f read f display n";
    assert_eq!(run(&with_file("\0\x08\0\0\0\x07abcd  "), "", short, first), "0007\n");
    let said = run(&with_file("\0\x08\0\0\0\x07ab    "), "", short, first);
    assert!(said.starts_with("0007\n") && said.contains("taken as its length"), "{said}");
}

#[test]
fn a_file_that_ends_within_a_record_with_a_header_is_padded_if_its_size_allows() {
    let statements = "open input f read f display st";
    assert_eq!(run(&with_file("\0\x0A\0\0abcdefg"), "", PLAIN, statements), "30\n");
    let said = run(&with_file("\0\x0A\0\0abcdefgh"), "", PLAIN, statements);
    assert!(said.starts_with("00\n") && said.contains("they are taken as data"), "{said}");
}

#[test]
fn records_of_varying_length_that_start_with_zeros_are_not_a_relative_file() {
    // These 1,032 bytes could also be one slot, with a record of 1,024.
    let sandbox = with_file(&"\0\x04\0\0\0\0\0\0".repeat(129));
    let varying = "record varying from 1 to 12. 1 r pic x(12)";
    assert_eq!(run(&sandbox, "", varying, "open input f display st read f display st"), "00\n00\n");
}

#[test]
fn a_relative_file_of_either_layout_is_read() {
    let slot = |length: &str, record: &str| format!("{length}\0\0\0\0\0\0\0{record}");
    for second in [slot("\x08", "ijklmnop\0\0\0\0"), slot("\x0C", "ijklmnop    ")] {
        let sandbox = with_file(&(slot("\x0C", "zzzzzzzzzzzz") + &second));
        let listed = run(&sandbox, "organization relative", SHORT, LIST);
        assert_eq!(listed, "00zzzzzzzzzzzz|\n00ijklmnop    |\n");
    }
}

#[test]
fn extending_a_text_keeps_what_follows_its_ctrl_z() {
    let extend = "open extend f write r from 'new'";
    let sandbox = with_file("old\n\x1Ahidden\n");
    assert_eq!(run(&sandbox, "line sequential", PLAIN, extend), "");
    assert_eq!(sandbox.read("f"), "old\nnew\n\x1Ahidden\n");
    let far_from_the_end = with_file(&format!("old\n\x1A{}", "hidden\n".repeat(100)));
    assert!(run(&far_from_the_end, "line sequential", PLAIN, extend).contains("has a Ctrl-Z"));
}

#[test]
fn a_longer_record_with_packed_data_finds_the_headers() {
    let sandbox = with_file("\0\x08\0\0abcde\0\x01\x2C");
    let longer = "record contains 12. 1 r. 2 k pic x(5). 2 n pic s9(5) comp-3. 2 z pic x(4)";
    run(&sandbox, "", longer, "open i-o f read f add 1 to n move 'more' to z rewrite r");
    assert_eq!(sandbox.read("f"), "\0\x0C\0\0abcde\0\x01\x3Cmore");
}

#[test]
fn adding_to_a_file_of_another_kind_is_told_of() {
    let packed = ". 1 r. 2 k pic x(5). 2 n pic s9(5) comp-3";
    let extend = "open extend f close f";
    let said = run(&with_file("\x08\0\0\0\0\0\0\0abcde\0\x01\x2C"), "", packed, extend);
    assert!(said.contains("looks like a relative file"), "{said}");
    let said = run(&with_file("abcde\0\x01\x2C"), "line sequential", PLAIN, extend);
    assert!(said.contains("does not look like text"), "{said}");
}
