//! Runs the program, a slice at a time, and holds the debugger's side of the run.
//!
//! There is at most one run. It has the text as it was when the run started, so editing does not
//! disturb it. A run that has ended is kept, so that its data and history can be looked at, until
//! the next one starts or its program is closed. Watches, like the breakpoints that the documents
//! hold, outlast a run and are handed to each new one.

mod console;
mod execution;

use std::time::{Duration, Instant};

use console::{ConsoleState, RunConsole};
use execution::{Execution, RunPhase, list_debugger_commands};

use super::documents::{Document, DocumentId, Documents, TextKind};
use super::outbox::{Outbox, RunRefusal, UiEvent, View};
use super::preferences::Settings;
use super::report::{self, Styling};
use super::view::{Message, OutputKind, Problem};
use super::workspace::Workspace;
use crate::cobol::debug::{DataRow, Debugger, ResumeMode};
use crate::cobol::diagnostic::Severity;
use crate::cobol::host::Input;
use crate::cobol::screen::Screen;
use crate::cobol::span::Span;
use crate::course::RunLog;
use crate::disk::RunOptions;

/// A run that has worked for this long shows how it is getting on.
const LONG_RUN: Duration = Duration::from_millis(500);

#[derive(Default)]
pub struct Runner {
    execution: Option<Execution>,
    console: ConsoleState,
    /// The program that was last run, or refused.
    last_program: Option<DocumentId>,
    /// The first error of a program that was refused, while its report is on view.
    refused_for: Option<String>,
    watches: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RunState {
    /// There is no run, or it has ended.
    Idle,
    Running,
    AwaitingInput,
    Paused,
}

/// Why the debugger cannot do what was asked.
#[derive(Debug, thiserror::Error)]
pub enum NotPaused {
    #[error("the program is running. Ctrl+C pauses it")]
    Running,
    #[error("no run is paused. `debug` starts one, paused on its first statement")]
    NoRun,
}

/// What front ends read, and the input that they hand over.
impl Runner {
    pub fn state(&self) -> RunState {
        match self.phase() {
            None | Some(RunPhase::Ended) => RunState::Idle,
            Some(RunPhase::Running(_)) => RunState::Running,
            Some(RunPhase::AwaitingInput(_)) => RunState::AwaitingInput,
            Some(RunPhase::Paused) => RunState::Paused,
        }
    }

    /// Whether the program is running or waiting for input.
    pub fn is_active(&self) -> bool {
        matches!(self.state(), RunState::Running | RunState::AwaitingInput)
    }

    /// Whether the run is paused, or is on its way to the next pause.
    pub fn is_debugging(&self) -> bool {
        match self.phase() {
            Some(RunPhase::Running(mode) | RunPhase::AwaitingInput(mode)) => {
                mode != ResumeMode::Continue
            }
            Some(RunPhase::Paused) => true,
            Some(RunPhase::Ended) | None => false,
        }
    }

    /// Whether the run is paused, but not by an error, and still has the text that is in the editor.
    pub fn is_worth_continuing(&self, documents: &Documents) -> bool {
        self.execution.as_ref().is_some_and(|execution| {
            execution.phase == RunPhase::Paused
                && !execution.has_failed
                && !execution.has_old_text(documents)
        })
    }

    /// The index of the program that was last run or refused, if it is still open.
    pub fn last_program(&self, documents: &Documents) -> Option<usize> {
        documents.index_of(self.last_program?)
    }

    /// Whether the output is of use beside the current text: the run goes on, or the text is its
    /// program, a part of that, or data.
    pub fn concerns_current_text(&self, documents: &Documents) -> bool {
        let program = documents.program();
        self.state() != RunState::Idle
            || self.last_program == Some(program.id)
            || (program.kind == TextKind::Plain && self.last_program(documents).is_some())
    }

    /// The line of `document` on which the run is paused.
    pub fn paused_line(&self, document: &Document) -> Option<usize> {
        let run = &self.execution.as_ref().filter(|it| it.phase == RunPhase::Paused)?.debugger;
        let span = run.position()?;
        let is_here = run.sources().file(span.file).name == document.source_name();
        is_here.then(|| run.sources().line_number(span))
    }

    /// Shows that a long run is alive.
    pub fn progress(&self) -> Option<String> {
        let execution = self.execution.as_ref().filter(|it| it.worked >= LONG_RUN)?;
        let seconds = execution.worked.as_secs_f32();
        let counts = execution.debugger.record_counts();
        Some(match (counts.read, counts.written) {
            (0, 0) => format!("{seconds:.1} s"),
            (read, written) => format!("{seconds:.1} s, {read} records read, {written} written"),
        })
    }

    /// The data as it was at the last pause.
    pub fn data(&self) -> &[DataRow] {
        self.execution.as_ref().map_or(&[], |execution| &execution.data)
    }

    /// Lets programs position their output: a run that does gets a screen from `make_screen`.
    pub fn supply_screens(&mut self, make_screen: fn() -> Screen) {
        self.console.make_screen = Some(make_screen);
    }

    /// The screen of the latest run, once it has positioned its output.
    pub fn screen(&self) -> Option<&Screen> {
        self.console.screen.as_ref()
    }

    pub fn screen_mut(&mut self) -> Option<&mut Screen> {
        self.console.screen.as_mut()
    }

    /// A line for the program's ACCEPT. It may be typed ahead.
    pub fn type_line(&mut self, line: impl Into<Vec<u8>>) {
        self.console.typed_ahead.push_back(Input::Line(line.into()));
        self.retry_input();
    }

    /// The program's next ACCEPT meets the end of input.
    pub fn end_input(&mut self) {
        self.console.typed_ahead.push_back(Input::Ended);
        self.retry_input();
    }

    /// Lets a run that waits for input ask again, as it must when its screen has had a key.
    pub fn retry_input(&mut self) {
        if let Some(execution) = &mut self.execution
            && let RunPhase::AwaitingInput(mode) = execution.phase
        {
            execution.phase = RunPhase::Running(mode);
        }
    }

    fn phase(&self) -> Option<RunPhase> {
        self.execution.as_ref().map(|execution| execution.phase)
    }
}

/// Starting, pausing and ending a run.
impl Runner {
    pub(super) fn take_screens_from(&mut self, other: &Self) {
        self.console.make_screen = other.console.make_screen;
    }

    /// Gives up any run, and starts one of the current program, paused before its first statement.
    /// If the program is refused there is no run, and `resume` and `pause_at_start` do nothing.
    pub(super) fn start(
        &mut self,
        arguments: Vec<String>,
        workspace: &mut Workspace,
        settings: &Settings,
        outbox: &mut Outbox,
    ) {
        self.abandon(outbox);
        let is_repeatable = arguments.is_empty();
        let options = workspace.options().for_run(arguments);
        let (log, clock) = RunLog::start(options.clock);
        self.console = ConsoleState {
            make_screen: self.console.make_screen,
            shows_notices: settings.notices && !workspace.options().hides_notices,
            log: is_repeatable.then_some(log),
            ..ConsoleState::default()
        };
        let program = workspace.documents.program().version();
        let is_other_program = self.last_program.replace(program.id) != Some(program.id);
        if self.refused_for.take().is_some() || is_other_program {
            outbox.emit(UiEvent::OutputOutdated);
        }
        outbox.emit(UiEvent::NewRun);
        let Some(debugger) = new_run(workspace, RunOptions { clock, ..options }) else {
            report_refusal(workspace, outbox);
            self.refused_for = errors(workspace.documents.current()).next().cloned();
            return;
        };
        self.execution = Some(Execution::new(debugger, program));
        outbox.output_lines(OutputKind::System, "Execution begins...");
        let is_unseen = |it: &&Document| it.kind == TextKind::Plain && it.has_unsaved_text();
        for title in workspace.documents.iter().filter(is_unseen).map(Document::title) {
            let text = format!("notice: {title} has unsaved changes, which the run does not see.");
            outbox.output_lines(OutputKind::Notice, &text);
        }
        for refusal in self.apply_breakpoints(&mut workspace.documents) {
            outbox.output_lines(OutputKind::Notice, &refusal);
        }
    }

    /// The run goes on from the next `tick`.
    pub(super) fn resume(&mut self, mode: ResumeMode, outbox: &mut Outbox) {
        let Some(execution) = &mut self.execution else { return };
        execution.phase = RunPhase::Running(mode);
        if mode == ResumeMode::Continue {
            outbox.show(View::Run);
        }
    }

    /// Runs one slice. While the run goes on it gives a time that has already come.
    pub(super) fn tick(
        &mut self,
        workspace: &mut Workspace,
        outbox: &mut Outbox,
    ) -> Option<Instant> {
        let execution = self.execution.as_mut()?;
        let RunPhase::Running(mode) = execution.phase else { return None };
        let start = Instant::now();
        let stop =
            execution.debugger.resume(&mut RunConsole { state: &mut self.console, outbox }, mode);
        execution.worked += start.elapsed();
        execution.handle_stop(stop, mode, workspace, outbox);
        (self.state() == RunState::Running).then_some(start)
    }

    /// Pauses a run that has only just been started.
    pub(super) fn pause_at_start(&mut self, workspace: &mut Workspace, outbox: &mut Outbox) {
        let Some(execution) = &mut self.execution else { return };
        execution.debugger.interrupt();
        execution.pause("Paused", workspace, outbox);
        list_debugger_commands(outbox);
    }

    pub(super) fn interrupt(&mut self, workspace: &mut Workspace, outbox: &mut Outbox) {
        let Some(execution) = &mut self.execution else { return };
        for trouble in execution.debugger.interrupt() {
            outbox.output_lines(OutputKind::Error, &trouble);
        }
        execution.pause("Interrupted", workspace, outbox);
        list_debugger_commands(outbox);
    }

    /// Gives up the run, if there is one, and closes its files.
    pub(super) fn abandon(&mut self, outbox: &mut Outbox) {
        let Some(mut execution) = self.execution.take() else { return };
        if execution.phase != RunPhase::Ended {
            for trouble in execution.debugger.close_files() {
                outbox.output_lines(OutputKind::Error, &trouble);
            }
            outbox.output_lines(OutputKind::System, "...Execution ends.");
        }
    }

    /// Gives up a run that has not ended, and withdraws the output. The data of one that has ended
    /// can still be looked at.
    pub(super) fn put_away(&mut self, outbox: &mut Outbox) {
        if self.state() != RunState::Idle {
            self.abandon(outbox);
        }
        self.console.screen = None;
        self.refused_for = None;
        outbox.emit(UiEvent::OutputOutdated);
    }

    pub(super) fn withdraw_mended_refusal(&mut self, documents: &Documents, outbox: &mut Outbox) {
        let is_mended =
            |error: &mut String| !documents.iter().flat_map(errors).any(|it| it == error);
        if self.refused_for.take_if(is_mended).is_some() {
            outbox.emit(UiEvent::OutputOutdated);
        }
    }

    pub(super) fn take_log_of_ended_run(&mut self) -> Option<RunLog> {
        let has_ended = self.phase() == Some(RunPhase::Ended);
        self.console.log.take_if(|_| has_ended)
    }

    /// A run does not outlive its program's text.
    pub(super) fn abandon_if_closed(&mut self, documents: &Documents, outbox: &mut Outbox) {
        if self.execution.as_ref().is_some_and(|it| documents.get(it.program.id).is_none()) {
            self.abandon(outbox);
        }
    }
}

/// What the debugger's commands do.
impl Runner {
    /// A run that is paused or has ended, whose data can be looked at.
    pub(super) fn stopped_run(&mut self) -> Result<&mut Debugger, NotPaused> {
        let execution = self.execution.as_mut().ok_or(NotPaused::NoRun)?;
        match execution.phase {
            RunPhase::Paused | RunPhase::Ended => Ok(&mut execution.debugger),
            RunPhase::Running(_) | RunPhase::AwaitingInput(_) => Err(NotPaused::Running),
        }
    }

    pub(super) fn paused_run(&mut self) -> Result<&mut Debugger, NotPaused> {
        if self.state() == RunState::Idle { Err(NotPaused::NoRun) } else { self.stopped_run() }
    }

    /// Pauses where the run stands, and says so. After going back, an ended run is paused again.
    pub(super) fn pause(&mut self, workspace: &mut Workspace, outbox: &mut Outbox) {
        self.console.log = None;
        if let Some(execution) = &mut self.execution {
            execution.pause("Paused", workspace, outbox);
        }
    }

    /// The same without a word, which brings the cursor back to the current statement.
    pub(super) fn pause_at_statement(&mut self, workspace: &mut Workspace) {
        if let Some(execution) = &mut self.execution {
            execution.pause_at_statement(workspace);
        }
    }

    /// Puts the cursor on a place in the run's sources.
    pub(super) fn reveal(&self, span: Span, workspace: &mut Workspace) {
        if let Some(execution) = &self.execution {
            execution.reveal(span, workspace);
        }
    }

    /// Carries out a statement that the user has typed, in a paused run.
    pub(super) fn execute_statement(
        &mut self,
        statement: &str,
        workspace: &mut Workspace,
        outbox: &mut Outbox,
    ) -> Result<(), Box<dyn std::error::Error>> {
        self.paused_run()?;
        self.console.log = None;
        if let Some(execution) = &mut self.execution {
            let mut console = RunConsole { state: &mut self.console, outbox };
            let stop = execution.debugger.execute(statement, &mut console)?;
            execution.handle_stop(stop, ResumeMode::Step, workspace, outbox);
        }
        Ok(())
    }

    pub(super) fn watches(&self) -> &[String] {
        &self.watches
    }

    /// Gives the reason if the program has no such item.
    pub(super) fn add_watch(
        &mut self,
        item: &str,
        workspace: &mut Workspace,
    ) -> Result<(), String> {
        self.watches.retain(|watched| !watched.eq_ignore_ascii_case(item));
        self.watches.push(item.to_owned());
        let mut refusals = self.try_breakpoints(workspace);
        match self.watches.last() {
            Some(last) if last == item => Ok(()),
            _ => Err(refusals.pop().unwrap_or_default()),
        }
    }

    pub(super) fn clear_watches(&mut self) {
        self.watches.clear();
        if let Some(execution) = &mut self.execution {
            execution.debugger.clear_watches();
        }
    }

    /// Hands the breakpoints and watches to the run. Those it refuses are dropped, with the reason.
    pub(super) fn apply_breakpoints(&mut self, documents: &mut Documents) -> Vec<String> {
        match &mut self.execution {
            Some(execution) => {
                set_breakpoints(&mut execution.debugger, documents, &mut self.watches)
            }
            None => Vec::new(),
        }
    }

    /// The same, but between runs it asks one that is never started, so that a slip shows at once.
    pub(super) fn try_breakpoints(&mut self, workspace: &mut Workspace) -> Vec<String> {
        if self.state() != RunState::Idle {
            return self.apply_breakpoints(&mut workspace.documents);
        }
        let options = workspace.options().for_run(Vec::new());
        let Some(mut run) = new_run(workspace, options) else { return Vec::new() };
        set_breakpoints(&mut run, &mut workspace.documents, &mut self.watches)
    }
}

/// `None` if the current program is refused.
fn new_run(workspace: &Workspace, options: RunOptions) -> Option<Debugger> {
    let checked = workspace.check_document(workspace.documents.program());
    workspace.library().start_run(checked, options).ok().map(Debugger::new)
}

/// Says why the current program cannot run, and goes to its first error.
fn report_refusal(workspace: &mut Workspace, outbox: &mut Outbox) {
    let checked = workspace.check_now();
    let sources = &checked.sources;
    let first = checked.diagnostics.iter().find(|diagnostic| diagnostic.is_error());
    outbox.emit(UiEvent::RunRefused(RunRefusal {
        summary: format!("The program was not run: {}.", report::tally(&checked.diagnostics)),
        all_reports: report::render_all(&checked.diagnostics, sources, Styling::Plain),
        first_report: first
            .map(|it| report::render(it, sources, Styling::Plain))
            .unwrap_or_default(),
        first_in_brief: first.map(|it| Message::error(report::brief(it, sources))),
    }));
    if let Some(first) = first {
        workspace.reveal(sources, first.span);
    }
}

/// The message of each error that the last check found in a text.
fn errors(document: &Document) -> impl Iterator<Item = &String> {
    let is_error = |problem: &&Problem| problem.severity == Severity::Error;
    document.problems.iter().filter(is_error).map(|problem| &problem.message)
}

/// A breakpoint moves to the line that the run puts it on. Gives the reason for each breakpoint
/// and watch that is dropped.
fn set_breakpoints(
    run: &mut Debugger,
    documents: &mut Documents,
    watches: &mut Vec<String>,
) -> Vec<String> {
    let mut refusals = Vec::new();
    run.clear_breakpoints();
    run.clear_watches();
    for document in documents.iter_mut() {
        let name = document.source_name().to_owned();
        if run.sources().find(&name).is_none() {
            continue;
        }
        for (line, condition) in std::mem::take(&mut document.breakpoints) {
            match run.set_breakpoint(&name, line, condition.as_deref()) {
                Ok(line) => drop(document.breakpoints.insert(line, condition)),
                Err(why) => refusals.push(format!("no breakpoint on line {line}: {why}")),
            }
        }
    }
    watches.retain(|item| {
        run.watch(item).map_err(|why| refusals.push(format!("no watch on `{item}`: {why}"))).is_ok()
    });
    refusals
}
