//! The expected values come from the standard's formats and rules of precedence and scope, and from
//! the manual. A tree is written out with brackets that show its structure.

mod conditions;
mod entries;
mod expressions;
mod format_choice;
mod recovery;
mod scope;

use super::ast::{
    ArithmeticForm, ChainLink, Condition, ConditionKind, Expression, LiteralValue, Operator,
    Program, Relation, Statement, StatementKind,
};
use super::{Parsed, parse};
use crate::cobol::diagnostic::Code;
use crate::cobol::span::{SourceFile, Sources};
use crate::cobol::testing::Void;

const DATA: &str = "\
PROGRAM-ID. SAMPLE.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 A PIC 9. 01 B PIC 9. 01 C PIC 9. 01 D PIC 9.
01 GRID. 05 ROW OCCURS 3. 10 CELL PIC 9 OCCURS 3.
";

struct Sample {
    sources: Sources,
    parsed: Parsed,
}

impl Sample {
    fn of(text: &str) -> Self {
        let mut sources = Sources::default();
        let file = sources.add(SourceFile::new("test.cob", text));
        let parsed = parse(&mut sources, file, super::FormatChoice::Detected, &Void);
        Self { sources, parsed }
    }

    /// A program with `DATA` and these lines in area B of its procedure division.
    fn with_statements(lines: &str) -> Self {
        Self::of(&format!("{DATA}PROCEDURE DIVISION.\n    {}\n", lines.replace('\n', "\n    ")))
    }

    fn with_entries(entries: &str) -> Self {
        Self::of(&format!(
            "PROGRAM-ID. SAMPLE.\nDATA DIVISION.\nWORKING-STORAGE SECTION.\n{entries}\n"
        ))
    }

    #[track_caller]
    fn without_errors(self) -> Self {
        assert_eq!(self.errors(), []);
        self
    }

    fn program(&self) -> &Program {
        &self.parsed.programs[0]
    }

    /// The code of each error, and the text that it points at.
    fn errors(&self) -> Vec<(Code, &str)> {
        let errors = self.parsed.diagnostics.iter().filter(|it| it.is_error());
        errors.map(|error| (error.code, self.sources.text(error.span))).collect()
    }

    fn first_statement(&self) -> &StatementKind {
        &self.program().procedure.sections[0].paragraphs[0].sentences[0].statements[0].kind
    }

    /// The verbs of the procedure division, with braces around each inner list of statements that
    /// is not empty, and a period after each sentence.
    fn outline(&self) -> String {
        let sentences = self.program().procedure.paragraphs().flat_map(|it| &it.sentences);
        joined(sentences.map(|sentence| self.outline_of(&sentence.statements) + "."), " ")
    }

    fn outline_of(&self, statements: &[Statement]) -> String {
        let outline = |statement: &Statement| {
            let verb = self.sources.text(statement.span).split_whitespace().next().unwrap();
            let blocks = statement.blocks().into_iter().filter(|block| !block.is_empty());
            verb.to_owned()
                + &joined(blocks.map(|block| format!("{{{}}}", self.outline_of(block))), "")
        };
        joined(statements.iter().map(outline), " ")
    }
}

fn joined(parts: impl Iterator<Item = String>, separator: &str) -> String {
    parts.collect::<Vec<_>>().join(separator)
}

/// The formula of an arithmetic statement that has GIVING or `=`.
#[track_caller]
fn formula_of(statement: &str) -> String {
    let sample = Sample::with_statements(&format!("{statement}.")).without_errors();
    let StatementKind::Arithmetic(arithmetic) = sample.first_statement() else {
        panic!("not arithmetic")
    };
    let ArithmeticForm::Giving(formula) = &arithmetic.form else { panic!("no formula") };
    show_expression(formula)
}

fn show_expression(expression: &Expression) -> String {
    let list = |items: &[Expression]| match items {
        [] => String::new(),
        _ => format!("[{}]", joined(items.iter().map(show_expression), ", ")),
    };
    match expression {
        Expression::Literal(literal) => match &literal.value {
            LiteralValue::Number(digits) => digits.to_string(),
            LiteralValue::Text(text) => format!("'{}'", text.escape_ascii()),
            LiteralValue::All(text) => format!("all '{}'", text.escape_ascii()),
            LiteralValue::Figurative(figurative) => format!("{figurative:?}"),
        },
        Expression::Reference(reference) => {
            let names = std::iter::once(&reference.name.name).chain(&reference.name.qualifiers);
            let slice = reference.slice.as_ref().map(|slice| {
                let length = slice.length.as_ref().map(show_expression).unwrap_or_default();
                format!("[{}:{length}]", show_expression(&slice.start))
            });
            joined(names.map(|name| name.text.to_string()), " of ")
                + &list(&reference.subscripts)
                + &slice.unwrap_or_default()
        }
        Expression::Function(call) => {
            format!("function {}{}", call.name.text, list(&call.arguments))
        }
        Expression::LengthOf(reference) => format!("length of {}", reference.name.name.text),
        Expression::Negation(operand) => format!("(-{})", show_expression(operand)),
        Expression::Chain(first, rest) => rest.iter().fold(
            show_expression(first),
            |left, ChainLink { operator, operand: right }| {
                let sign = match operator {
                    Operator::Add => "+",
                    Operator::Subtract => "-",
                    Operator::Multiply => "*",
                    Operator::Divide => "/",
                    Operator::Power => "**",
                };
                format!("({left} {sign} {})", show_expression(right))
            },
        ),
        Expression::All(_) => "all".to_owned(),
        Expression::TrimSide(side, _) => format!("{side:?}"),
    }
}

/// A subject that is left out is shown as `_`.
fn show_condition(condition: &Condition) -> String {
    let show_subject =
        |subject: &Option<Expression>| subject.as_ref().map_or("_".to_owned(), show_expression);
    match &condition.kind {
        ConditionKind::Relation { subject, relation, object } => {
            let sign = match relation {
                Relation::Equal => "=",
                Relation::NotEqual => "<>",
                Relation::Less => "<",
                Relation::LessOrEqual => "<=",
                Relation::Greater => ">",
                Relation::GreaterOrEqual => ">=",
            };
            format!("{} {sign} {}", show_subject(subject), show_expression(object))
        }
        ConditionKind::Test { subject, test } => format!("{} is {test:?}", show_subject(subject)),
        ConditionKind::Bare(value) => show_expression(value),
        ConditionKind::Not(inner) => format!("not{{{}}}", show_condition(inner)),
        ConditionKind::And(parts) => {
            format!("{{{}}}", joined(parts.iter().map(show_condition), " and "))
        }
        ConditionKind::Or(parts) => {
            format!("{{{}}}", joined(parts.iter().map(show_condition), " or "))
        }
    }
}
