//! INSPECT, EXAMINE, STRING and UNSTRING.

use super::{
    Bounds, Concatenation, Delimiter, Extent, Inspect, InspectAction, Lowerer, Operation, Pattern,
    Receiver, ReplacingPhrase, StringPart, TallyingPhrase, Unstring,
};
use crate::cobol::analysis::{Operand, Place, codes};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::syntax::ast::{self, Expression, Reference};

impl Lowerer<'_> {
    pub(super) fn inspect(&mut self, statement: &ast::Inspect) -> Option<()> {
        let changes = !statement.replacing.is_empty() || statement.converting.is_some();
        let subject = match &statement.subject {
            Expression::Reference(subject) if changes => {
                self.analyzer.target(subject).map(Operand::from)
            }
            subject if changes => {
                let message = "only a data item can have its characters replaced";
                self.analyzer.report(Diagnostic::error(codes::WRONG_KIND, subject.span(), message))
            }
            subject => self.analyzer.operand(subject),
        };
        let tallies = self.lower_all(&statement.tallying, |this, phrase| {
            let counter = this.analyzer.numeric_target(&phrase.counter);
            Some(TallyingPhrase { pattern: this.pattern(&phrase.pattern)?, counter: counter? })
        });
        let replacements = self.lower_all(&statement.replacing, |this, phrase| {
            this.replacement(&phrase.pattern, &phrase.by)
        });
        let conversions = self.lower_all(&statement.converting, |this, converting| {
            let from = this.analyzer.operand(&converting.from);
            let to = this.analyzer.operand(&converting.to);
            this.check_same_length(from.as_ref()?.fixed_length(), to.as_ref()?, &converting.to)?;
            Some(InspectAction::Convert {
                from: from?,
                to: to?,
                bounds: this.bounds(&converting.bounds)?,
            })
        });
        let subject = subject?;
        let tallies = tallies?;
        let replacements = replacements?;
        let tally = (!tallies.is_empty()).then_some(InspectAction::Tally(tallies));
        let replace = (!replacements.is_empty()).then_some(InspectAction::Replace(replacements));
        for action in tally.into_iter().chain(replace).chain(conversions?) {
            self.emit(Operation::Inspect(Box::new(Inspect { subject: subject.clone(), action })));
        }
        Some(())
    }

    /// EXAMINE, of COBOL-68, is an INSPECT that counts in the register TALLY.
    pub(super) fn examine(&mut self, statement: &ast::Examine) -> Option<()> {
        let subject = Operand::from(self.analyzer.target(&statement.subject)?);
        let mut actions = Vec::new();
        if statement.is_tallying {
            let tally = self.analyzer.register("TALLY", self.span)?;
            self.emit_move(Operand::integer(0), tally.clone());
            let pattern = self.pattern(&statement.pattern)?;
            actions.push(InspectAction::Tally(vec![TallyingPhrase { pattern, counter: tally }]));
        }
        if let Some(by) = &statement.replacement {
            actions.push(InspectAction::Replace(vec![self.replacement(&statement.pattern, by)?]));
        }
        for action in actions {
            self.emit(Operation::Inspect(Box::new(Inspect { subject: subject.clone(), action })));
        }
        Some(())
    }

    fn replacement(
        &mut self,
        pattern: &ast::InspectPattern,
        by: &Expression,
    ) -> Option<ReplacingPhrase> {
        let pattern = self.pattern(pattern);
        let replacement = self.analyzer.operand(by)?;
        let pattern = pattern?;
        self.check_same_length(
            pattern.text.as_ref().map_or(Some(1), Operand::fixed_length),
            &replacement,
            by,
        )?;
        Some(ReplacingPhrase { pattern, by: replacement })
    }

    fn check_same_length(
        &mut self,
        sought: Option<usize>,
        replacement: &Operand,
        written: &Expression,
    ) -> Option<()> {
        match (sought, replacement.fixed_length()) {
            (Some(sought), Some(length)) if sought != length => {
                let message = format!(
                    "this has a length of {length}, but what it replaces has a length of {sought}"
                );
                let help = "`INSPECT` changes characters where they stand, so both must be the same length. \
                            `FUNCTION SUBSTITUTE` can replace text with longer or shorter text.";
                self.analyzer.report(
                    Diagnostic::error(codes::UNEQUAL_LENGTHS, written.span(), message).help(help),
                )
            }
            _ => Some(()),
        }
    }

    fn pattern(&mut self, pattern: &ast::InspectPattern) -> Option<Pattern> {
        let text = self.optional_operand(&pattern.text);
        Some(Pattern { kind: pattern.kind, bounds: self.bounds(&pattern.bounds)?, text: text? })
    }

    fn bounds(&mut self, bounds: &ast::Bounds) -> Option<Bounds> {
        Some(Bounds {
            before: self.optional_operand(&bounds.before)?,
            after: self.optional_operand(&bounds.after)?,
        })
    }

    pub(super) fn concatenate(&mut self, statement: &ast::StringStatement) -> Option<()> {
        self.with_handlers(&statement.overflow, |this, overflow| {
            let parts =
                this.lower_all(&statement.parts, |this, ast::StringSources { sources, extent }| {
                    let sources =
                        this.lower_all(sources, |this, source| this.analyzer.operand(source));
                    let extent = match extent {
                        ast::StringExtent::Whole => Extent::Whole,
                        ast::StringExtent::DelimitedBy(delimiter) => {
                            Extent::DelimitedBy(this.analyzer.operand(delimiter)?)
                        }
                        ast::StringExtent::For(length) => {
                            Extent::For(this.analyzer.number(length)?)
                        }
                    };
                    Some(
                        sources?
                            .into_iter()
                            .map(move |text| StringPart { text, extent: extent.clone() }),
                    )
                });
            let into = this.analyzer.target(&statement.into);
            let pointer = this.optional_counter(&statement.pointer)?;
            let parts = parts?.into_iter().flatten().collect();
            Some(Operation::String(
                Box::new(Concatenation { parts, into: into?, pointer }),
                overflow,
            ))
        })
    }

    pub(super) fn unstring(&mut self, statement: &ast::Unstring) -> Option<()> {
        self.with_handlers(&statement.overflow, |this, overflow| {
            let source = this.analyzer.operand(&statement.source);
            let delimiters = this.lower_all(&statement.delimiters, |this, delimiter| {
                Some(Delimiter {
                    text: this.analyzer.operand(&delimiter.text)?,
                    is_all: delimiter.is_all,
                })
            });
            let receivers = this.lower_all(&statement.receivers, |this, receiver| {
                Some(Receiver {
                    into: this.analyzer.target(&receiver.into)?,
                    delimiter: this
                        .optional(&receiver.delimiter, |this, into| this.analyzer.target(into))?,
                    count: this.optional_counter(&receiver.count)?,
                    length: this.optional_number(&receiver.length)?,
                })
            });
            let pointer = this.optional_counter(&statement.pointer)?;
            let tallying = this.optional_counter(&statement.tallying)?;
            let unstring = Unstring {
                source: source?,
                delimiters: delimiters?,
                receivers: receivers?,
                pointer,
                tallying,
            };
            Some(Operation::Unstring(Box::new(unstring), overflow))
        })
    }

    fn optional_operand(&mut self, expression: &Option<Expression>) -> Option<Option<Operand>> {
        self.optional(expression, |this, expression| this.analyzer.operand(expression))
    }

    fn optional_number(&mut self, expression: &Option<Expression>) -> Option<Option<Operand>> {
        self.optional(expression, |this, expression| this.analyzer.number(expression))
    }

    fn optional_counter(&mut self, reference: &Option<Reference>) -> Option<Option<Place>> {
        self.optional(reference, |this, reference| this.analyzer.numeric_target(reference))
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;
    use crate::cobol::lower::tests::listing;

    const ITEMS: &str = "01 t pic x(5). 01 n pic 9.";

    #[test]
    fn tallying_and_replacing_are_two_passes() {
        let statement = "inspect t tallying n for all 'a' replacing all 'a' by 'b'.";
        assert_eq!(listing(data(ITEMS).doing(statement)), ["Inspect", "Inspect"]);
    }

    #[test]
    fn examine_starts_its_tally_from_zero() {
        assert_eq!(
            listing(data(ITEMS).doing("examine t tallying all 'a'.")),
            ["TALLY := 0", "Inspect"]
        );
    }

    #[test]
    fn a_replacement_is_as_long_as_what_it_replaces() {
        data(ITEMS)
            .doing("inspect t replacing all 'a' by 'bc'.")
            .refused(codes::UNEQUAL_LENGTHS, "'bc'");
        data(ITEMS)
            .doing("inspect t converting 'ab' to 'c'.")
            .refused(codes::UNEQUAL_LENGTHS, "'c'");
    }

    #[test]
    fn a_figurative_constant_fits_any_length() {
        data(ITEMS).doing("inspect t replacing all 'ab' by spaces.").accepted();
    }
}
