//! Completion: the names and words that may follow the text before the cursor.
//!
//! That text is half typed and seldom parses, so the parser is not used. The choice goes by the
//! division that the cursor is in, the last verb of its sentence and the word just before it.
//! Comments and literals are not told from code.

use super::summary;
use crate::cobol::analysis::{DeclarationId, Model, Symbol};
use crate::cobol::check::Checked;
use crate::cobol::data::Function;
use crate::cobol::source::{self, WordRole};

/// How many words before the cursor are searched for the verb of its statement.
const LOOK_BACK: usize = 60;

#[derive(Debug, PartialEq, Eq)]
pub struct CompletionList {
    /// How many bytes before the cursor a choice replaces.
    pub typed: usize,
    /// The likeliest first.
    pub choices: Vec<CompletionItem>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct CompletionItem {
    pub text: String,
    /// A few words to show beside it, such as the picture.
    pub detail: String,
}

/// Which of the program's names fit.
#[derive(Clone, Copy, PartialEq, Eq)]
enum WantedNames {
    Nothing,
    Procedure,
    File,
    Record,
    Data,
}

/// What may stand at some place in a program.
struct Expected {
    names: WantedNames,
    /// The words of the language, in upper case.
    words: Vec<String>,
}

const ENTRY_WORDS: &str = "PIC PICTURE VALUE VALUES OCCURS TIMES REDEFINES FILLER USAGE COMP COMP-3 BINARY PACKED-DECIMAL \
    INDEXED BY DEPENDING ON ASCENDING DESCENDING KEY THRU SPACES ZERO WORKING-STORAGE LINKAGE FILE SECTION PROCEDURE DIVISION";

const CONDITION_WORDS: &str =
    "AND OR NOT IS EQUAL GREATER LESS THAN NUMERIC ALPHABETIC POSITIVE NEGATIVE ZERO SPACES";

/// Verbs, each with the words that its phrases use.
const PHRASE_WORDS: [(&str, &str); 16] = [
    ("MOVE", "TO CORRESPONDING SPACES ZERO HIGH-VALUES LOW-VALUES ALL FUNCTION"),
    (
        "ADD SUBTRACT MULTIPLY DIVIDE COMPUTE",
        "TO FROM BY INTO GIVING ROUNDED REMAINDER ON SIZE ERROR NOT FUNCTION",
    ),
    ("PERFORM", "UNTIL VARYING FROM BY AFTER TIMES THRU WITH TEST"),
    ("IF", "THEN FUNCTION"),
    ("EVALUATE", "TRUE WHEN ALSO OTHER THRU ANY"),
    ("SEARCH", "ALL VARYING AT END WHEN"),
    ("OPEN", "INPUT OUTPUT I-O EXTEND"),
    ("READ RETURN START DELETE", "INTO NEXT RECORD AT END NOT INVALID KEY"),
    ("WRITE REWRITE RELEASE", "FROM AFTER BEFORE ADVANCING LINES PAGE INVALID KEY"),
    ("DISPLAY ACCEPT", "WITH NO ADVANCING UPON FROM DATE TIME DAY FUNCTION"),
    ("STRING UNSTRING", "DELIMITED BY SIZE INTO WITH POINTER COUNT TALLYING ON OVERFLOW"),
    (
        "INSPECT",
        "TALLYING REPLACING CONVERTING FOR ALL LEADING FIRST CHARACTERS BY BEFORE AFTER INITIAL",
    ),
    ("SET", "TO TRUE UP DOWN BY"),
    ("CALL", "USING BY REFERENCE CONTENT ON EXCEPTION"),
    ("SORT MERGE", "ON ASCENDING DESCENDING KEY USING GIVING INPUT OUTPUT PROCEDURE"),
    ("STOP EXIT GO", "RUN PROGRAM PARAGRAPH TO DEPENDING"),
];

/// What may follow `before`, the editor's text up to the cursor. Only names come from `checked`,
/// so it may be a few keys out of date.
pub fn completions(checked: &Checked, before: &str) -> CompletionList {
    let earlier = before.trim_end_matches(|c: char| c.is_alphanumeric() || c == '-' || c == '_');
    let typed = &before[earlier.len()..];
    let Expected { names: wanted, words } = expected_after(&earlier.to_ascii_uppercase());
    let model = &checked.model;
    let names = (0..model.declarations.len())
        .map(DeclarationId::new)
        .filter(|&id| is_wanted(model, id, wanted));
    let names = names.map(|id| (model[id].spelling.to_string(), Some(id)));
    let cased = if typed.is_empty() {
        earlier.lines().rev().find(|line| line.contains(char::is_alphabetic)).unwrap_or_default()
    } else {
        typed
    };
    let is_lower = cased.chars().find(|c| c.is_alphabetic()).is_some_and(char::is_lowercase);
    let words = words
        .into_iter()
        .map(|word| (if is_lower { word.to_ascii_lowercase() } else { word }, None));
    let mut seen = rustc_hash::FxHashSet::default();
    let is_begun =
        |text: &str| text.get(..typed.len()).is_some_and(|start| start.eq_ignore_ascii_case(typed));
    let choices = names
        .chain(words)
        .filter(|(text, _)| is_begun(text) && seen.insert(text.to_ascii_uppercase()));
    let choices = choices.map(|(text, id)| CompletionItem {
        text,
        detail: id.map(|id| summary(model, id)).unwrap_or_default(),
    });
    CompletionList { typed: typed.len(), choices: choices.collect() }
}

/// `earlier` is the text before the word being typed, in upper case.
fn expected_after(earlier: &str) -> Expected {
    let data = earlier.rfind("DATA DIVISION");
    let procedure = earlier.rfind("PROCEDURE DIVISION");
    // The words of the sentence so far, the latest first.
    let sentence: Vec<_> = earlier
        .split_whitespace()
        .rev()
        .take(LOOK_BACK)
        .take_while(|word| !word.ends_with('.'))
        .collect();
    if procedure > data {
        return expected_in_statement(earlier, &sentence);
    }
    let names = match sentence.first().copied().unwrap_or_default() {
        "FD" | "SD" => WantedNames::File,
        "REDEFINES" | "RENAMES" | "ON" | "IS" | "KEY" | "STATUS" | "SOURCE" | "SUM" | "USING"
        | "FROM" | "TO" => WantedNames::Data,
        _ => WantedNames::Nothing,
    };
    let words = if data.is_some() {
        list(ENTRY_WORDS)
    } else {
        source::keywords().map(String::from).collect()
    };
    Expected { names, words }
}

fn expected_in_statement(earlier: &str, sentence: &[&str]) -> Expected {
    let last = sentence.first().copied().unwrap_or_default();
    let verbs = sentence.iter().copied().filter(|word| source::role(word) == WordRole::Verb);
    let verb = verbs.clone().next().unwrap_or_default();
    let mut words = PHRASE_WORDS
        .iter()
        .find(|(verbs, _)| verbs.split(' ').any(|each| each == verb))
        .map_or_else(Vec::new, |(_, words)| list(words));
    match (verb, last) {
        (_, "FUNCTION") => {
            let words = Function::all().map(|function| function.name().into()).collect();
            return Expected { names: WantedNames::Nothing, words };
        }
        (_, "PERFORM" | "THRU" | "THROUGH" | "PROCEDURE") | ("GO", "GO" | "TO")
            if verb != "EVALUATE" =>
        {
            return Expected { names: WantedNames::Procedure, words };
        }
        ("OPEN" | "CLOSE", _) if !earlier.trim_end_matches(' ').ends_with('\n') => {
            return Expected { names: WantedNames::File, words };
        }
        (_, "READ" | "RETURN" | "START" | "DELETE" | "SORT" | "MERGE") => {
            return Expected { names: WantedNames::File, words: Vec::new() };
        }
        (_, "WRITE" | "REWRITE" | "RELEASE") => {
            return Expected { names: WantedNames::Record, words: Vec::new() };
        }
        ("IF" | "EVALUATE" | "SEARCH" | "PERFORM", _) => words.extend(list(CONDITION_WORDS)),
        _ => {}
    }
    let may_start_statement = source::role(last) == WordRole::Name
        || last.starts_with("END-")
        || ["ELSE", "THEN", "END", "ERROR", "OTHER"].contains(&last);
    if may_start_statement {
        words.extend(source::verbs().map(String::from));
        let terminators = verbs.clone().map(|verb| format!("END-{verb}"));
        words.extend(terminators.filter(|end| source::role(end) == WordRole::Reserved));
        words.extend(verbs.filter_map(|verb| match verb {
            "IF" => Some("ELSE".to_owned()),
            "EVALUATE" => Some("WHEN".to_owned()),
            _ => None,
        }));
    }
    Expected {
        names: if verb.is_empty() { WantedNames::Nothing } else { WantedNames::Data },
        words,
    }
}

fn list(words: &str) -> Vec<String> {
    words.split_whitespace().map(String::from).collect()
}

fn is_wanted(model: &Model, id: DeclarationId, wanted: WantedNames) -> bool {
    match model[id].symbol {
        Symbol::Procedure(_) => wanted == WantedNames::Procedure,
        Symbol::File(_) => wanted == WantedNames::File,
        Symbol::Item(item) if wanted == WantedNames::Record => {
            model[item].parent.is_none() && model.file_of(item).is_some()
        }
        _ => wanted == WantedNames::Data,
    }
}
