//! One run, and what the user is told and shown each time it stops.

use std::time::Duration;

use crate::cobol::debug::{DataRow, DebugStop, Debugger, PauseReason, ResumeMode};
use crate::cobol::run::Stop;
use crate::cobol::span::Span;
use crate::workstation::documents::{DocumentVersion, Documents};
use crate::workstation::outbox::{Outbox, UiEvent, View};
use crate::workstation::report::{self, Styling};
use crate::workstation::view::{Message, OutputKind};
use crate::workstation::workspace::Workspace;

pub struct Execution {
    pub debugger: Debugger,
    pub phase: RunPhase,
    pub program: DocumentVersion,
    /// The data as it was at the last pause.
    pub data: Vec<DataRow>,
    /// The time spent running, without pauses and waits for input.
    pub worked: Duration,
    /// It stands on a statement that has failed.
    pub has_failed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RunPhase {
    Running(ResumeMode),
    AwaitingInput(ResumeMode),
    Paused,
    Ended,
}

impl Execution {
    /// Paused before its first statement.
    pub fn new(debugger: Debugger, program: DocumentVersion) -> Self {
        Self {
            debugger,
            phase: RunPhase::Paused,
            program,
            data: Vec::new(),
            worked: Duration::ZERO,
            has_failed: false,
        }
    }

    /// `mode` is how the run was going, and goes on if it has not paused or ended.
    pub fn handle_stop(
        &mut self,
        stop: DebugStop,
        mode: ResumeMode,
        workspace: &mut Workspace,
        outbox: &mut Outbox,
    ) {
        self.has_failed = matches!(stop, DebugStop::Run(Stop::Failed(_)));
        match stop {
            DebugStop::Run(Stop::SliceUsed) => self.phase = RunPhase::Running(mode),
            DebugStop::Run(Stop::NeedsInput) => {
                self.phase = RunPhase::AwaitingInput(mode);
                outbox.show(View::Run);
            }
            DebugStop::Run(Stop::Ended(code)) => {
                self.phase = RunPhase::Ended;
                outbox.output_lines(OutputKind::System, "...Execution ends.");
                if code != 0 {
                    outbox.warning(format!("The program's RETURN-CODE is {code}."));
                }
            }
            DebugStop::Paused(PauseReason::Stepped) => self.pause("Paused", workspace, outbox),
            DebugStop::Paused(PauseReason::Breakpoint) => {
                self.pause("Breakpoint", workspace, outbox)
            }
            DebugStop::Paused(PauseReason::EnterDebugging) => {
                self.pause("Debugging", workspace, outbox);
                list_debugger_commands(outbox);
            }
            DebugStop::Paused(PauseReason::Watch(change)) => {
                let place = report::place(change.statement, self.debugger.sources());
                let reason = format!(
                    "`{}` went from {} to {} on {place}. Paused",
                    change.item, change.before, change.after
                );
                self.pause(&reason, workspace, outbox);
            }
            DebugStop::Run(Stop::Failed(failure)) => {
                let sources = self.debugger.sources();
                let brief = Message::error(report::brief(&failure, sources));
                outbox.output_lines(
                    OutputKind::Error,
                    &report::render(&failure, sources, Styling::Plain),
                );
                self.pause_at_statement(workspace);
                list_debugger_commands(outbox);
                outbox.emit(UiEvent::RunFailed(brief));
            }
        }
    }

    pub fn pause(&mut self, reason: &str, workspace: &mut Workspace, outbox: &mut Outbox) {
        self.pause_at_statement(workspace);
        let mut text = match self.debugger.position() {
            Some(span) => {
                format!("{reason} at {}", report::quotation(span, self.debugger.sources()))
            }
            None => format!("{reason} at the end of the program."),
        };
        if self.debugger.statements_behind() > 0 {
            text = format!("[{} back] {text}", self.debugger.statements_behind());
        }
        if self.has_old_text(&workspace.documents) {
            text += " (The run has the text as it was; `run` starts afresh.)";
        }
        outbox.info(text);
    }

    /// Takes the data as it now is, and puts the cursor on the current statement.
    pub fn pause_at_statement(&mut self, workspace: &mut Workspace) {
        self.phase = RunPhase::Paused;
        self.data = self.debugger.data();
        if let Some(span) = self.debugger.position() {
            self.reveal(span, workspace);
        }
    }

    pub fn reveal(&self, span: Span, workspace: &mut Workspace) {
        if workspace.documents.select_id(self.program.id) {
            workspace.reveal(self.debugger.sources(), span);
        }
    }

    /// Whether the program has been edited since the run started. Its copybooks are not looked at.
    pub fn has_old_text(&self, documents: &Documents) -> bool {
        documents.get(self.program.id).is_some_and(|program| program.version() != self.program)
    }
}

pub fn list_debugger_commands(outbox: &mut Outbox) {
    let advice = "Paused: `show ITEM`, `why ITEM`, `back`, `s` step, `c` continue, `q` quit.";
    outbox.output_lines(OutputKind::System, advice);
}
