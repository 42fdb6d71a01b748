//! Tests of the table and of its page in the manual, and what the tests of the rules share.
//!
//! What a test of a rule expects of GnuCOBOL and IBM is what `cobc` does with the same text.

use super::{Remark, by_importance, codes};
use crate::cobol::check::{Options, check};
use crate::cobol::dialect::Dialect;
use crate::cobol::host::Library;
use crate::cobol::source::Format;
use crate::cobol::span::SourceFile;
use crate::cobol::testing::{checked, checked_with};

const HEAD: &str = "identification division. program-id. p.\n";

const ITEMS: &str = "\
01 n pic 99. 01 s pic s99. 01 d pic 9v9. 01 e pic zz9. 01 a pic aaa.
01 t pic xxx. 88 yes value 'y'.
01 g. 05 el pic 9 occurs 3 indexed by ix.
01 grid. 05 row occurs 3. 10 box pic 9 occurs 3.";

/// A program with this after its identification division.
pub fn program(text: &str) -> String {
    format!("{HEAD}{text}\n")
}

/// A program with these entries in its working storage.
pub fn data(entries: &str) -> String {
    program(&format!("data division. working-storage section.\n{entries}"))
}

/// A program with a file `f`, whose record is `r`, and some items.
pub fn with_file(select: &str, description: &str, statements: &str) -> String {
    program(&format!(
        "environment division. input-output section. file-control.\nselect f {select}.\n\
         data division. file section. fd f {description}.\n01 r pic x(9).\n\
         working-storage section.\n{ITEMS}\n\
         procedure division.\nmain.\n    {statements}\nlast-one.\n    stop run."
    ))
}

pub fn doing(statements: &str) -> String {
    with_file("assign to 'f'", "label records standard", statements)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Invalid,
    /// There is a remark, but some compiler takes the program.
    Noted,
    Quiet,
}

/// Tries texts on one rule.
#[derive(Clone, Copy)]
pub struct Trial {
    code: &'static str,
    options: Options,
}

/// In the standard dialect and free format.
pub fn rule(code: &'static str) -> Trial {
    assert!(codes().iter().any(|listed| listed.0 == code));
    Trial { code, options: Options::default() }.in_format(Format::Free)
}

impl Trial {
    pub fn in_waterloo(self) -> Self {
        Self { options: Options { dialect: Some(Dialect::Waterloo), ..self.options }, ..self }
    }

    pub fn in_format(self, format: Format) -> Self {
        Self { options: Options { format: Some(format), ..self.options }, ..self }
    }

    #[track_caller]
    pub fn remarks(self, text: &str) -> Vec<Remark> {
        let checked = checked_with(text, self.options);
        assert!(!checked.is_refused(), "{text}\n{:#?}", checked.diagnostics);
        let mut remarks = checked.portability();
        remarks.retain(|remark| remark.diagnostic.code.0 == self.code);
        remarks
    }

    /// Asserts the verdict on each piece as `frame` makes a program of it, and that each fix mends
    /// what it is for.
    #[track_caller]
    pub fn assert(self, expected: Verdict, frame: impl Fn(&str) -> String, pieces: &[&str]) {
        for piece in pieces {
            let text = frame(piece);
            let remarks = self.remarks(&text);
            let verdict = match remarks.iter().map(Remark::is_invalid).max() {
                Some(true) => Verdict::Invalid,
                Some(false) => Verdict::Noted,
                None => Verdict::Quiet,
            };
            assert_eq!(verdict, expected, "{piece}\n{remarks:#?}");
            assert!(remarks.iter().all(|remark| remark.diagnostic.help.is_some()), "{piece}");
            for fix in remarks.iter().filter_map(|remark| remark.diagnostic.fix.as_ref()) {
                let mut mended = text.clone();
                mended.replace_range(fix.span.range(), &fix.replacement);
                assert!(self.remarks(&mended).len() < remarks.len(), "{mended}");
            }
        }
    }
}

#[test]
fn each_entry_of_the_manual_has_an_example_that_draws_its_remark_and_one_that_does_not() {
    let page = include_str!("../../../../docs/messages/9-portability.md");
    let mut titles = Vec::new();
    for entry in page.split("\n## ").skip(1) {
        let title = entry.lines().next().unwrap();
        let remarks = |fence: &str| {
            let (_, rest) = entry.split_once(fence).unwrap();
            let checked = checked(rest.split("```").next().unwrap());
            assert!(!checked.is_refused(), "{title}: {:#?}", checked.diagnostics);
            checked.portability()
        };
        let is_own = |remark: &Remark| remark.diagnostic.code.0 == title;
        assert!(remarks("```cobol unportable\n").iter().any(is_own), "{title}");
        let right = remarks("```cobol portable\n");
        assert!(!right.iter().any(|it| is_own(it) || it.is_invalid()), "{title}: {right:#?}");
        titles.push(title);
    }
    assert_eq!(titles, codes().iter().map(|code| code.0).collect::<Vec<_>>());
}

#[test]
fn a_program_with_an_error_has_no_remarks() {
    assert_eq!(checked(&data("01 heading pic x. 01 n pic q.")).portability(), []);
}

#[test]
fn a_plain_check_makes_no_remarks() {
    assert_eq!(checked(&data("01 heading pic x (3).")).diagnostics, []);
}

#[test]
fn remarks_are_in_the_order_of_the_source_and_a_review_in_that_of_the_table() {
    let remarks =
        checked(&data("01 k constant as 3. 01 title pic x. 01 tape pic x.")).portability();
    let code = |remark: &Remark| remark.diagnostic.code.0;
    let found: Vec<_> = remarks.iter().map(code).collect();
    assert_eq!(found, ["source-format", "extension", "reserved-elsewhere", "reserved-elsewhere"]);
    let review: Vec<_> = by_importance(&remarks).map(code).collect();
    assert_eq!(review, ["reserved-elsewhere", "extension", "source-format"]);
}

#[test]
fn only_what_is_invalid_is_said_at_every_place() {
    assert_eq!(rule("extension").remarks(&doing("display '' ''.")).len(), 1);
    assert_eq!(rule("unportable-move").remarks(&doing("move space to n n.")).len(), 2);
}

#[test]
fn contained_and_later_programs_are_covered() {
    let inner = data("01 heading pic x.").replace(" p.", " q.");
    let later = data("01 detail pic x.").replace(" p.", " r.");
    let text = format!("{HEAD}{inner}end program q.\nend program p.\n{later}");
    let remarks = rule("reserved-elsewhere").remarks(&text);
    let names: Vec<_> = remarks.iter().map(|it| &text[it.diagnostic.span.range()]).collect();
    assert_eq!(names, ["heading", "detail"]);
}

#[test]
fn copybooks_and_subprograms_are_covered() {
    struct Shelf;

    impl Library for Shelf {
        fn copybook(
            &self,
            name: &str,
            _: Option<&str>,
            _: &str,
        ) -> Result<Option<SourceFile>, String> {
            Ok(Some(SourceFile::new(name, "01 copied pic x (3).")))
        }

        fn subprogram(&self, name: &str, _: &str) -> Result<Option<SourceFile>, String> {
            Ok(Some(SourceFile::new(name, data("01 heading pic x.").replace(" p.", " q."))))
        }
    }

    let main = SourceFile::new("main", data("copy book. procedure division. call 'q'."));
    let checked = check(main, Vec::new(), Options::default(), &Shelf);
    let remarks = checked.portability();
    let invalid = remarks.iter().filter(|remark| remark.is_invalid());
    let texts: Vec<_> = invalid.map(|it| checked.sources.text(it.diagnostic.span)).collect();
    assert_eq!(texts, ["x (3)", "heading"]);
}

#[test]
fn a_message_names_only_the_compilers_that_bear_on_the_dialect() {
    let message = |trial: Trial| trial.remarks(&data("01 sum pic x.")).remove(0).diagnostic.message;
    let trial = rule("reserved-elsewhere");
    let refusal = "GnuCOBOL and IBM COBOL would refuse the reserved word `sum` as a name";
    assert_eq!(message(trial), refusal);
    assert_eq!(message(trial.in_waterloo()), format!("the SuperPET, {refusal}"));
}
