//! The statements that use files.

use super::statement::HandlerKind;
use crate::cobol::syntax::ast::{
    Advancing, Closing, FileStatement, FileToClose, FileToOpen, Handlers, Name, OpenMode, Read,
    ReadOrder, Relation, Sort, SortEnd, SortKey, StartKey, StatementKind, Tape, Write,
};
use crate::cobol::syntax::parser::{ParseResult, Parser};

const OPEN_MODES: [(&str, OpenMode); 4] = [
    ("INPUT", OpenMode::Input),
    ("OUTPUT", OpenMode::Output),
    ("I-O", OpenMode::InputOutput),
    ("EXTEND", OpenMode::Extend),
];

/// The handlers of a READ or a WRITE.
struct FileHandlers {
    /// AT END, or END-OF-PAGE.
    at_end: Handlers,
    invalid_key: Handlers,
}

impl Parser<'_> {
    pub fn file_name(&mut self) -> ParseResult<Name> {
        self.name("the name of a file")
    }

    pub fn file_names(&mut self) -> ParseResult<Vec<Name>> {
        self.one_or_more(Self::at_name, Self::file_name)
    }

    /// An open mode, in which I-O may be written out.
    pub fn open_mode(&mut self) -> Option<OpenMode> {
        self.eat_choice(&OPEN_MODES)
            .or_else(|| self.eat("INPUT-OUTPUT").then_some(OpenMode::InputOutput))
    }

    pub fn open(&mut self) -> ParseResult<StatementKind> {
        self.eat("EXCLUSIVE");
        let mut mode = self.expect_choice(&OPEN_MODES)?;
        let mut files = Vec::new();
        loop {
            if self.eat("SHARING") {
                self.eat_optional(&["WITH", "ALL", "NO", "OTHER", "READ", "ONLY"]);
            }
            let name = self.file_name()?;
            let tape = match self.closing() {
                _ if self.eat("REVERSED") => Tape::Reversed,
                Closing::NoRewind => Tape::NoRewind,
                Closing::Plain | Closing::Reel | Closing::Lock => Tape::Rewound,
            };
            files.push(FileToOpen { mode, name, tape });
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
            Ok(FileToClose { name: parser.file_name()?, closing: parser.closing() })
        });
        Ok(file(FileStatement::Close(files?)))
    }

    /// READ and RETURN.
    pub fn read(&mut self) -> ParseResult<StatementKind> {
        let is_sorted = self.previous().is("RETURN");
        let name = self.file_name()?;
        let orders = [("NEXT", ReadOrder::Next), ("PREVIOUS", ReadOrder::Previous)];
        let order = if self.at_verb() { None } else { self.eat_choice(&orders) };
        let order = if is_sorted { ReadOrder::Sorted } else { order.unwrap_or(ReadOrder::Unsaid) };
        self.eat("RECORD");
        let into = self.parse_after("INTO", Self::reference)?;
        self.skip_lock_phrase();
        let key = self.parse_after("KEY", |parser| {
            parser.eat("IS");
            parser.qualified_name()
        })?;
        self.skip_lock_phrase();
        let FileHandlers { at_end, invalid_key } = self.file_handlers(HandlerKind::AtEnd)?;
        Ok(file(FileStatement::Read(Read { file: name, order, into, key, at_end, invalid_key })))
    }

    pub fn write(&mut self) -> ParseResult<StatementKind> {
        let mut write = self.written_record()?;
        write.advancing = self.advancing()?;
        self.skip_lock_phrase();
        let FileHandlers { at_end, invalid_key } = self.file_handlers(HandlerKind::EndOfPage)?;
        Ok(file(FileStatement::Write(Write { end_of_page: at_end, invalid_key, ..write })))
    }

    pub fn rewrite(&mut self) -> ParseResult<StatementKind> {
        let write = self.written_record()?;
        self.skip_lock_phrase();
        let invalid_key = self.last_handlers(HandlerKind::InvalidKey)?;
        Ok(file(FileStatement::Rewrite(Write { invalid_key, ..write })))
    }

    pub fn release(&mut self) -> ParseResult<StatementKind> {
        let write = self.written_record()?;
        self.skip_lock_phrase();
        Ok(file(FileStatement::Release(write)))
    }

    /// `record [FROM operand]`.
    fn written_record(&mut self) -> ParseResult<Write> {
        Ok(Write {
            record: self.reference()?,
            from: self.parse_after("FROM", Self::operand)?,
            advancing: None,
            end_of_page: Handlers::default(),
            invalid_key: Handlers::default(),
        })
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
        let key = self.parse_after("KEY", |parser| {
            let relation = parser.relation().unwrap_or(Relation::Equal);
            if relation == Relation::NotEqual {
                return Err(parser.unsupported("`START` at a key that is `NOT EQUAL`"));
            }
            parser.eat("IS");
            Ok(StartKey { relation, name: parser.qualified_name()? })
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
            let names = self.parse_if(|parser| parser.at_name(), Self::qualified_names)?;
            let names = names.unwrap_or_else(|| vec![subject.name.clone()]);
            keys.extend(names.into_iter().map(|name| SortKey { name, direction }));
        }
        // Records with equal keys always keep their order.
        if self.eat_after("WITH", "DUPLICATES") {
            self.eat_optional(&["IN", "ORDER"]);
        }
        let collating_sequence = self.parse_if(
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
        self.parse_after(procedure, |parser| {
            parser.expect("PROCEDURE")?;
            parser.eat("IS");
            parser.procedure_range().map(SortEnd::Procedure)
        })
    }

    /// The handlers of one `kind` or else those for an invalid key, and the terminator.
    fn file_handlers(&mut self, kind: HandlerKind) -> ParseResult<FileHandlers> {
        let at_end = self.handlers(kind)?;
        if at_end.on.is_none() && at_end.not_on.is_none() {
            return Ok(FileHandlers {
                at_end,
                invalid_key: self.last_handlers(HandlerKind::InvalidKey)?,
            });
        }
        // Any INVALID KEY here belongs to a statement around this one.
        self.terminator();
        Ok(FileHandlers { at_end, invalid_key: Handlers::default() })
    }

    /// The phrase after a file's name in CLOSE. OPEN has some of the same.
    fn closing(&mut self) -> Closing {
        if !self.is_declared(self.peek()) && self.eat_any(&["REEL", "UNIT"]) {
            self.eat_after("FOR", "REMOVAL");
            self.eat_no_rewind();
            Closing::Reel
        } else if self.eat_no_rewind() {
            Closing::NoRewind
        } else if self.eat_after("WITH", "LOCK") {
            Closing::Lock
        } else {
            Closing::Plain
        }
    }

    fn eat_no_rewind(&mut self) -> bool {
        self.eat_phrase(&["WITH", "NO", "REWIND"]) || self.eat_phrase(&["NO", "REWIND"])
    }

    /// Only one program runs at a time, so a lock on a record has no effect.
    fn skip_lock_phrase(&mut self) {
        let with = usize::from(self.at("WITH"));
        let kind = usize::from(self.ahead(with).is_any(&["NO", "KEPT", "IGNORE"]));
        if self.ahead(with + kind).is("LOCK") {
            self.skip(with + kind + 1);
        }
    }

    fn advancing(&mut self) -> ParseResult<Option<Advancing>> {
        let Some(is_before) = self.eat_choice(&[("BEFORE", true), ("AFTER", false)]) else {
            return Ok(None);
        };
        self.eat_any(&["ADVANCING", "POSITIONING"]);
        let distance = self.parse_if(|parser| !parser.eat("PAGE"), Self::operand)?;
        self.eat_any(&["LINE", "LINES"]);
        Ok(Some(Advancing { is_before, distance }))
    }
}

fn file(statement: FileStatement) -> StatementKind {
    StatementKind::File(Box::new(statement))
}
