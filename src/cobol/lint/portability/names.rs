//! `reserved-elsewhere` and `name-clash`: names that other compilers do not allow.
//!
//! superpet reserves only the words that its grammar needs, so `heading` is a good name here. And
//! it keeps the names of procedures apart from those of data, which other compilers do not.

use super::Compilers;
use super::finding::Finding;
use super::subject::Subject;
use super::word_lists::reserved_by;
use crate::cobol::analysis::{Declaration, Symbol, SymbolTable};
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::Name;

/// GnuCOBOL lets a program declare these, but then finds a bare use of one ambiguous.
const REGISTERS: [&str; 5] = ["RETURN-CODE", "SORT-RETURN", "TALLY", "WHEN-COMPILED", "XML-CODE"];

/// The names that the program itself declares, in both of its name spaces.
pub fn declarations<'a>(subject: &Subject<'a>) -> impl Iterator<Item = &'a Declaration> + use<'a> {
    let model = subject.model;
    let program = subject.program();
    [&program.names, &program.procedure_names]
        .into_iter()
        .flat_map(|table| table.all().flat_map(|name| table.get(name)))
        .map(|&id| &model[id])
        .filter(|declaration| is_written(declaration))
}

/// Whether it is not a special register.
fn is_written(declaration: &Declaration) -> bool {
    declaration.span != Span::default()
}

pub fn reserved(subject: &Subject) -> Vec<Finding> {
    let finding = |declaration: &Declaration| {
        let compilers = match declaration.symbol {
            // The device of a SPECIAL-NAMES clause may be declared without being a name.
            Symbol::Device(_) if !is_mnemonic(subject, declaration) => return None,
            Symbol::Item(_) if is_harmless_register(subject, &declaration.name) => Compilers::IBM,
            _ => reserved_by(&declaration.name),
        };
        let word = &declaration.spelling;
        let other = if word.contains(char::is_lowercase) { "my" } else { "MY" };
        let what = format!("the reserved word `{word}` as a name");
        let help = format!("Choose another, such as `{other}-{word}`, wherever it is used.");
        Some(Finding::refused(compilers, declaration.span, what).help(help))
    };
    let is_listed = |it: &&Declaration| reserved_by(&it.name) != Compilers::NONE;
    declarations(subject).filter(is_listed).filter_map(finding).collect()
}

fn is_mnemonic(subject: &Subject, declaration: &Declaration) -> bool {
    let mnemonics = &subject.tree.environment.special_names.mnemonics;
    mnemonics.iter().flat_map(|it| &it.name).any(|name| name.span == declaration.span)
}

fn is_harmless_register(subject: &Subject, name: &str) -> bool {
    let mut pairs = subject.procedure_words().windows(2);
    REGISTERS.contains(&name)
        && !pairs.any(|pair| pair[0].token.is(name) && !pair[1].token.is_any(&["OF", "IN"]))
}

pub fn clashes(subject: &Subject) -> Vec<Finding> {
    let model = subject.model;
    let program = subject.program();
    let first = |table: &SymbolTable, name: &str| table.get(name).first().map(|&id| &model[id]);
    let is_section = |declaration: &Declaration| matches!(declaration.symbol, Symbol::Procedure(id) if model[id].section.is_none());
    let finding = |declaration: &Declaration| {
        let Symbol::Procedure(_) = declaration.symbol else { return None };
        let kind = |it: &Declaration| match &it.symbol {
            _ if is_section(it) => "a section",
            symbol => model.kind_of(symbol),
        };
        let earlier = first(&program.procedure_names, &declaration.name).filter(|it| {
            it.span != declaration.span && (is_section(it) || is_section(declaration))
        });
        let other =
            first(&program.names, &declaration.name).filter(|it| is_written(it)).or(earlier)?;
        let what = format!(
            "`{}` as the name of {}, since it already names {}",
            declaration.spelling,
            kind(declaration),
            kind(other)
        );
        Some(Finding::invalid(declaration.span, what).help("Give one of the two another name."))
    };
    let mut findings: Vec<_> = declarations(subject).filter_map(finding).collect();
    findings.extend(wrong_end_name(subject));
    findings
}

fn wrong_end_name(subject: &Subject) -> Option<Finding> {
    let name = &subject.tree.name;
    if name.text.is_empty() {
        let finding = Finding::invalid(name.span, "a program with no name");
        return Some(finding.help("Write one after the header, as in `PROGRAM-ID. sums.`"));
    }
    // The parser takes the first of two periods for a part of the name.
    let is_other =
        |ended: &&Name| ended.text.trim_end_matches('.') != name.text.trim_end_matches('.');
    let ended = subject.tree.end_name.as_ref().filter(is_other)?;
    let right = subject.spelling(name.span);
    let finding = Finding::invalid(ended.span, "an `END PROGRAM` that does not name its program");
    Some(finding.help(format!("Write `END PROGRAM {right}.`")))
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Noted, Quiet};
    use crate::cobol::lint::portability::tests::{data, doing, program, rule};

    #[test]
    fn a_word_that_all_reserve_is_invalid_as_any_kind_of_name() {
        rule("reserved-elsewhere").assert(
            Invalid,
            data,
            &[
                "01 heading pic x.",
                "01 x pic x. 88 last value 'a'.",
                "01 x. 05 y pic x occurs 2 indexed by line.",
            ],
        );
        rule("reserved-elsewhere").assert(
            Invalid,
            doing,
            &["exit. detail. exit.", "exit. report section."],
        );
    }

    #[test]
    fn a_word_that_one_compiler_reserves_is_noted() {
        rule("reserved-elsewhere").assert(Noted, data, &["01 title pic x.", "01 color pic x."]);
        rule("reserved-elsewhere").assert(Quiet, data, &["01 name pic x."]);
    }

    #[test]
    fn a_word_that_was_reserved_later_is_valid_on_the_superpet() {
        rule("reserved-elsewhere").assert(Invalid, data, &["01 class pic x."]);
        rule("reserved-elsewhere").in_waterloo().assert(
            Noted,
            data,
            &["01 class pic x.", "01 screen pic x."],
        );
        rule("reserved-elsewhere").in_waterloo().assert(Invalid, data, &["01 detail pic x."]);
    }

    #[test]
    fn the_name_of_a_register_is_invalid_once_it_is_used() {
        rule("reserved-elsewhere").assert(Noted, data, &["01 tally pic 9."]);
        rule("reserved-elsewhere").assert(
            Invalid,
            data,
            &["01 tally pic 9. procedure division. add 1 to tally."],
        );
    }

    #[test]
    fn a_procedure_cannot_share_its_name_with_data_or_a_section() {
        rule("name-clash").assert(
            Invalid,
            doing,
            &["exit. n. exit.", "exit. f. exit.", "exit. main section."],
        );
        rule("name-clash").assert(Quiet, doing, &["exit. main. exit.", "exit. p. exit."]);
    }

    #[test]
    fn the_end_marker_names_its_program() {
        rule("name-clash").assert(Invalid, program, &["end program q."]);
        rule("name-clash").assert(Quiet, program, &["end program P.", "end program p.."]);
    }
}
