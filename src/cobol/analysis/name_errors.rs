//! The errors for a name that means nothing, several things or the wrong kind of thing, each with
//! a guess at what was meant.

use smol_str::SmolStr;

use super::{Analyzer, DeclarationId, ExternalName, ProgramId, Symbol, SymbolTable, codes};
use crate::cobol::data::Function;
use crate::cobol::diagnostic::{Diagnostic, nearest};
use crate::cobol::files::Assignment;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{Name, QualifiedName};

const FIGURATIVE_CONSTANTS: [&str; 7] =
    ["SPACE", "SPACES", "ZERO", "ZEROS", "ZEROES", "HIGH-VALUES", "LOW-VALUES"];

/// A suggestion compares a name with every other, which is slow. None is made after this many
/// errors, or once the errors times the names come to `MAX_COMPARISONS`.
const MAX_SUGGESTIONS: usize = 200;
const MAX_COMPARISONS: usize = 1_000_000;

/// How many of the things that an ambiguous name may mean are shown.
const MAX_SHOWN: usize = 3;

impl Analyzer<'_> {
    /// `wanted` stands before "is needed here" in the message.
    pub fn wrong_kind<T>(&mut self, span: Span, found: &Symbol, wanted: &str) -> Option<T> {
        let message = format!(
            "`{}` is {}, but {wanted} is needed here",
            self.spelling(span),
            self.model.kind_of(found)
        );
        let error = Diagnostic::error(codes::WRONG_KIND, span, message);
        let error = match found {
            Symbol::Condition(condition) => error.help(format!(
                "A condition name is true or false, and holds no value. Test it with `IF`, make it true with \
                 `SET {} TO TRUE`, or use its item, `{}`.",
                self.spelling(span),
                self.model.item_name(condition.item)
            )),
            Symbol::File(file) if let Some(&record) = self.model[*file].records.first() => {
                error.help(format!("The data of a file is in its record, `{}`.", self.model.item_name(record)))
            }
            Symbol::Item(item) if self.model[*item].span != Span::default() => error.related(self.model[*item].span, "declared here"),
            _ => error,
        };
        self.report(error)
    }

    /// Marks a name as damaged. `false` if it already was, so that its error is reported only once.
    pub(super) fn mark_damaged(&mut self, name: &Name) -> bool {
        let is_damaged =
            |program: ProgramId| self.model[program].damaged_names.contains(&name.text);
        !self.model.enclosing(self.program).any(is_damaged)
            && self.current_program().damaged_names.insert(name.text.clone())
    }

    pub(super) fn unknown<T>(&mut self, name: &QualifiedName) -> Option<T> {
        if let Some(qualifier) =
            name.qualifiers.iter().find(|qualifier| !self.is_declared(qualifier))
        {
            return self.unknown(&qualifier.clone().into());
        }
        if let Some(&elsewhere) = self.candidates(&name.name.clone().into()).first() {
            let outer = name
                .qualifiers
                .iter()
                .map(|qualifier| self.spelling(qualifier.span))
                .collect::<Vec<_>>()
                .join(" OF ");
            let message = format!("there is no `{}` in `{outer}`", self.spelling(name.name.span));
            let error = Diagnostic::error(codes::UNKNOWN_NAME, name.span(), message)
                .help(
                    "After `OF` or `IN`, name the groups that the item is in, from the inside out.",
                )
                .related(self.model[elsewhere].span, "an item of that name is here");
            return self.report(error);
        }
        if !self.mark_damaged(&name.name) {
            return None;
        }
        let error = self.explain_unknown(&name.name);
        self.report(error)
    }

    /// The error for an undeclared name that one of the program's files has on the disk.
    pub(super) fn named_as_on_disk(&self, name: &Name) -> Option<Diagnostic> {
        if self.is_declared(name) {
            return None;
        }
        let names = &self.model[self.program].names;
        let mut declarations =
            names.all().flat_map(|name| names.get(name)).map(|&id| &self.model[id]);
        let meant = declarations.find(|declaration| {
            matches!(declaration.symbol, Symbol::File(file)
                if matches!(&self.model[file].host_name, ExternalName::Fixed(Assignment::Disk(on_disk))
                    if on_disk.eq_ignore_ascii_case(&name.text)))
        })?;
        let message = format!("nothing is called `{}` in the program", self.spelling(name.span));
        let help = format!(
            "That is the file's name on the disk. Statements use the name after `SELECT`: `{}`.",
            meant.spelling
        );
        let error = Diagnostic::error(codes::UNKNOWN_NAME, name.span, message);
        Some(error.help(help).fix(name.span, meant.spelling.as_str()))
    }

    fn explain_unknown(&self, name: &Name) -> Diagnostic {
        let span = name.span;
        let written = self.spelling(name.span);
        let program = &self.model[self.program];
        if let Some(&procedure) = program.procedure_names.get(&name.text).first() {
            let message = format!("`{written}` is a paragraph, but a data item is needed here");
            return Diagnostic::error(codes::WRONG_KIND, span, message)
                .help("To run a paragraph, write `PERFORM` before its name. If it is to start here, end the sentence before it with a period.")
                .related(self.model[procedure].span, "the paragraph");
        }
        let error =
            Diagnostic::error(codes::UNKNOWN_NAME, span, format!("nothing is called `{written}`"));
        let is_operand = |word: &str| program.names.contains(word) || word.parse::<u64>().is_ok();
        if let Some((at, _)) = name
            .text
            .match_indices('-')
            .find(|&(at, _)| is_operand(&name.text[..at]) && is_operand(&name.text[at + 1..]))
            && let Some((left, right)) = written.get(..at).zip(written.get(at + 1..))
        {
            let spaced = format!("{left} - {right}");
            return error
                .help(format!(
                    "A hyphen is part of a name. To subtract, put spaces round it: `{spaced}`."
                ))
                .fix(span, spaced);
        }
        let mut outer_programs = self.model.enclosing(self.program).skip(1);
        if let Some(&hidden) =
            outer_programs.find_map(|outer| self.model[outer].names.get(&name.text).first())
        {
            return error
                .help("A contained program sees only what is declared `GLOBAL` in the programs round it.")
                .related(self.model[hidden].span, "this one is not `GLOBAL`");
        }
        // A word of three letters or fewer is near too many others.
        let figuratives = FIGURATIVE_CONSTANTS.into_iter().filter(|_| name.text.len() > 3);
        if let Some(meant) = self
            .suggestion(name, &program.names)
            .or_else(|| nearest(written, figuratives).map(SmolStr::from))
        {
            return error.help(format!("Did you mean `{meant}`?")).fix(span, meant);
        }
        if Function::named(&name.text).is_some() {
            return error.help(format!(
                "To use the function, write `FUNCTION {written}` with its arguments in brackets."
            ));
        }
        error.help(format!(
            "Declare it in the `WORKING-STORAGE SECTION`, as in `01 {written} PIC X(10).` If it is meant as text, put it in quotes."
        ))
    }

    pub(super) fn suggestion(&self, name: &Name, names: &SymbolTable) -> Option<SmolStr> {
        let count = self.diagnostics.len();
        if count > MAX_SUGGESTIONS || count * names.all().len() > MAX_COMPARISONS {
            return None;
        }
        let meant = nearest(&name.text, names.all())?;
        Some(self.model[*names.get(meant).first()?].spelling.clone())
    }

    pub(super) fn ambiguous<T>(
        &mut self,
        name: &QualifiedName,
        candidates: &[DeclarationId],
    ) -> Option<T> {
        let written = self.spelling(name.span());
        let mut error = Diagnostic::error(
            codes::AMBIGUOUS_NAME,
            name.span(),
            format!("more than one thing is called `{written}`"),
        );
        let mut choices = Vec::new();
        for &id in candidates.iter().take(MAX_SHOWN) {
            error = error.related(self.model[id].span, "one is here");
            let is_shared = |owner: DeclarationId| {
                candidates.iter().any(|&other| {
                    other != id
                        && self
                            .model
                            .owners(other)
                            .any(|outer| self.model[outer].name == self.model[owner].name)
                })
            };
            let distinguishing =
                self.model.owners(id).find(|&owner: &DeclarationId| !is_shared(owner));
            choices.extend(distinguishing.map(|owner| {
                format!("`{} OF {}`", self.model[id].spelling, self.model[owner].spelling)
            }));
        }
        self.report(match choices.len() {
            0 | 1 => error.help("Give one of them another name."),
            _ => error.help(format!("Say which you mean: {}.", choices.join(" or "))),
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;

    #[test]
    fn an_unknown_name_is_reported_once() {
        data("").doing("display total. display total.").refused(codes::UNKNOWN_NAME, "total");
    }

    #[test]
    fn a_near_name_is_suggested_as_it_was_declared() {
        let help =
            data("01 Total pic 9.").doing("display totl.").refused(codes::UNKNOWN_NAME, "totl");
        assert_eq!(help, "Did you mean `Total`?");
    }

    #[test]
    fn a_subtraction_without_spaces_is_recognised() {
        let help =
            data("01 a pic 9.").doing("compute a = a-1.").refused(codes::UNKNOWN_NAME, "a-1");
        assert!(help.contains("`a - 1`"));
    }

    #[test]
    fn an_unknown_qualifier_is_blamed_and_not_the_name() {
        data("01 a pic x.").doing("display a of nothing.").refused(codes::UNKNOWN_NAME, "nothing");
    }

    #[test]
    fn an_ambiguous_name_is_given_the_qualifiers_that_tell_it_apart() {
        let sample = data("01 p. 05 g. 10 a pic x. 01 q. 05 g. 10 a pic x.").doing("display a.");
        assert_eq!(
            sample.refused(codes::AMBIGUOUS_NAME, "a"),
            "Say which you mean: `a OF p` or `a OF q`."
        );
    }

    #[test]
    fn a_condition_name_holds_no_value() {
        data("01 a pic x. 88 done value 'y'.")
            .doing("move 'y' to done.")
            .refused(codes::WRONG_KIND, "done");
    }

    #[test]
    fn a_paragraph_is_not_data() {
        data("").doing("p. display p.").refused(codes::WRONG_KIND, "p");
    }
}
