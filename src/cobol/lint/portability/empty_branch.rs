//! `empty-branch`: an IF, an ELSE, a WHEN or a phrase such as AT END with no statement.

use super::Compilers;
use super::finding::Finding;
use super::subject::{Subject, Word};
use crate::cobol::dialect::Dialect;
use crate::cobol::syntax::ast::{Statement, StatementKind};

pub fn check(subject: &Subject) -> Vec<Finding> {
    let help = if subject.dialect() == Dialect::Waterloo {
        "Give it a statement, or leave it out. In an `IF`, `NEXT SENTENCE` does nothing."
    } else {
        "Give it a statement, or leave it out. `CONTINUE` is one that does nothing."
    };
    let by_words = subject.procedure_words().windows(2).filter_map(by_words);
    by_words.chain(subject.statements().filter_map(by_tree)).map(|it| it.help(help)).collect()
}

/// The tree does not tell an empty ELSE from none, and drops a WHEN that leads to WHEN OTHER.
fn by_words(pair: &[Word]) -> Option<Finding> {
    let [word, next] = pair else { return None };
    let ends_branch =
        |word: &Word| matches!(word.keyword, "." | "WHEN") || word.keyword.starts_with("END-");
    let span = word.span();
    Some(match (word.within, word.keyword, next.keyword) {
        ("IF" | "THEN", "ELSE", _) if !ends_branch(next) => {
            Finding::refused(Compilers::STRICT, span, "an `IF` with no statement before its `ELSE`")
        }
        ("IF" | "THEN", ..) if ends_branch(word) => {
            Finding::invalid(span, "an `IF` that ends here, before any statement")
        }
        (_, "ELSE", _) if ends_branch(next) || next.keyword == "ELSE" => {
            Finding::invalid(span, "an `ELSE` with no statement")
        }
        ("WHEN", "WHEN", "OTHER") => {
            Finding::invalid(span, "a `WHEN` with no statement just before `WHEN OTHER`")
        }
        ("EVALUATE", "WHEN", "OTHER") => {
            Finding::invalid(span, "an `EVALUATE` whose only choice is `WHEN OTHER`")
        }
        ("SEARCH", "END", "WHEN") => Finding::invalid(span, "an `AT END` with no statement"),
        _ => return None,
    })
}

fn by_tree(statement: &Statement) -> Option<Finding> {
    match &statement.kind {
        StatementKind::If(_) | StatementKind::Perform(_) => None,
        StatementKind::Evaluate(evaluate) => {
            let choice = evaluate.cases.iter().find(|case| case.body.is_empty())?.choices.last()?;
            Some(Finding::beyond(Compilers::IBM, choice.span, "a `WHEN` with no statement"))
        }
        StatementKind::Search(search) => {
            let branch = search.branches.iter().find(|branch| branch.body.is_empty())?;
            Some(Finding::invalid(branch.keyword, "a `WHEN` with no statement"))
        }
        // The blocks of any other statement are the handlers that it has.
        _ => statement.blocks().iter().any(|handler| handler.is_empty()).then(|| {
            Finding::invalid(statement.span, "a phrase such as `AT END` with no statement after it")
        }),
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::lint::portability::tests::Verdict::{Invalid, Noted, Quiet};
    use crate::cobol::lint::portability::tests::{doing, rule};

    #[test]
    fn an_if_or_an_else() {
        rule("empty-branch").assert(
            Invalid,
            doing,
            &[
                "if yes.",
                "if yes end-if.",
                "if yes else end-if.",
                "if yes exit else.",
                "if yes exit else end-if.",
            ],
        );
        rule("empty-branch").assert(
            Quiet,
            doing,
            &["if yes next sentence else if n = 1 exit end-if."],
        );
    }

    #[test]
    fn gnucobol_takes_an_if_that_has_only_an_else() {
        rule("empty-branch").assert(Noted, doing, &["if yes else exit."]);
        rule("empty-branch").in_waterloo().assert(Invalid, doing, &["if yes else exit."]);
    }

    #[test]
    fn a_when() {
        rule("empty-branch").assert(
            Invalid,
            doing,
            &["evaluate n when 1 when other exit.", "search el when el (ix) = 1."],
        );
        rule("empty-branch").assert(Noted, doing, &["evaluate n when 1 exit when 2."]);
        rule("empty-branch").assert(
            Quiet,
            doing,
            &["evaluate n when 1 when 2 exit when other exit."],
        );
    }

    #[test]
    fn a_handler() {
        rule("empty-branch").assert(
            Invalid,
            doing,
            &["read f at end.", "read f at end not at end exit.", "add 1 to n on size error."],
        );
        rule("empty-branch").assert(Quiet, doing, &["read f.", "perform until yes end-perform."]);
    }
}
