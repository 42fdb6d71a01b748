//! A name that other compilers reserve.
//!
//! superpet reserves only the words that its grammar needs, so `heading` is a good name here.

use super::word_lists::reserved_by;
use super::{Compiler, Compilers, Effect};
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::dialect::Dialect;
use crate::cobol::lint::LintContext;
use crate::cobol::syntax::ast;

pub const CODE: Code = Code("reserved-elsewhere");

pub fn check(
    context: &LintContext,
    program: &ast::Program,
    dialect: Dialect,
) -> Vec<(Diagnostic, Effect)> {
    let data = &program.data;
    let records = data.files.iter().flat_map(|file| &file.entries);
    let entries =
        records.chain(&data.working_storage).chain(&data.local_storage).chain(&data.linkage);
    let names = entries
        .filter_map(|entry| entry.name.as_ref())
        .chain(program.environment.files.iter().map(|select| &select.name))
        .chain(program.procedure.paragraphs().filter_map(|paragraph| paragraph.name.as_ref()));
    names
        .filter_map(|name| {
            let mut compilers = reserved_by(&name.text);
            if dialect != Dialect::Waterloo {
                compilers = compilers.without(Compiler::Waterloo);
            }
            let word = context.sources.text(name.span);
            let message = format!("`{word}` is a reserved word for {compilers}");
            let help = format!("Choose another name, such as `my-{word}`, wherever this one is.");
            let diagnostic = Diagnostic::warning(CODE, name.span, message).help(help);
            (compilers != Compilers::NONE).then_some((diagnostic, Effect::RefusedBy(compilers)))
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::by_importance;
    use crate::cobol::testing::checked;

    #[test]
    fn a_word_is_invalid_only_if_every_compiler_reserves_it() {
        let text = "program-id. p.\ndata division.\nworking-storage section.\n\
            01 heading pic x.\n01 title pic x.\n01 total pic x.\n";
        let remarks = checked(text).portability();
        assert_eq!(remarks.iter().map(|it| it.is_invalid()).collect::<Vec<_>>(), [true, false]);
        assert_eq!(by_importance(&remarks).count(), 1);
    }
}
