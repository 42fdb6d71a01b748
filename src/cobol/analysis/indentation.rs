//! Warns where the indentation tells one story and the periods another.

use super::codes;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::source::column_after;
use crate::cobol::span::{Sources, Span};
use crate::cobol::syntax::ast::{Program, Sentence, Statement, StatementKind};

pub fn misleading_indentation(program: &Program, sources: &Sources) -> Vec<Diagnostic> {
    let mut reader = Reader { sources, warnings: Vec::new() };
    for paragraph in program.procedure.paragraphs() {
        for sentence in &paragraph.sentences {
            sentence.statements.iter().for_each(|statement| reader.look_inside(statement));
        }
        for pair in paragraph.sentences.windows(2) {
            reader.look_after_period(&pair[0], &pair[1]);
        }
    }
    reader.warnings
}

struct Reader<'a> {
    sources: &'a Sources,
    warnings: Vec<Diagnostic>,
}

impl Reader<'_> {
    /// Finds a statement that is in a phrase of `outer`, but stands as if it came after.
    fn look_inside(&mut self, outer: &Statement) {
        if !self.sources.text(outer.span).contains('\n') {
            return;
        }
        let blocks = outer.blocks();
        blocks.iter().copied().flatten().for_each(|inner| self.look_inside(inner));
        let Some(last) = blocks.iter().rfind(|block| !block.is_empty()) else { return };
        let Some(margin) = self.open_margin(outer) else { return };
        let is_set_in = |statement: &Statement| {
            self.indent(statement.span).is_none_or(|indent| indent > margin)
        };
        if !blocks.iter().copied().flatten().next().is_some_and(is_set_in) {
            return;
        }
        let is_ladder = |statement: &&Statement| {
            matches!(statement.kind, StatementKind::If(_)) && last.len() == 1
        };
        let Some(stray) =
            last.iter().find(|statement| !is_set_in(statement) && !is_ladder(statement))
        else {
            return;
        };
        let verb = self.verb(outer).to_ascii_uppercase();
        let message =
            format!("this statement is part of the `{verb}` above, but is not indented under it");
        let warning = Diagnostic::warning(codes::MISLEADING_INDENT, self.first_line(stray), message)
            .help(format!("Only `END-{verb}` or a period ends the `{verb}`. Put one before this statement, or indent it if it belongs there."))
            .related(self.first_line(outer), "it starts here");
        self.warnings.push(warning);
    }

    /// Finds a sentence that stands as if the IF before it had not ended.
    fn look_after_period(&mut self, sentence: &Sentence, next: &Sentence) -> Option<()> {
        let (outer, stray) = (sentence.statements.last()?, next.statements.first()?);
        if !matches!(outer.kind, StatementKind::If(_)) {
            return None;
        }
        let (margin, inner) =
            (self.open_margin(outer)?, outer.blocks().into_iter().flatten().last()?);
        let indent = self.indent(stray.span).filter(|&indent| indent > margin)?;
        if self.indent(inner.span) == Some(indent) {
            let warning = Diagnostic::warning(codes::MISLEADING_INDENT, self.first_line(stray), "this statement is indented under the `IF` above, but always runs")
                .help("A period ends every open `IF`. Remove it, or move this statement left if it is meant to run anyway.")
                .related(sentence.period, "this period ends the `IF`")
                .fix(sentence.period, "");
            self.warnings.push(warning);
        }
        Some(())
    }

    /// The indent of a statement that starts a line and has no scope terminator.
    fn open_margin(&self, statement: &Statement) -> Option<usize> {
        let last = statement.blocks().into_iter().flatten().map(|inner| inner.span).max()?;
        self.indent(statement.span)
            .filter(|_| last.file == statement.span.file && last.end == statement.span.end)
    }

    /// The column in which something starts, if nothing but a sequence number is before it.
    fn indent(&self, span: Span) -> Option<usize> {
        let line = self.sources.line(span.file, self.sources.line_number(span))?;
        let before = self.sources.text(Span { end: span.start, ..line });
        let is_first = before.trim_start_matches(|c: char| c.is_ascii_digit()).trim().is_empty();
        is_first.then(|| column_after(before, 1))
    }

    fn verb(&self, statement: &Statement) -> &str {
        self.sources
            .text(statement.span)
            .split(|c: char| !c.is_ascii_alphabetic())
            .next()
            .unwrap_or_default()
    }

    fn first_line(&self, statement: &Statement) -> Span {
        let length = self
            .sources
            .text(statement.span)
            .lines()
            .next()
            .map_or(0, |line| line.trim_end().len());
        Span { end: statement.span.start + length as u32, ..statement.span }
    }
}
