//! A source file, through all that reads one: `check`, `fmt`, the editor's questions and a run.

use crate::cobol::assist::{self, Cursor};
use crate::cobol::check::Checked;
use crate::cobol::debug::{DebugStop, Debugger, ResumeMode};
use crate::cobol::format::{break_line, format};
use crate::cobol::run::{Run, Stop};
use crate::cobol::source::Format;
use crate::cobol::span::{FileId, SourceFile};
use crate::cobol::testing::{Recorder, Void, checked, environment};
use crate::text;
use crate::workstation::report::{Styling, render};

/// Besides not panicking, the file must save as the bytes that it was read from, and formatting it
/// a second time must change nothing.
pub fn source(input: &[u8]) {
    let Ok(decoded) = text::decode(input) else { return };
    assert_eq!(decoded.form.encode(&decoded.text).unwrap(), input);
    let text = &decoded.text;
    // The length picks among the options, so that any program is a valid input as it stands.
    let choice = text.len();

    let checked = checked(text);
    checked.portability();
    for diagnostic in &checked.diagnostics {
        render(diagnostic, &checked.sources, Styling::Plain);
    }
    assist_at(&checked, text, text.floor_char_boundary(text.len() * (choice % 7 + 1) / 7));
    format_twice(text, Format::ALL.get(choice % 4).copied());
    match Run::new(checked, environment()) {
        Ok(run) if choice.is_multiple_of(3) => debug(run),
        Ok(mut run) => drop(run.resume(&mut Recorder::default())),
        Err(_refused) => {}
    }
}

fn assist_at(checked: &Checked, text: &str, offset: usize) {
    let cursor = Cursor { file: FileId::MAIN, offset };
    assist::describe(checked, cursor);
    assist::definition(checked, cursor);
    assist::outline(checked, FileId::MAIN);
    assist::completions(checked, &text[..offset]);
    assist::rename(checked, cursor, "renamed").ok();
    let line = text[offset..].lines().next().unwrap_or_default();
    break_line(&format!("{}{line} {line}", " ".repeat(offset % 70)));
}

fn format_twice(text: &str, to: Option<Format>) {
    let formatted = |text: &str| format(&SourceFile::new("a.cob", text), None, to, &Void);
    if let Ok(once) = formatted(text) {
        assert_eq!(formatted(&once).unwrap(), once);
    }
}

fn debug(run: Run) {
    let console = &mut Recorder::default();
    let mut debugger = Debugger::new(run);
    if let DebugStop::Run(Stop::SliceUsed) = debugger.resume(console, ResumeMode::Continue) {
        debugger.interrupt();
    }
    debugger.backtrace();
    debugger.data();
    for _ in 0..3 {
        debugger.back().ok();
    }
    debugger.resume(console, ResumeMode::Step);
}
