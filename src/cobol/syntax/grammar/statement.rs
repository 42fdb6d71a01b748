//! Lists of statements, the choice of a rule by its verb, and the phrases that hold statements.

use super::push;
use crate::cobol::source::{TokenKind, WordRole};
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    Exit, Expression, Handlers, ReportStatement, Statement, StatementKind, StatementList,
};
use crate::cobol::syntax::open_statement::{OpenStatement, StatementPart};
use crate::cobol::syntax::parser::{ParseResult, Parser};
use crate::cobol::syntax::wording::not_supported;

/// What a pair of handlers, such as `AT END` and `NOT AT END`, is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum HandlerKind {
    SizeError,
    AtEnd,
    InvalidKey,
    EndOfPage,
    Overflow,
    Exception,
}

/// The words that start a handler, such as `NOT ON SIZE ERROR`.
#[derive(Clone, Copy)]
pub struct HandlerPhrase {
    pub kind: HandlerKind,
    /// How many words it has.
    pub length: usize,
}

impl Parser<'_> {
    /// Sentences with no paragraph around them, as they are typed to the debugger.
    pub fn typed_statements(&mut self) -> ParseResult<StatementList> {
        let mut statements = Vec::new();
        while !self.at_end() {
            let start = self.position;
            statements.append(&mut self.statements());
            if !self.eat(".") && self.position == start {
                return Err(self.unexpected());
            }
        }
        Ok(statements)
    }

    /// Reads statements up to a period, or to a word that belongs to an open statement.
    pub fn statements(&mut self) -> StatementList {
        let mut block = Vec::new();
        loop {
            if self.at_period() || self.at_new_paragraph() && !self.at_plain_verb() {
                return block;
            }
            if self.at_verb() {
                self.statement().into_iter().for_each(|statement| push(&mut block, statement));
            } else if self.at_word_of_open_statement() {
                return block;
            } else if !self.eat("THEN") {
                self.skip_non_statement();
            }
        }
    }

    /// The statements of one part of the innermost open statement.
    pub fn block(&mut self, part: StatementPart) -> ParseResult<StatementList> {
        self.end_of_phrase()?;
        if let Some(scope) = self.open_statements.last_mut() {
            scope.part = part;
        }
        self.nested(|parser| Ok(parser.statements()))
    }

    pub fn at_verb(&self) -> bool {
        matches!(self.peek().kind, TokenKind::Word(WordRole::Verb | WordRole::RareVerb))
            && !(self.ahead(1).is("=") && self.is_declared(self.peek()))
            || self.at_phrase(&["NEXT", "SENTENCE"])
    }

    /// Whether a verb is next that is not also the name of a paragraph.
    fn at_plain_verb(&self) -> bool {
        self.at_verb() && !self.keyword_procedures.contains(&self.peek().text)
    }

    /// Takes the END-IF or its kin that ends the innermost open statement, if it is there. If a
    /// period ends the statement instead, that is noted in case the period proves to be a mistake.
    pub fn terminator(&mut self) -> Option<Span> {
        let scope = self.open_statements.last()?;
        if self.peek().word().strip_prefix("END-") == Some(&scope.verb) {
            return Some(self.advance());
        }
        if self.at_period() && scope.part != StatementPart::Head {
            self.unfinished_statements
                .push(OpenStatement { period: Some(self.span()), ..scope.clone() });
        }
        None
    }

    /// Reads a handler of one kind and its NOT form, in either order. A second of either belongs to
    /// an outer statement.
    pub fn handlers(&mut self, kind: HandlerKind) -> ParseResult<Handlers> {
        let mut handlers = Handlers::default();
        while let Some(phrase) = self.handler_ahead().filter(|phrase| phrase.kind == kind) {
            let block = if self.at("NOT") { &mut handlers.not_on } else { &mut handlers.on };
            if block.is_some() {
                break;
            }
            self.skip(phrase.length);
            *block = Some(self.block(StatementPart::Handler)?);
        }
        Ok(handlers)
    }

    /// The handlers that end a statement, and its terminator.
    pub fn last_handlers(&mut self, kind: HandlerKind) -> ParseResult<Handlers> {
        let handlers = self.handlers(kind)?;
        self.terminator();
        Ok(handlers)
    }

    pub fn at_handler(&self) -> bool {
        self.handler_ahead().is_some()
    }

    /// The handler that starts here. A word such as OVERFLOW that the program has declared as a name
    /// starts one only after AT or ON.
    pub fn handler_ahead(&self) -> Option<HandlerPhrase> {
        let mut lead = usize::from(self.at("NOT"));
        lead += usize::from(self.ahead(lead).is_any(&["AT", "ON"]));
        let (kind, length) = match (self.ahead(lead).word(), self.ahead(lead + 1).word()) {
            ("SIZE", "ERROR") => (HandlerKind::SizeError, 2),
            ("END", "PROGRAM" | "FUNCTION" | "DECLARATIVES") => return None,
            ("END", _) => (HandlerKind::AtEnd, 1),
            ("INVALID", "KEY") => (HandlerKind::InvalidKey, 2),
            ("INVALID", _) => (HandlerKind::InvalidKey, 1),
            ("END-OF-PAGE" | "EOP", _) => (HandlerKind::EndOfPage, 1),
            ("OVERFLOW", _) => (HandlerKind::Overflow, 1),
            ("EXCEPTION" | "ESCAPE", _) => (HandlerKind::Exception, 1),
            _ => return None,
        };
        let is_name = self.is_name(self.ahead(lead)) && self.is_declared(self.ahead(lead));
        (!is_name || self.ahead(lead.saturating_sub(1)).is_any(&["AT", "ON"]))
            .then_some(HandlerPhrase { kind, length: lead + length })
    }

    /// Passes over the text of a NOTE, in which nothing is a mistake.
    pub fn skip_note(&mut self, ends: impl Fn(&Self) -> bool) {
        let start = self.span();
        let indent = self.peek().indent;
        self.open_statements.push(OpenStatement::new(self.peek().text.clone(), start, indent));
        self.skip_until(ends);
        self.open_statements.pop();
        let note = self.span_since(start);
        // An apostrophe in the text has been reported as an unclosed literal, for one.
        self.repairs.retain(|mistake| note.to(mistake.span) != note || mistake.span < note);
    }

    fn statement(&mut self) -> Option<Statement> {
        let first = self.position;
        let verb = self.peek();
        let start = verb.span;
        self.open_statements.push(OpenStatement::new(verb.text.clone(), start, verb.indent));
        let result = self.parse_or_respell(|parser| {
            let kind = parser.statement_kind()?;
            parser.end_of_phrase()?;
            Ok(kind)
        });
        let statement = match result {
            Ok(kind) => Some(Statement { kind, span: self.span_since(start) }),
            Err(mistake) => {
                self.abandon_statement(first, *mistake);
                None
            }
        };
        self.open_statements.pop();
        statement
    }

    fn statement_kind(&mut self) -> ParseResult<StatementKind> {
        if self.at("NOTE") {
            self.skip_note(Self::at_period);
            return Ok(StatementKind::Continue);
        }
        let verb = self.take_name();
        let rule: fn(&mut Self) -> ParseResult<StatementKind> = match verb.text.as_str() {
            "ACCEPT" => Self::accept,
            "ADD" => Self::add,
            "ALTER" => Self::alter,
            "CALL" => Self::call,
            "CANCEL" => |parser| parser.operands().map(StatementKind::Cancel),
            "CLOSE" => Self::close,
            "COMPUTE" => Self::compute,
            // There are no transactions, so COMMIT has nothing to do.
            "CONTINUE" | "COMMIT" => |_| Ok(StatementKind::Continue),
            "DELETE" => Self::delete,
            "DISPLAY" => Self::display,
            "DIVIDE" => Self::divide,
            "ENTER" => Self::enter,
            "EVALUATE" => Self::evaluate,
            "EXAMINE" => Self::examine,
            "EXHIBIT" => Self::exhibit,
            "EXIT" => Self::exit,
            "GENERATE" => |parser| report(parser.qualified_name().map(ReportStatement::Generate)),
            "GO" => Self::go_to,
            "GOBACK" => |parser| Ok(StatementKind::Exit(Exit::Goback(parser.exit_status()?))),
            "IF" => Self::if_statement,
            "INITIALIZE" | "INITIALISE" => Self::initialize,
            "INITIATE" => |parser| report(parser.report_names().map(ReportStatement::Initiate)),
            "INSPECT" => Self::inspect,
            "MERGE" | "SORT" => Self::sort,
            "MOVE" => Self::move_statement,
            "MULTIPLY" => Self::multiply,
            "NEXT" => |parser| parser.expect("SENTENCE").map(|()| StatementKind::NextSentence),
            "OPEN" => Self::open,
            "PERFORM" => Self::perform,
            "READ" | "RETURN" => Self::read,
            "RELEASE" => Self::release,
            "REWRITE" => Self::rewrite,
            "SEARCH" => Self::search,
            "SET" => Self::set,
            "START" => Self::start,
            "STOP" => Self::stop,
            "STRING" => Self::string,
            "SUBTRACT" => Self::subtract,
            "SUPPRESS" => |parser| {
                parser.eat("PRINTING");
                report(Ok(ReportStatement::Suppress))
            },
            "TERMINATE" => |parser| report(parser.report_names().map(ReportStatement::Terminate)),
            "TRANSFORM" => Self::transform,
            "UNLOCK" => Self::unlock,
            "UNSTRING" => Self::unstring,
            "WRITE" => Self::write,
            // ROLLBACK, and any verb of the vocabulary that has been given no rule.
            other => return Err(not_supported(verb.span, &format!("`{other}`")).into()),
        };
        rule(self)
    }

    fn enter(&mut self) -> ParseResult<StatementKind> {
        if self.eat("DEBUGGING") {
            return Ok(StatementKind::EnterDebugging);
        }
        self.name("the name of a language")?;
        if !self.peek().starts_line() && self.at_name() {
            self.advance();
        }
        Ok(StatementKind::Continue)
    }

    fn exit(&mut self) -> ParseResult<StatementKind> {
        // In `EXIT` with no period, a PERFORM on the next line is a statement of its own.
        let is_apart = self.peek().starts_line()
            && self.is_procedure_name(self.ahead(1))
            && !self.ahead(1).is("CYCLE");
        let exit = if self.eat_any(&["PROGRAM", "FUNCTION"]) {
            self.exit_status()?.map_or(Exit::Program, |status| Exit::Goback(Some(status)))
        } else if self.eat("PARAGRAPH") {
            Exit::Paragraph
        } else if self.eat("SECTION") {
            Exit::Section
        } else if !is_apart && self.eat("PERFORM") {
            if self.eat("CYCLE") { Exit::PerformCycle } else { Exit::Perform }
        } else {
            return Ok(StatementKind::Continue);
        };
        Ok(StatementKind::Exit(exit))
    }

    fn stop(&mut self) -> ParseResult<StatementKind> {
        if self.eat("RUN") {
            let is_bare = self.at_integer() && !self.peek().starts_line();
            let status = if is_bare { Some(self.operand()?) } else { self.exit_status()? };
            return Ok(StatementKind::StopRun(status));
        }
        if !self.at_literal() && !self.is_declared(self.peek()) {
            return Err(self.expected_words(&["RUN"]));
        }
        self.operand().map(StatementKind::StopLiteral)
    }

    fn exit_status(&mut self) -> ParseResult<Option<Expression>> {
        self.parse_if(Self::eat_returning, Self::operand)
    }
}

fn report(statement: ParseResult<ReportStatement>) -> ParseResult<StatementKind> {
    statement.map(StatementKind::Report)
}
