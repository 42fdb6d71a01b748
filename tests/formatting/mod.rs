//! `superpet fmt`.

mod keeping;

use std::fs;

use crate::programs;
use crate::support::Sandbox;

fn formatted(text: &str, to: &str) -> String {
    let sandbox = Sandbox::new();
    sandbox.write("a.cob", text);
    let outcome = sandbox.superpet(&["fmt", "--to", to, "a.cob"], "");
    assert_eq!(outcome.status, Some(0), "{}", outcome.stderr);
    sandbox.read("a.cob")
}

#[test]
fn test_programs_keep_their_meaning_through_all_the_formats() {
    for path in programs::formatting_sample() {
        let (sandbox, text) = (Sandbox::new(), fs::read_to_string(&path).unwrap());
        sandbox.write("a.cob", &text);
        for format in ["fixed", "waterloo", "free"] {
            let converted = sandbox.superpet(&["fmt", "--to", format, "a.cob"], "");
            let again = sandbox.superpet(&["fmt", "--check", "a.cob"], "");
            assert_eq!(
                (converted.status, again.status),
                (Some(0), Some(0)),
                "{path:?} {converted:?}"
            );
        }
        assert_eq!(programs::fault(&sandbox, "a.cob", &text), None, "{path:?}");
    }
}

#[test]
fn indentation_shows_the_true_structure_and_pictures_line_up() {
    let untidy = "program-id. tidy.
data division.
working-storage section.
1 person.
5 age pic 99. *> in years
88 adult value 18 thru 99.
5 surname      pic x(9).
procedure division.
* The start.
      main.
if adult
display 'a'
  else
display 'b'
display 'c'.
evaluate age
when 1
display 'd'
end-evaluate.
";
    let tidy = "       program-id. tidy.
       data division.
       working-storage section.
       1   person.
           5   age     pic 99. *> in years
               88  adult value 18 thru 99.
           5   surname pic x(9).
       procedure division.
      * The start.
       main.
           if adult
               display 'a'
           else
               display 'b'
               display 'c'.
           evaluate age
               when 1
                   display 'd'
           end-evaluate.
";
    assert_eq!(formatted(untidy, "fixed"), tidy);
}

#[test]
fn a_long_literal_is_continued_wherever_its_quotes_fall() {
    for length in (50..66).chain(112..124) {
        let text = format!("{}'{}", "x".repeat(length), "y".repeat(4));
        let program = format!(
            "program-id. long.\nprocedure division.\ndisplay '{}'.\n",
            text.replace('\'', "''")
        );
        let (fixed, sandbox) = (formatted(&program, "fixed"), Sandbox::new());
        assert!(fixed.lines().all(|line| line.len() <= 72), "{fixed}");
        sandbox.write("a.cob", fixed);
        assert_eq!(sandbox.superpet(&["run", "a.cob"], "").stdout, text + "\n");
    }
}

#[test]
fn a_program_on_the_superpets_margins_keeps_its_dialect_off_them() {
    let program = " program-id. pet.\n environment division.\n input-output section.\n file-control.
     select paper assign to 'printer'.\n data division.\n file section.\n fd paper.\n 01 one-line pic x.\n";
    assert!(formatted(program, "free").contains("object-computer. SuperPET."));
}

#[test]
fn a_program_with_an_error_is_left_untouched() {
    let (sandbox, text) = (Sandbox::new(), "program-id. a.\n  procedure division.\ndispaly 1.\n");
    sandbox.write("a.cob", text);
    let outcome = sandbox.superpet(&["fmt", "a.cob"], "");
    assert!(outcome.status == Some(2) && outcome.stderr.contains("line 3"), "{outcome:?}");
    assert_eq!(sandbox.read("a.cob"), text);
}
