//! The statements of a sentence that a later line can be part of.

use super::STEP;
use super::words::Word;

/// The word that names each conditional phrase, and the verbs that have it.
const PHRASES: [(&str, &[&str]); 8] = [
    ("WHEN", &["EVALUATE", "SEARCH"]),
    ("END", &["READ", "RETURN", "SEARCH"]),
    ("INVALID", &["READ", "WRITE", "REWRITE", "DELETE", "START"]),
    ("ERROR", &["ADD", "SUBTRACT", "MULTIPLY", "DIVIDE", "COMPUTE"]),
    ("OVERFLOW", &["STRING", "UNSTRING", "CALL"]),
    ("EXCEPTION", &["CALL", "ACCEPT"]),
    ("END-OF-PAGE", &["WRITE"]),
    ("EOP", &["WRITE"]),
];

/// The words that may come before the one that names a phrase.
const LEAD_INS: [&str; 4] = ["NOT", "AT", "ON", "SIZE"];

/// Each word is held against every open statement, so their number has a limit.
const MOST_OPEN: usize = 64;

/// The last statement, and before it those that hold it.
#[derive(Clone, Default)]
pub struct OpenStatements(Vec<OpenStatement>);

#[derive(Clone)]
struct OpenStatement {
    /// Empty once its terminator has come.
    verb: String,
    indent: usize,
    /// The indent of the statements within it, once there can be any.
    body: Option<usize>,
    /// The indent of the last of its phrases that started a line.
    phrase: Option<usize>,
    start: PerformStart,
    /// It is a PERFORM that has come to its UNTIL.
    has_condition: bool,
    has_else: bool,
}

/// How much has been read of the first operand of a PERFORM, which tells whether it is inline.
#[derive(Clone, Copy)]
enum PerformStart {
    Nothing,
    Operand,
    Subscript,
    Qualifier,
    Settled,
}

impl OpenStatements {
    pub fn first_indent(&self) -> Option<usize> {
        self.0.first().map(|statement| statement.indent)
    }

    pub fn last_indent(&self) -> Option<usize> {
        self.0.last().map(|statement| statement.indent)
    }

    /// Where the next statement belongs: within the last, or else beside it.
    pub fn next_indent(&self) -> Option<usize> {
        self.0.last().map(|last| last.body.unwrap_or(last.indent))
    }

    /// Where a line belongs that starts with a phrase or the terminator of an open statement.
    pub fn indent_of_phrase(&self, words: &[Word]) -> Option<usize> {
        let Some(word) = words.iter().find(|word| !word.is_any(&LEAD_INS)) else {
            // It is not yet clear which phrase this is, if any.
            let owner = self.0.iter().rev().find(|it| it.body.is_some() && it.has_phrases());
            return owner.or(self.0.last()).map(OpenStatement::phrase_indent);
        };
        let owner = &self.0[self.owner_of(word)?];
        let is_phrase = PHRASES.iter().any(|(name, _)| word.is(name));
        Some(if is_phrase { owner.phrase_indent() } else { owner.indent })
    }

    /// Whether NEXT can follow, as in READ NEXT or NEXT SENTENCE.
    pub fn admits_next(&self) -> bool {
        self.0.last().is_some_and(|last| matches!(last.verb.as_str(), "READ" | "IF" | "SEARCH"))
    }

    pub fn may_hold_formula(&self) -> bool {
        self.0.last().is_some_and(|last| match last.verb.as_str() {
            "COMPUTE" => last.body.is_none(),
            "PERFORM" => last.has_condition,
            verb => matches!(verb, "IF" | "EVALUATE" | "SEARCH") && !last.has_else,
        })
    }

    /// Takes in one of the words of a line.
    pub fn read(&mut self, line: &[Word], index: usize, line_indent: usize) {
        let word = &line[index];
        let follows = |text| index > 0 && line[index - 1].is(text);
        let is_next_sentence = word.is("SENTENCE") && follows("NEXT");
        if (word.is_verb() && !follows("EXIT")) || is_next_sentence {
            // The IF of an ELSE IF carries on a chain, and so stands where the ELSE does.
            let leads =
                index == usize::from(is_next_sentence) || (word.is("IF") && follows("ELSE"));
            let indent = self.next_indent().filter(|_| !leads).unwrap_or(line_indent);
            let is_full = self.0.len() == MOST_OPEN;
            self.0.pop_if(|last| last.body.is_none() || is_full);
            self.0.push(OpenStatement::new(word, indent));
        } else if let Some(owner) = self.owner_of(word) {
            let starts_line = line[..index].iter().all(|word| word.is_any(&LEAD_INS));
            self.0.truncate(owner + 1);
            self.0[owner].read_phrase(word, starts_line.then_some(line_indent));
        } else if let Some(last) = self.0.last_mut() {
            last.read_operand(word);
        }
    }

    /// The index of the statement that a word is the terminator of, or names a phrase of.
    fn owner_of(&self, word: &Word) -> Option<usize> {
        let phrase = PHRASES.iter().find(|(name, _)| word.is(name));
        self.0.iter().rposition(|statement| match (statement.verb.as_str(), phrase) {
            (verb, Some((_, verbs))) => verbs.contains(&verb),
            ("IF", _) if word.is_any(&["ELSE", "OTHERWISE", "THEN"]) => !statement.has_else,
            ("PERFORM", _) if statement.body.is_none() => false,
            (verb, None) => word.terminated_verb() == Some(verb),
        })
    }
}

impl OpenStatement {
    /// A PERFORM is taken to be inline until it names a procedure.
    fn new(verb: &Word, indent: usize) -> Self {
        Self {
            verb: verb.text.clone(),
            indent,
            body: verb.is_any(&["IF", "EVALUATE", "PERFORM"]).then_some(indent + STEP),
            phrase: None,
            start: PerformStart::Nothing,
            has_condition: false,
            has_else: false,
        }
    }

    fn has_phrases(&self) -> bool {
        PHRASES.iter().any(|(_, verbs)| verbs.contains(&self.verb.as_str()))
            && self.verb != "EVALUATE"
    }

    fn phrase_indent(&self) -> usize {
        self.phrase.unwrap_or(self.indent + STEP)
    }

    /// `line_indent` is given if the phrase starts its line.
    fn read_phrase(&mut self, word: &Word, line_indent: Option<usize>) {
        if word.terminated_verb().is_some() {
            self.verb.clear();
            self.body = None;
        } else if self.verb == "IF" {
            self.has_else = !word.is("THEN");
        } else {
            self.phrase = line_indent.or(self.phrase);
            self.body = Some(line_indent.unwrap_or(self.indent) + STEP);
        }
    }

    fn read_operand(&mut self, word: &Word) {
        if self.verb != "PERFORM" {
            return;
        }
        self.has_condition |= word.is("UNTIL");
        // What follows the verb is a count, and no procedure, if TIMES comes straight after it.
        let is_inline = match self.start {
            PerformStart::Nothing => word.is_any(&["UNTIL", "VARYING", "WITH", "TEST", "FOREVER"]),
            PerformStart::Operand => word.is("TIMES"),
            PerformStart::Subscript | PerformStart::Qualifier => false,
            PerformStart::Settled => return,
        };
        self.body = is_inline.then_some(self.indent + STEP);
        self.start = match (self.start, word.text.as_str()) {
            _ if is_inline => PerformStart::Settled,
            (PerformStart::Operand, "(") => PerformStart::Subscript,
            (PerformStart::Operand, "OF" | "IN") => PerformStart::Qualifier,
            (PerformStart::Operand, _) => PerformStart::Settled,
            (PerformStart::Subscript, text) if text != ")" => PerformStart::Subscript,
            _ => PerformStart::Operand,
        };
    }
}
