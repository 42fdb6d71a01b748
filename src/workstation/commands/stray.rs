//! Finds a command that was typed into the text, by one who took the cursor to be on the command
//! line. Only what could not be COBOL where it stands is taken for one.

use super::table;
use crate::cobol::source::{self, LexemeShape, Lexemes, LineKind};
use crate::workstation::Workstation;
use crate::workstation::editor::{Editor, Syntax, TypedText};
use crate::workstation::workspace::Workspace;

/// A shorter word is more likely a slip than a command cut short. This admits `dir`.
const SHORTEST_NAME: usize = 3;

/// Any word may be data, so in plain text only the commands that are wanted there most are offered.
const IN_PLAIN_TEXT: [&str; 6] = ["save", "run", "submit", "hint", "help", "bye"];

impl Workstation {
    /// The command that has just been typed into the text, if that is what it seems to be.
    pub fn stray_command(&self) -> Option<String> {
        find(&self.workspace).map(|typed| typed.trim_end().to_owned())
    }

    /// Takes that command out of the text, as if it had never been typed, and gives it.
    pub fn take_back_stray_command(&mut self) -> Option<String> {
        let typed = find(&self.workspace)?;
        self.edit(|editor, syntax| editor.take_back_typed(typed.chars().count(), syntax))?;
        Some(typed.trim_end().to_owned())
    }
}

/// The command with any blanks after it.
fn find(workspace: &Workspace) -> Option<String> {
    let is_declared = |word: &str| {
        let checked = workspace.check_document(workspace.documents.program());
        checked.model.declarations.iter().any(|it| it.spelling.eq_ignore_ascii_case(word))
    };
    let document = workspace.documents.current();
    find_in(&document.editor, document.syntax(), is_declared)
}

fn find_in(editor: &Editor, syntax: Syntax, is_declared: impl Fn(&str) -> bool) -> Option<String> {
    let TypedText { head, typed, following } = editor.typed_text()?;
    if syntax == Syntax::Plain {
        let word = head.trim_end().to_lowercase();
        return (head == typed && IN_PLAIN_TEXT.contains(&word.as_str())).then_some(head);
    }
    if !is_command(&head) {
        let line = editor.line(editor.cursor().row);
        return after_sentence(&head, &line, syntax)
            .filter(|rest| typed.ends_with(rest) && !starts_sentence(rest))
            .map(str::to_owned);
    }
    let (word, operand) = head.trim_end().split_once(' ').unwrap_or((head.trim_end(), &following));
    let word = word.trim_end_matches('!');
    let context = editor.context_of(editor.cursor().row, syntax)?;
    (head == typed && !context.admits(word, operand, || is_declared(word))).then_some(head)
}

/// Whether a text is the name of a command, with no more than one plain operand.
fn is_command(text: &str) -> bool {
    let words: Vec<&str> = text.split_whitespace().collect();
    let named = |word: &str| {
        let name = word.trim_end_matches('!').to_lowercase();
        table::find(&name).filter(|_| name.len() >= SHORTEST_NAME)
    };
    match words[..] {
        [word] => named(word).is_some(),
        [word, operand] => {
            let is_plain = !operand.ends_with('.') && !operand.contains(['(', '"', '\'']);
            is_plain && named(word).is_some_and(|command| !command.operands.is_empty())
        }
        _ => false,
    }
}

/// Whether a text starts with a word that can start a sentence.
fn starts_sentence(text: &str) -> bool {
    let word = text.split_whitespace().next().unwrap_or_default().to_ascii_uppercase();
    source::verbs().chain(["COPY", "REPLACE"]).any(|verb| verb == word)
}

/// The command that follows a period in `head`, as in `stop run.submit`. After
/// the period of a header such as `PROGRAM-ID.`, a word is that header's.
fn after_sentence<'a>(head: &'a str, line: &str, syntax: Syntax) -> Option<&'a str> {
    let Syntax::Cobol(format, long_lines) = syntax else { return None };
    let is_code = source::lines(line, format, long_lines).first()?.kind == LineKind::Code;
    let first_word = head.trim_start_matches(|c: char| c.is_ascii_digit() || c == ' ');
    let is_free_text = source::starts_comment_entry(first_word)
        || first_word.split('.').next().is_some_and(|it| it.to_ascii_uppercase().ends_with("-ID"));
    let periods = Lexemes::new(head).filter(|lexeme| lexeme.shape == LexemeShape::Period);
    let mut rests = periods.map(|period| head[period.range.end..].trim_start());
    rests
        .find(|rest| is_command(rest))
        .filter(|_| is_code && !is_free_text && !head.starts_with('*'))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::workstation::editor::tests::{FIXED, PLAIN, WATERLOO, editor, press};
    use crate::workstation::editor::{Clip, ClipExtent, UndoDirection};

    const START: &str = " program-id. p.\n data division.\n 01 name pic x.\n procedure division.\n";

    /// What is offered after some keys, at the `|` of a procedure division.
    fn offer(statements: &str, keys: &str) -> Option<String> {
        offer_in(&format!("{START}{statements}"), WATERLOO, keys)
    }

    fn offer_in(text: &str, syntax: Syntax, keys: &str) -> Option<String> {
        let mut editor = editor(text);
        press(&mut editor, syntax, keys);
        find_in(&editor, syntax, |word| word == "name")
    }

    #[test]
    fn a_command_on_a_line_of_its_own_is_offered() {
        let commands =
            ["submit", "hint", "run", "save", "next", "bye!", "dir", "lesson 3", "save pay.cob"];
        for command in commands {
            for above in ["     stop run.", "     display 'a'", "     stop run", "* Write here."] {
                let offered = offer(&format!("{above}|"), &format!("\n{command}"));
                assert_eq!(offered.as_deref(), Some(command), "after {above}");
            }
        }
        assert_eq!(offer("|", "  subnBmit").as_deref(), Some("submit"));
        assert_eq!(offer("|", "name").as_deref(), Some("name"));
    }

    #[test]
    fn so_is_one_in_front_of_a_line_or_after_a_period() {
        assert_eq!(offer_in("|* A note.", WATERLOO, "save").as_deref(), Some("save"));
        assert_eq!(offer_in("|000100 a.", FIXED, "save").as_deref(), Some("save"));
        assert_eq!(offer("     |stop run.", "run").as_deref(), Some("run"));
        assert_eq!(offer("     stop run.|", "submit").as_deref(), Some("submit"));
        assert_eq!(offer("|", "display 'a'. hint").as_deref(), Some("hint"));
    }

    #[test]
    fn what_may_be_cobol_is_not() {
        let typed = [
            "stop\nrun",
            "stop run",
            "exit",
            "continue",
            "close file-a",
            "if a\nnext",
            "read f\nnext",
            "next sentence",
            "display 'a'\nname",
            "move 1 to\nhint",
            "perform\nhelp",
            "help.",
            "help section",
            "* save",
            "* done. save",
            "display 'a. save",
            "stop run. *> a. save",
            "display a. stop",
            "n",
        ];
        for keys in typed {
            assert_eq!(offer("|", keys), None, "{keys}");
        }
        assert_eq!(offer("     if a display a else display b\n|\n     sentence", "next"), None);
        for keys in ["program-id. hint", "program-id.\nhint", "data division.\n01 a\npic x", "data"]
        {
            assert_eq!(offer_in("* A note.\n|", WATERLOO, keys), None, "{keys}");
        }
    }

    #[test]
    fn only_what_has_just_been_typed_is_offered() {
        assert_eq!(offer("     submit|", ""), None);
        assert_eq!(offer("     sub|", "mit"), None);
        assert_eq!(offer("|", "submitL"), None);
        let mut editor = editor(&format!("{START}|"));
        let clip = Clip { text: "submit".into(), extent: ClipExtent::FromColumn(0) };
        editor.paste(&clip, WATERLOO).unwrap();
        assert_eq!(find_in(&editor, WATERLOO, |_| false), None);
    }

    #[test]
    fn in_plain_text_few_words_are() {
        assert_eq!(offer_in("|", PLAIN, "ann\nsave").as_deref(), Some("save"));
        assert_eq!(offer_in("|", PLAIN, "ann\nlist"), None);
    }

    #[test]
    fn taking_one_back_leaves_no_trace() {
        for place in ["|", "|     stop run.", "     stop run.|", "^* Write here.|"] {
            let mut editor = editor(&format!("{START}{place}"));
            let text = editor.text();
            let cursor = editor.cursor();
            press(&mut editor, WATERLOO, "lessonxB 3");
            let typed = find_in(&editor, WATERLOO, |_| false).unwrap();
            editor.take_back_typed(typed.len(), WATERLOO).unwrap();
            assert_eq!((editor.text(), editor.cursor()), (text, cursor));
            assert!(!editor.is_modified() && !editor.undo_or_redo(UndoDirection::Redo));
        }
    }

    #[test]
    fn taking_one_back_keeps_what_was_typed_before_it() {
        let mut editor = editor(&format!("{START}|"));
        press(&mut editor, WATERLOO, "stop run.submit");
        editor.take_back_typed("submit".len(), WATERLOO).unwrap();
        assert_eq!(editor.text(), format!("{START}     stop run.\n"));
    }
}
