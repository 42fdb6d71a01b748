//! Completion: the names and words that may follow the text before the cursor.

use super::summary;
use crate::cobol::analysis::{DeclarationId, Model, Symbol};
use crate::cobol::check::Checked;
use crate::cobol::data::Function;
use crate::cobol::source::{self, WordRole};

/// How far back from the cursor its statement is looked for.
const LOOK_BACK: usize = 60;

#[derive(Debug, PartialEq, Eq)]
pub struct Completions {
    /// How many bytes before the cursor a choice replaces.
    pub typed: usize,
    /// The likeliest first.
    pub choices: Vec<Completion>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Completion {
    pub text: String,
    /// A few words to show beside it, such as the picture.
    pub detail: String,
}

/// Which of the program's names fit.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Wanted {
    Nothing,
    Procedure,
    File,
    Record,
    Data,
}

const ENTRY_WORDS: &str = "PIC PICTURE VALUE VALUES OCCURS TIMES REDEFINES FILLER USAGE COMP COMP-3 BINARY PACKED-DECIMAL \
    INDEXED BY DEPENDING ON ASCENDING DESCENDING KEY THRU SPACES ZERO WORKING-STORAGE LINKAGE FILE SECTION PROCEDURE DIVISION";

const CONDITION_WORDS: &str =
    "AND OR NOT IS EQUAL GREATER LESS THAN NUMERIC ALPHABETIC POSITIVE NEGATIVE ZERO SPACES";

/// The words that go with some verbs.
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
pub fn completions(checked: &Checked, before: &str) -> Completions {
    let earlier = before.trim_end_matches(|c: char| c.is_alphanumeric() || c == '-' || c == '_');
    let typed = &before[earlier.len()..];
    let (wanted, words) = what_fits(&earlier.to_ascii_uppercase());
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
    let choices = choices.map(|(text, id)| Completion {
        text,
        detail: id.map(|id| summary(model, id)).unwrap_or_default(),
    });
    Completions { typed: typed.len(), choices: choices.collect() }
}

/// `earlier` is in upper case.
fn what_fits(earlier: &str) -> (Wanted, Vec<String>) {
    let list = |words: &str| words.split_whitespace().map(String::from).collect::<Vec<_>>();
    let [data, procedure] =
        ["DATA DIVISION", "PROCEDURE DIVISION"].map(|header| earlier.rfind(header));
    let sentence: Vec<_> = earlier
        .split_whitespace()
        .rev()
        .take(LOOK_BACK)
        .take_while(|word| !word.ends_with('.'))
        .collect();
    let last = sentence.first().copied().unwrap_or_default();
    if procedure <= data {
        let wanted = match last {
            "FD" | "SD" => Wanted::File,
            "REDEFINES" | "RENAMES" | "ON" | "IS" | "KEY" | "STATUS" | "SOURCE" | "SUM"
            | "USING" | "FROM" | "TO" => Wanted::Data,
            _ => Wanted::Nothing,
        };
        return (
            wanted,
            if data.is_some() {
                list(ENTRY_WORDS)
            } else {
                source::keywords().map(String::from).collect()
            },
        );
    }
    let verbs = sentence.iter().copied().filter(|word| source::role(word) == WordRole::Verb);
    let verb = verbs.clone().next().unwrap_or_default();
    let mut words = PHRASE_WORDS
        .iter()
        .find(|(verbs, _)| verbs.split(' ').any(|each| each == verb))
        .map_or_else(Vec::new, |(_, words)| list(words));
    match (verb, last) {
        (_, "FUNCTION") => {
            return (
                Wanted::Nothing,
                Function::all().map(|function| function.name().into()).collect(),
            );
        }
        (_, "PERFORM" | "THRU" | "THROUGH" | "PROCEDURE") | ("GO", "GO" | "TO")
            if verb != "EVALUATE" =>
        {
            return (Wanted::Procedure, words);
        }
        ("OPEN" | "CLOSE", _) if !earlier.trim_end_matches(' ').ends_with('\n') => {
            return (Wanted::File, words);
        }
        (_, "READ" | "RETURN" | "START" | "DELETE" | "SORT" | "MERGE") => {
            return (Wanted::File, Vec::new());
        }
        (_, "WRITE" | "REWRITE" | "RELEASE") => return (Wanted::Record, Vec::new()),
        ("IF" | "EVALUATE" | "SEARCH" | "PERFORM", _) => words.extend(list(CONDITION_WORDS)),
        _ => {}
    }
    let is_operand_due =
        source::role(last) != WordRole::Name && !last.starts_with("END-") && last != "ELSE";
    if !is_operand_due || ["THEN", "END", "ERROR", "OTHER"].contains(&last) {
        words.extend(source::verbs().map(String::from));
        words.extend(
            verbs
                .clone()
                .map(|verb| format!("END-{verb}"))
                .filter(|end| source::role(end) == WordRole::Reserved),
        );
        words.extend(
            verbs
                .filter_map(|verb| {
                    [("IF", "ELSE"), ("EVALUATE", "WHEN")]
                        .iter()
                        .find(|(opener, _)| *opener == verb)
                })
                .map(|(_, word)| word.to_string()),
        );
    }
    (if verb.is_empty() { Wanted::Nothing } else { Wanted::Data }, words)
}

fn is_wanted(model: &Model, id: DeclarationId, wanted: Wanted) -> bool {
    match model[id].symbol {
        Symbol::Procedure(_) => wanted == Wanted::Procedure,
        Symbol::File(_) => wanted == Wanted::File,
        Symbol::Item(item) if wanted == Wanted::Record => {
            model[item].parent.is_none() && model.file_of(item).is_some()
        }
        _ => wanted == Wanted::Data,
    }
}
