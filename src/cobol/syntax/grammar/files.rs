//! The statements that use files.

use super::statement::HandlerKind;
use crate::cobol::syntax::ast::{
    Advancing, Closing, FileStatement, Handlers, Name, OpenMode, Read, ReadOrder, Relation, Sort,
    SortEnd, SortKey, StatementKind, Tape, Write,
};
use crate::cobol::syntax::parser::{ParseResult, Parser};

const OPEN_MODES: [(&str, OpenMode); 5] = [
    ("INPUT", OpenMode::Input),
    ("OUTPUT", OpenMode::Output),
    ("I-O", OpenMode::InputOutput),
    ("EXTEND", OpenMode::Extend),
    ("INPUT-OUTPUT", OpenMode::InputOutput),
];

impl Parser<'_> {
    pub fn file_name(&mut self) -> ParseResult<Name> {
        self.name("the name of a file")
    }

    pub fn file_names(&mut self) -> ParseResult<Vec<Name>> {
        self.one_or_more(Self::at_name, Self::file_name)
    }

    pub fn open_mode(&mut self) -> Option<OpenMode> {
        self.choose(&OPEN_MODES)
    }

    pub fn open(&mut self) -> ParseResult<StatementKind> {
        self.eat("EXCLUSIVE");
        let mut mode = self.expect_choice(&OPEN_MODES[..4])?;
        let mut files = Vec::new();
        loop {
            if self.eat("SHARING") {
                self.noise(&["WITH", "ALL", "NO", "OTHER", "READ", "ONLY"]);
            }
            let name = self.file_name()?;
            let tape = match self.closing() {
                _ if self.eat("REVERSED") => Tape::Reversed,
                Closing::NoRewind => Tape::NoRewind,
                _ => Tape::Rewound,
            };
            files.push((mode, name, tape));
            match self.open_mode() {
                Some(next) => mode = next,
                None if self.at_name() => {}
                None => return Ok(file(FileStatement::Open(files))),
            }
        }
    }

    pub fn close(&mut self) -> ParseResult<StatementKind> {
        let files = self.one_or_more(Self::at_name, |parser| {
            parser.refuse_mode_in_close()?;
            Ok((parser.file_name()?, parser.closing()))
        });
        Ok(file(FileStatement::Close(files?)))
    }

    /// READ and RETURN.
    pub fn read(&mut self) -> ParseResult<StatementKind> {
        let is_sorted = self.previous().is("RETURN");
        let name = self.file_name()?;
        let orders = [("NEXT", ReadOrder::Next), ("PREVIOUS", ReadOrder::Previous)];
        let order = if self.at_verb() { None } else { self.choose(&orders) };
        let order = if is_sorted { ReadOrder::Sorted } else { order.unwrap_or(ReadOrder::Unsaid) };
        self.eat("RECORD");
        let into = self.after_word("INTO", Self::reference)?;
        self.lock();
        let key = self.after_word("KEY", |parser| {
            parser.eat("IS");
            parser.qualified_name()
        })?;
        self.lock();
        let (at_end, invalid_key) = self.two_handlers(HandlerKind::AtEnd)?;
        Ok(file(FileStatement::Read(Read { file: name, order, into, key, at_end, invalid_key })))
    }

    /// WRITE, REWRITE and RELEASE.
    pub fn write(&mut self) -> ParseResult<StatementKind> {
        let verb = self.previous().text.clone();
        let record = self.reference()?;
        let from = self.after_word("FROM", Self::operand)?;
        let advancing = if verb == "WRITE" { self.advancing()? } else { None };
        self.lock();
        let (end_of_page, invalid_key) = match verb.as_str() {
            "WRITE" => self.two_handlers(HandlerKind::EndOfPage)?,
            "REWRITE" => (Handlers::default(), self.last_handlers(HandlerKind::InvalidKey)?),
            _ => Default::default(),
        };
        let write = Write { record, from, advancing, end_of_page, invalid_key };
        Ok(file(match verb.as_str() {
            "WRITE" => FileStatement::Write(write),
            "REWRITE" => FileStatement::Rewrite(write),
            _ => FileStatement::Release(write),
        }))
    }

    pub fn delete(&mut self) -> ParseResult<StatementKind> {
        if self.at("FILE") {
            return Err(self.unsupported("`DELETE FILE`"));
        }
        let name = self.file_name()?;
        self.eat("RECORD");
        let invalid_key = self.last_handlers(HandlerKind::InvalidKey)?;
        Ok(file(FileStatement::Delete { file: name, invalid_key }))
    }

    pub fn start(&mut self) -> ParseResult<StatementKind> {
        let name = self.file_name()?;
        let key = self.after_word("KEY", |parser| {
            let relation = parser.relation().unwrap_or(Relation::Equal);
            if relation == Relation::NotEqual {
                return Err(parser.unsupported("`START` at a key that is `NOT EQUAL`"));
            }
            parser.eat("IS");
            Ok((relation, parser.qualified_name()?))
        })?;
        let invalid_key = self.last_handlers(HandlerKind::InvalidKey)?;
        Ok(file(FileStatement::Start { file: name, key, invalid_key }))
    }

    pub fn unlock(&mut self) -> ParseResult<StatementKind> {
        self.file_name()?;
        self.eat_any(&["RECORD", "RECORDS"]);
        Ok(StatementKind::Continue)
    }

    /// SORT and MERGE.
    pub fn sort(&mut self) -> ParseResult<StatementKind> {
        let is_merge = self.previous().is("MERGE");
        let subject = self.reference()?;
        let mut keys = Vec::new();
        while let Some(direction) = self.key_direction() {
            let names = self.after(|parser| parser.at_name(), Self::qualified_names)?;
            let names = names.unwrap_or_else(|| vec![subject.name.clone()]);
            keys.extend(names.into_iter().map(|name| SortKey { name, direction }));
        }
        // Records with equal keys always keep their order.
        if self.eat_after("WITH", "DUPLICATES") {
            self.noise(&["IN", "ORDER"]);
        }
        let collating_sequence = self.after(
            |parser| parser.eat_after("COLLATING", "SEQUENCE"),
            |parser| {
                parser.eat("IS");
                parser.name("the name of an alphabet")
            },
        )?;
        let input = self.sort_end("USING", "INPUT")?;
        let output = self.sort_end("GIVING", "OUTPUT")?;
        let sort = Sort { is_merge, subject, keys, collating_sequence, input, output };
        Ok(StatementKind::Sort(Box::new(sort)))
    }

    fn sort_end(&mut self, files: &str, procedure: &str) -> ParseResult<Option<SortEnd>> {
        if self.eat(files) {
            return Ok(Some(SortEnd::Files(self.file_names()?)));
        }
        self.after_word(procedure, |parser| {
            parser.expect("PROCEDURE")?;
            parser.eat("IS");
            parser.procedure_range().map(SortEnd::Procedure)
        })
    }

    /// The handlers for `event` and for an invalid key, and the terminator.
    fn two_handlers(&mut self, event: HandlerKind) -> ParseResult<(Handlers, Handlers)> {
        let first = self.handlers(event)?;
        if first.on.is_none() && first.not_on.is_none() {
            return Ok((first, self.last_handlers(HandlerKind::InvalidKey)?));
        }
        // Any INVALID KEY here belongs to a statement around this one.
        self.terminator();
        Ok((first, Handlers::default()))
    }

    fn closing(&mut self) -> Closing {
        if !self.is_declared(self.peek()) && self.eat_any(&["REEL", "UNIT"]) {
            self.eat_after("FOR", "REMOVAL");
            self.no_rewind();
            Closing::Reel
        } else if self.no_rewind() {
            Closing::NoRewind
        } else if self.eat_after("WITH", "LOCK") {
            Closing::Lock
        } else {
            Closing::Plain
        }
    }

    fn no_rewind(&mut self) -> bool {
        self.eat_phrase(&["WITH", "NO", "REWIND"]) || self.eat_phrase(&["NO", "REWIND"])
    }

    /// Only one program runs at a time, so a lock on a record has no effect.
    fn lock(&mut self) {
        let with = usize::from(self.at("WITH"));
        let kind = usize::from(self.ahead(with).is_any(&["NO", "KEPT", "IGNORE"]));
        if self.ahead(with + kind).is("LOCK") {
            self.skip(with + kind + 1);
        }
    }

    fn advancing(&mut self) -> ParseResult<Option<Advancing>> {
        let Some(is_before) = self.choose(&[("BEFORE", true), ("AFTER", false)]) else {
            return Ok(None);
        };
        self.eat_any(&["ADVANCING", "POSITIONING"]);
        let distance = self.after(|parser| !parser.eat("PAGE"), Self::operand)?;
        self.eat_any(&["LINE", "LINES"]);
        Ok(Some(Advancing { is_before, distance }))
    }
}

fn file(statement: FileStatement) -> StatementKind {
    StatementKind::File(Box::new(statement))
}
