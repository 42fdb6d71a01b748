//! The words of one line, and what each tells by itself.

use crate::cobol::source::{self, Lexeme, LexemeShape, Lexemes, WordRole};

/// The words, besides most verbs, that cannot be the last of a statement or an entry.
const CONNECTIVES: &str = "
    ADVANCING AFTER ALL ALSO AND ARE ASSIGN AT BEFORE BY CONVERTING DELIMITED DEPENDING EQUAL EXTEND
    FOR FROM FUNCTION GIVING GREATER I-O IN INPUT INTO IS LESS NOT OCCURS OF ON OR OUTPUT PIC PICTURE
    REDEFINES REMAINDER RENAMES REPLACING RETURNING TALLYING THAN THROUGH THRU TO UNTIL UPON USING
    VALUE VALUES VARYING WHEN WITH + - * / ** = < > <= >= <> (";

/// The words, besides verbs and their terminators, that can follow an operand of a formula.
const AFTER_OPERAND: &str = "
    AFTER ALSO AND ELSE EQUAL EQUALS GREATER IN IS LESS NEGATIVE NEXT NOT OF ON OR POSITIVE SIZE THEN
    THROUGH THRU WHEN ZERO";

/// Any lexeme but a comment.
#[derive(Clone)]
pub struct Word {
    /// In upper case.
    pub text: String,
    pub shape: LexemeShape,
    /// `None` unless its shape is that of a word.
    role: Option<WordRole>,
}

pub fn words_of(code: &str) -> Vec<Word> {
    // A point with no blank after it is part of a picture.
    let is_in_picture = |end: usize| code[end..].starts_with(|c: char| !c.is_whitespace());
    Lexemes::new(code)
        .filter(|lexeme| match lexeme.shape {
            LexemeShape::Comment => false,
            LexemeShape::Period => !is_in_picture(lexeme.range.end),
            _ => true,
        })
        .map(|Lexeme { shape, range, .. }| {
            let text = code[range].to_ascii_uppercase();
            let role = (shape == LexemeShape::Word).then(|| source::role(&text));
            Word { text, shape, role }
        })
        .collect()
}

impl Word {
    pub fn is(&self, text: &str) -> bool {
        self.text == text
    }

    pub fn is_any(&self, texts: &[&str]) -> bool {
        texts.contains(&self.text.as_str())
    }

    pub fn is_name(&self) -> bool {
        self.role == Some(WordRole::Name)
    }

    pub fn is_verb(&self) -> bool {
        matches!(self.role, Some(WordRole::Verb | WordRole::RareVerb))
    }

    pub fn level(&self) -> Option<u8> {
        self.text.parse().ok().filter(|_| self.is_digits() && self.text.len() <= 2)
    }

    pub fn can_name_procedure(&self) -> bool {
        matches!(self.role, Some(WordRole::Name | WordRole::Keyword)) || self.is_digits()
    }

    pub fn can_be_operand(&self) -> bool {
        matches!(self.role, Some(WordRole::Name | WordRole::Keyword))
            || self.shape == LexemeShape::Number
    }

    /// Whether it can come after an operand of a formula or a condition.
    pub fn can_follow_operand(&self) -> bool {
        !matches!(self.role, Some(WordRole::Name | WordRole::Keyword | WordRole::Reserved))
            || self.terminated_verb().is_some()
            || AFTER_OPERAND.split_ascii_whitespace().any(|word| self.is(word))
    }

    /// Whether no operand can follow it.
    pub fn ends_statement(&self) -> bool {
        self.is_any(&["RUN", "GOBACK", "CONTINUE"]) || self.terminated_verb().is_some()
    }

    /// The verb whose scope it ends, as END-IF does that of IF.
    pub fn terminated_verb(&self) -> Option<&str> {
        self.text.strip_prefix("END-").filter(|verb| source::role(verb) == WordRole::Verb)
    }

    pub fn wants_operand(&self) -> bool {
        match self.role {
            Some(WordRole::Verb) => !self.is_any(&["EXIT", "GOBACK", "CONTINUE"]),
            Some(WordRole::Name) => false,
            _ => CONNECTIVES.split_ascii_whitespace().any(|connective| self.is(connective)),
        }
    }

    fn is_digits(&self) -> bool {
        self.text.bytes().all(|byte| byte.is_ascii_digit())
    }
}
