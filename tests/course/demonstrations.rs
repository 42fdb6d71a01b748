//! The programs on the system disk.

use std::fs;

use super::{all_output, assert_says};
use crate::support::Sandbox;

const DISK: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/disk");

/// What the program shows. It must end well, with no warning or notice.
fn run(sandbox: &Sandbox, name: &str, input: &str) -> String {
    let outcome = sandbox.superpet(&["run", &format!("{DISK}/{name}.cob")], input);
    assert_eq!((outcome.status, outcome.stderr.as_str()), (Some(0), ""), "{}", outcome.stdout);
    outcome.stdout
}

#[test]
fn no_program_draws_a_warning() {
    for path in fs::read_dir(DISK).unwrap().map(|entry| entry.unwrap().path()) {
        if path.extension().is_some() {
            let outcome = Sandbox::new().superpet(&["check", path.to_str().unwrap()], "");
            assert_eq!(outcome.status, Some(0), "{outcome:?}");
            assert!(!all_output(outcome).contains(".cob:"), "{}", path.display());
        }
    }
}

#[test]
fn cbl43_writes_the_student_file() {
    let sandbox = Sandbox::new();
    assert_says(&run(&sandbox, "cbl43", ""), "18 students");
    assert_eq!(sandbox.read("textfile"), fs::read_to_string(format!("{DISK}/textfile")).unwrap());
}

#[test]
fn the_calendar_knows_weekdays_and_leap_years() {
    let calendar = |year| run(&Sandbox::new(), "calendar", year);
    assert!(calendar("2024\n").contains("\n29 30 31               26 27 28 29            25 26"));
    assert!(calendar("1900\n").contains("\n29 30 31               26 27 28               26 27"));
    assert_says(&calendar("1066\n"), "I know 1601 to 9999");
}

#[test]
fn the_lander_can_be_landed_and_crashed() {
    let fly = |burns: String| run(&Sandbox::new(), "lander", &burns);
    let landing = fly("0\n".repeat(5) + &"19\n".repeat(12) + &"8\n".repeat(9));
    assert_says(&landing, "Contact at 1.6 metres a second. A perfect landing.");
    assert_says(&fly("oops\n".repeat(11)), "Contact at 37.6 metres a second. The new crater");
    assert_says(&fly("999\n".repeat(9)), "no fuel");
}

#[test]
fn a_loan_is_paid_off_to_the_cent_a_year_to_a_page() {
    let sandbox = Sandbox::new();
    assert_says(&run(&sandbox, "loan", "10000\n6\n2\n"), "$443.21 Interest in all $636.94");
    let paper = sandbox.read("printer.txt");
    assert_says(&paper, "1 443.21 50.00 393.21 9,606.79");
    assert_eq!(paper.matches('\x0C').count(), 1);
    assert!(paper.trim_end().ends_with(" 0.00"), "{paper}");
    assert_says(&run(&sandbox, "loan", "1200\n0\n1\n"), "$100.00 Interest in all $0.00");
}

#[test]
fn the_mandelbrot_set_is_mirrored_in_its_axis() {
    let picture = run(&Sandbox::new(), "mandel", "");
    let rows: Vec<&str> = picture.lines().collect();
    assert_eq!(rows.len(), 21);
    assert!(rows.iter().eq(rows.iter().rev()), "{picture}");
    assert!(rows[10].starts_with(&format!("   {}*-:,,.", "@".repeat(51))), "{picture}");
}

#[test]
fn the_ferry_form_refuses_a_false_date_and_prices_a_member() {
    let form = |day| format!("Morag\n2031\n02\n{day}\n2\n1\ny\npuffin\n");
    let output = run(&Sandbox::new(), "ferry", &(form(30) + &form(28)));
    assert_says(&output, "There is no such day.");
    assert_says(&output, "Ticket for Morag fare $50.15");
}
