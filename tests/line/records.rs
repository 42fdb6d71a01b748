//! Looking into data files: `type FILE as RECORD`, and `dump`.

use super::{converse, with_file};
use crate::support::Sandbox;

fn program(organization: &str) -> String {
    format!(
        "program-id. make.
environment division.
input-output section.
file-control.
    select staff assign to 'staff.dat' organization {organization}.
data division.
file section.
fd staff.
01 person.
   05 surname pic x(4).
   05 filler pic x.
   05 pay pic s9(3)v99 comp-3.
   05 days pic 9(4) comp occurs 2.
working-storage section.
01 entry-line.
   05 who pic x(3).
   05 hours pic 9v9.
procedure division.
    open output staff
    move spaces to person
    move 'ADA' to surname  move -12.3 to pay  move 10 to days (1)  move 13 to days (2)
    write person
    move 'BOB' to surname  move 999.99 to pay  move 0 to days (1) days (2)
    write person
    close staff.
"
    )
}

#[test]
fn packed_and_binary_fields_are_decoded_in_every_organization() {
    let organizations = [
        ("sequential", "sequential, records of 12 bytes"),
        ("relative", "relative, by record number"),
        ("indexed record key surname", "indexed, in the order of the prime key"),
    ];
    for (organization, description) in organizations {
        let sandbox = with_file("make.cob", &program(organization));
        assert_eq!(sandbox.superpet(&["run", "make.cob"], "").status, Some(0));
        let script = format!(
            "
> get make
make.cob: 25 lines.
> type staff.dat as person
      surname              pay   days (1)   days (2)
      X(4)     S9(3)V99 COMP-3  9(4) COMP  9(4) COMP
   1  ADA               -12.30         10         13
   2  BOB               999.99          0          0

2 records: {description}."
        );
        converse(&sandbox, &script);
    }
}

#[test]
fn what_does_not_fit_the_record_is_pointed_out() {
    let sandbox = with_file("make.cob", &program("sequential"));
    sandbox.write("hours.txt", "ADA75\nBOB7x\nEVE80 and more\n");
    let script = r#"
> type hours.txt as entry-line
error: first `open` the program that declares `entry-line`
> get make
make.cob: 25 lines.
> open hours.txt
hours.txt: 3 lines.
> type hours.txt as entry-lin
error: no record or item is called `entry-lin`. Did you mean `entry-line`?
> type hours.txt as entry-line
      who   hours
      X(3)    9V9
   1  ADA     7.5
   2  BOB    "7x"
   3  EVE     8.0

3 records: text, a line for each record.

Records that do not fit the record's 5 bytes: 1, from number 3 on.

Numeric fields that hold no number, shown in quotes or by name: 1."#;
    converse(&sandbox, script);
}

#[test]
fn dump_shows_every_byte() {
    let sandbox = Sandbox::new();
    sandbox.write("a.dat", b"Sixteen bytes, \x1B\0\xFF\r");
    let script = "
> dump a.dat
     0  53 69 78 74 65 65 6E 20 62 79 74 65 73 2C 20 1B  |Sixteen bytes, .|
    16  00 FF 0D                                         |...|
a.dat has 19 bytes.
> dump a.dat from 18
    18  0D                                               |.|
a.dat has 19 bytes.
> dump a.dat from 20
error: a.dat has 19 bytes, so there is none at 20";
    converse(&sandbox, script);
}

#[test]
fn type_shows_a_long_file_to_its_end_or_says_that_it_goes_on() {
    for (count, end) in [(50_000, "50000\n"), (100_001, "this is only its start.\n")] {
        let sandbox =
            with_file("a.txt", &String::from_iter((1..=count).map(|n| format!("{n:6}\n"))));
        assert!(sandbox.superpet(&["."], "type a.txt\n").stdout.ends_with(end));
    }
}

#[test]
fn a_layout_gives_columns_from_one_beside_offsets() {
    converse(
        &with_file("make.cob", &program("sequential")),
        "
> get make
make.cob: 25 lines.
> layout person
person: 12 bytes

columns  offset  bytes  item               picture
1-12          0     12  01 person                           |============|
1-4           0      4   05 surname        X(4)             |####........|
5             4      1   05 FILLER         X                |....#.......|
6-8           5      3   05 pay            S9(3)V99 COMP-3  |.....###....|
9-12          8      2   05 days occurs 2  9(4) COMP        |........####|

# item, = group, ~ REDEFINES; a mark is 1 byte.",
    );
}
