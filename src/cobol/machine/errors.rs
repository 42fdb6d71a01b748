//! The wording of the errors and notices that statements share, such as for a bad subscript.

use super::codes;
use super::execute::{Executor, NoticeText};
use super::frame::MAX_DEPTH;
use super::values::format_value;
use crate::cobol::analysis::{Area, DeclarationId, Item, Operand, Place, Subscript, VariableTable};
use crate::cobol::data::{self, ArithmeticError, Decimal, Loss, Symbols, UNDEFINED};
use crate::cobol::diagnostic::{Code, Diagnostic};
use crate::cobol::dialect::Dialect;
use crate::cobol::span::Span;
use crate::text::printable_line;

/// A longer number is called "the result" in a notice.
const MAX_QUOTED_NUMBER: usize = 60;

impl Executor<'_> {
    /// A place as the statement names it, or else as it was declared.
    pub(super) fn name_of(&self, place: &Place) -> String {
        let declared = self.model.item_name(place.item);
        let written = self.checked.sources.text(place.span);
        let is_named =
            written.get(..declared.len()).is_some_and(|start| start.eq_ignore_ascii_case(declared));
        if is_named {
            written.split_whitespace().collect::<Vec<_>>().join(" ")
        } else {
            declared.into()
        }
    }

    /// An error that points at `span` if that lies in the current statement, and else at the
    /// statement. A place may have been written elsewhere, as in a file's description.
    fn error_at(&self, code: Code, span: Span, message: String) -> Diagnostic {
        let statement = self.instruction.span;
        Diagnostic::error(code, if statement.contains(span) { span } else { statement }, message)
    }

    pub(super) fn bad_subscript(
        &self,
        place: &Place,
        subscript: &Subscript,
        value: i64,
    ) -> Box<Diagnostic> {
        let count = subscript.count;
        // In a table of tables, the one at fault may be a group above the item that is named.
        let is_meant = |&table: &_| {
            let table: &Item = &self.model[table];
            table.size == subscript.stride && table.occurrences() == count
        };
        let tables = self.model.enclosing_tables(place.item);
        let table = tables.iter().copied().find(is_meant).filter(|_| tables.len() > 1);
        let item = self.model.item_name(table.unwrap_or(place.item));
        let named = match &subscript.value {
            Operand::Place(place) => format!("the subscript `{}`", self.name_of(place)),
            _ => "the subscript".into(),
        };
        let message = format!(
            "{named} is {value}, but the elements of `{item}` are numbered from 1 to {count}"
        );
        let help = match value {
            ..=0 => {
                "COBOL counts from 1. Give the subscript a value, or test it, before it is used."
            }
            _ => "Test the subscript before it is used, or give the table more elements.",
        };
        Box::new(self.error_at(codes::SUBSCRIPT_OUT_OF_RANGE, place.span, message).help(help))
    }

    pub(super) fn bad_count(&self, table: &VariableTable, count: i64) -> Box<Diagnostic> {
        let name = self.model.item_name(table.table);
        let most = table.most;
        let counter = table.count.place().map_or("", |place| self.model.item_name(place.item));
        let message = format!(
            "`{counter}` is {count}, but the table `{name}` that depends on it has room for {most} elements"
        );
        Box::new(self.error(codes::SUBSCRIPT_OUT_OF_RANGE, message))
    }

    pub(super) fn bad_slice(
        &self,
        span: Span,
        size: i64,
        start: i64,
        length: Option<i64>,
    ) -> Box<Diagnostic> {
        let asked = length.map_or(format!("({start}:)"), |length| format!("({start}:{length})"));
        let message = format!(
            "`{}` asks for {asked}, which is out of range: there are {size} characters",
            self.checked.sources.text(span)
        );
        let help =
            "In `(start:length)` the first character is number 1, and the length is 1 or more.";
        Box::new(self.error_at(codes::SLICE_OUT_OF_RANGE, span, message).help(help))
    }

    pub(super) fn not_passed(&self, place: &Place) -> Box<Diagnostic> {
        let record = self.model.item_name(self.model.record_of(place.item));
        let message =
            format!("`{record}` is in the `LINKAGE SECTION`, and no caller has passed it");
        let help = "Name it after `USING` in the `PROCEDURE DIVISION` header, and give each `CALL` an argument for it. \
                    A subprogram cannot be run by itself.";
        Box::new(self.error_at(codes::MISSING_ARGUMENT, place.span, message).help(help))
    }

    pub(super) fn not_digits(&self, place: &Place, bytes: &[u8]) -> Box<Diagnostic> {
        let name = self.name_of(place);
        if self.dialect.leaves_storage_undefined() && bytes.iter().all(|&byte| byte == UNDEFINED) {
            let error = self.error_at(
                codes::NEVER_GIVEN_A_VALUE,
                place.span,
                format!("`{name}` has never been given a value"),
            );
            return Box::new(error.help(
                "Give it a `VALUE` clause, or `MOVE` a number to it before this statement.",
            ));
        }
        let message = format!(
            "`{name}` holds {}, which is not a number",
            format_value(&place.shape, bytes, self.dialect)
        );
        let help = match self.model[place.item].area {
            Area::File(_) => format!(
                "Check that the record's description fits the file, or test it first with `IF {name} IS NUMERIC`."
            ),
            _ if self.dialect.has_raw_terminal() => format!(
                "Arithmetic needs a digit in every position. If it is typed, 1.5 goes into `99V99` as \
                 `0150`. If its group is cleared, that takes `ZEROS`, not `0`. You can test it first \
                 with `IF {name} IS NUMERIC`."
            ),
            _ => format!(
                "Arithmetic needs a digit in every position. Test it first with `IF {name} IS NUMERIC`."
            ),
        };
        Box::new(self.error_at(codes::NOT_DIGITS, place.span, message).help(help))
    }

    /// Gives the notice for a file's name of which a part has no value.
    pub(super) fn report_undefined_name(&self, name: &[u8]) {
        self.notice(codes::NEVER_GIVEN_A_VALUE, || NoticeText {
            message: format!(
                "the file's name is `{}`, where each `?` has never been given a value",
                printable_line(name.trim_ascii())
            ),
            help: "`MOVE SPACES` to the item, and then fill it, before the `OPEN`.".into(),
        });
    }

    pub(super) fn too_deep(&self) -> Diagnostic {
        let message = format!(
            "more than {MAX_DEPTH} `PERFORM` and `CALL` statements have begun, and none has ended"
        );
        let help = "A paragraph may be performing itself, or a `GO TO` may be leaving one that is performed. \
                    To repeat something, use `PERFORM … UNTIL`.";
        self.error(codes::RECURSION, message).help(help)
    }

    pub(super) fn report_not_initiated(&self, report: DeclarationId) -> Diagnostic {
        let name = &self.model[report].spelling;
        self.error(codes::REPORT_NOT_INITIATED, format!("the report `{name}` has not been started"))
            .help(format!("Open its file, and then write `INITIATE {name}`."))
    }

    /// Gives the notice for arithmetic that has no result. `consequence` says what is done instead.
    pub(super) fn no_result(&self, error: ArithmeticError, consequence: &str) {
        let message = match error {
            ArithmeticError::DivisionByZero => "this divides by zero",
            ArithmeticError::TooLarge => "a result here is too large to work out",
            ArithmeticError::Undefined => "this power has no value",
        };
        self.notice(codes::NO_RESULT, || NoticeText {
            message: message.into(),
            help: consequence.into(),
        });
    }

    /// Gives the notice for a `value` that lost digits or its sign when it became `stored`.
    pub(super) fn report_loss(&self, loss: Loss, value: &Decimal, place: &Place, stored: &[u8]) {
        let picture = &self.model[place.item].picture;
        let wanted = || {
            let value = value.truncate(place.shape.scale()).to_string();
            if value.len() > MAX_QUOTED_NUMBER { "the result".into() } else { value }
        };
        let held = || {
            let mut shown = Vec::new();
            data::display(&place.shape, stored, Dialect::Standard, Symbols::default(), &mut shown);
            match shown.trim_ascii() {
                [] => "blanks".to_owned(),
                shown => printable_line(shown).into_owned(),
            }
        };
        match loss {
            Loss::Nothing => {}
            Loss::HighDigits => self.notice(codes::DIGITS_LOST, || NoticeText {
                message: format!(
                    "{} does not fit `{}`, which now holds {}",
                    wanted(),
                    self.name_of(place),
                    held()
                ),
                help: format!(
                    "Its picture is `{picture}`. Give it more digits, or add `ON SIZE ERROR`."
                ),
            }),
            Loss::Sign => self.notice(codes::SIGN_LOST, || {
                let sign = if place.shape.numeric().is_some() { "S" } else { "-" };
                NoticeText {
                    message: format!(
                        "{} is negative, but `{}` has no sign and now holds {}",
                        wanted(),
                        self.name_of(place),
                        held()
                    ),
                    help: format!("To keep the sign, make its picture `{sign}{picture}`."),
                }
            }),
        }
    }
}
