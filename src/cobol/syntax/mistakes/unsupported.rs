//! The parts of COBOL that are recognised only to be refused by name, which is kinder than a syntax
//! error in a program that is right.

use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::syntax::parser::{ParseResult, Parser};
use crate::cobol::syntax::wording::not_supported;

const OBJECTS: &str = "object-oriented COBOL";
const COMMUNICATION: &str = "the Communication module";
const POINTERS: &str = "working with pointers and addresses";

impl Parser<'_> {
    pub fn unsupported(&self, what: &str) -> Box<Diagnostic> {
        not_supported(self.span(), what).into()
    }

    pub fn refuse_unsupported_header(&mut self) -> ParseResult<()> {
        let what = match self.peek().word() {
            "CLASS-ID" | "INTERFACE-ID" | "METHOD-ID" | "OBJECT" | "FACTORY" | "CLASS-CONTROL" => {
                // Nothing that follows would make sense.
                let refusal = self.unsupported(OBJECTS);
                self.skip_until(|_| false);
                return Err(refusal);
            }
            "COMMUNICATION" | "CD" => COMMUNICATION,
            "DATA-BASE" | "SUB-SCHEMA" => "a database section",
            _ => return Ok(()),
        };
        let start = self.position;
        let refusal = self.unsupported(what);
        self.advance();
        self.skip_until(Self::at_header);
        self.note_damaged_names(start);
        Err(refusal)
    }

    pub fn refuse_unsupported_usage(&self) -> ParseResult<()> {
        let word = self.peek().word();
        Err(self.unsupported(&match word {
            "POINTER" | "PROGRAM-POINTER" | "PROCEDURE-POINTER" | "BASED" => POINTERS.to_owned(),
            "OBJECT" => OBJECTS.to_owned(),
            "TASK" | "EVENT" | "LOCK" => format!("the Unisys usage `{word}`"),
            "NATIONAL" | "DISPLAY-1" | "KANJI" | "BIT" | "COMP-6" | "COMP-N"
            | "FLOAT-DECIMAL-16" | "FLOAT-DECIMAL-34" => format!("the usage `{word}`"),
            "TYPEDEF" => "`TYPEDEF`".to_owned(),
            "ANY" if self.ahead(1).is("LENGTH") => "`ANY LENGTH`".to_owned(),
            _ => return Ok(()),
        }))
    }

    pub fn refuse_unsupported_operand(&self) -> ParseResult<()> {
        if self.at_phrase(&["ADDRESS", "OF"]) && !self.is_declared(self.peek()) {
            return Err(self.unsupported(POINTERS));
        }
        Ok(())
    }

    pub(super) fn unsupported_statement(&self) -> Option<Box<Diagnostic>> {
        let word = self.peek().word();
        let module = match word {
            "SEND" | "RECEIVE" | "ENABLE" | "DISABLE" | "PURGE" => COMMUNICATION,
            "INVOKE" | "RAISE" => OBJECTS,
            "ALLOCATE" | "FREE" => POINTERS,
            "ATTACH" | "DETACH" | "PROCESS" | "RUN" | "CHANGE" => "the Unisys task extensions",
            "CAUSE" | "RESET" | "WAIT" | "ALLOW" | "DISALLOW" => "the Unisys event extensions",
            "AWAIT-OPEN" | "RESPOND" => "the Unisys port-file extensions",
            "ENTRY" | "XML" | "JSON" | "CHAIN" | "READY" | "SEEK" => {
                return Some(self.unsupported(&format!("the `{word}` statement")));
            }
            _ => return None,
        };
        Some(self.unsupported(&format!("`{word}`, a statement for {module},")))
    }
}
