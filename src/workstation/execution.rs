//! Run control: starting a run, giving it slices and input, and what happens when it stops.

use std::time::{Duration, Instant};

use super::Workstation;
use super::document::{Contents, Document, DocumentId};
use super::report::{self, Ink};
use super::transcript::Voice;
use super::view::{Place, Prompt, RunState, Tone};
use crate::cobol::debug::{DataRow, DebugStop, Debugger, PauseReason, ResumeMode};
use crate::cobol::host::Input;
use crate::cobol::run::{Run, Stop};
use crate::cobol::span::Span;

pub struct Execution {
    pub run: Debugger,
    pub phase: Phase,
    /// The data as it was at the last pause.
    pub data: Vec<DataRow>,
    /// The time spent running, without pauses and waits for input.
    pub worked: Duration,
    program: DocumentId,
    /// The revision of the program that is running.
    revision: u64,
    /// It stands on a statement that has failed.
    has_failed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Running(ResumeMode),
    AwaitingInput(ResumeMode),
    Paused,
    /// The data and the history can still be looked at.
    Ended,
}

impl Workstation {
    /// A line for the program's ACCEPT. It may be typed ahead.
    pub fn type_line(&mut self, line: impl AsRef<[u8]>) {
        self.give_input(Input::Line(line.as_ref().to_vec()));
    }

    /// The program's next ACCEPT meets the end of input.
    pub fn end_input(&mut self) {
        self.give_input(Input::Ended);
    }

    /// The screen's form has had keys, and may be finished.
    pub fn form_changed(&mut self) {
        if let Some(execution) = &mut self.execution
            && let Phase::AwaitingInput(pace) = execution.phase
        {
            execution.phase = Phase::Running(pace);
        }
    }

    /// Ctrl+C: pauses a run, or else gives up a question.
    pub fn interrupt(&mut self) {
        let prompt = self.prompt();
        match (self.run_state(), &mut self.execution) {
            (RunState::Running | RunState::AwaitingInput, Some(execution)) => {
                for trouble in execution.run.interrupt() {
                    self.terminal.say(Voice::Error, &trouble);
                }
                self.pause("Interrupted");
                self.advise();
            }
            _ if self.awaited.is_some() => self.cancel(),
            _ if prompt == Prompt::Name => {}
            (RunState::Paused, _) => self.say(Tone::Info, "The run is paused: `q` gives it up."),
            _ => self.say(Tone::Info, "Nothing is running. `bye` leaves."),
        }
    }

    /// Whether the transcript ends with a run of a program that is still open.
    pub fn has_run_to_show(&self) -> bool {
        self.last_run.is_some_and(|program| self.index_of(program).is_some())
    }

    /// Whether the run is paused, but not by an error, and still has the text that is in the editor.
    pub fn is_worth_continuing(&self) -> bool {
        let is_sound = |it: &Execution| it.phase == Phase::Paused && !it.has_failed;
        self.execution.as_ref().is_some_and(is_sound) && !self.runs_old_text()
    }

    /// Whether the run is paused, or is on its way to the next pause.
    pub fn is_debugging(&self) -> bool {
        self.execution.as_ref().is_some_and(|execution| match execution.phase {
            Phase::Running(pace) | Phase::AwaitingInput(pace) => pace != ResumeMode::Continue,
            Phase::Paused => true,
            Phase::Ended => false,
        })
    }

    /// Leaves the new run standing before its first statement. `false` if it is refused.
    pub(super) fn start_run(&mut self, arguments: Vec<String>) -> bool {
        self.abandon_run();
        self.keep_exercise();
        self.lay_lesson_disk();
        self.terminal.shows_notices = self.settings.notices && !self.launch.program.hides_notices;
        self.terminal.typed.clear();
        self.terminal.screen = None;
        self.terminal.transcript.start_run();
        self.last_run = Some(self.program().id);
        let Some(run) = self.new_run(arguments) else {
            self.refuse_run();
            return false;
        };
        let (program, revision) = (self.program().id, self.program().editor.revision());
        let (phase, data, worked) = (Phase::Paused, Vec::new(), Duration::ZERO);
        self.execution =
            Some(Execution { run, phase, data, worked, program, revision, has_failed: false });
        self.terminal.say(Voice::System, "Execution begins...");
        let is_unseen = |it: &&Document| it.contents == Contents::Plain && it.has_unsaved_text();
        for data in self.documents.iter().filter(is_unseen) {
            let text = format!(
                "notice: {} has unsaved changes, which the run does not see.",
                data.title()
            );
            self.terminal.say(Voice::Notice, &text);
        }
        for refusal in self.arm_debugger() {
            self.terminal.say(Voice::Notice, &refusal);
        }
        true
    }

    pub(super) fn resume(&mut self, pace: ResumeMode) {
        let Some(execution) = &mut self.execution else { return };
        execution.phase = Phase::Running(pace);
        if pace == ResumeMode::Continue {
            self.show(Place::Run);
        }
    }

    pub(super) fn tend_run(&mut self) -> Option<Instant> {
        let execution = self.execution.as_mut()?;
        let Phase::Running(pace) = execution.phase else { return None };
        let start = Instant::now();
        let stop = execution.run.resume(&mut self.terminal, pace);
        execution.worked += start.elapsed();
        self.handle_stop(stop, pace);
        (self.run_state() == RunState::Running).then_some(start)
    }

    pub(super) fn handle_stop(&mut self, stop: DebugStop, pace: ResumeMode) {
        let Some(execution) = &mut self.execution else { return };
        execution.has_failed = matches!(stop, DebugStop::Run(Stop::Failed(_)));
        match stop {
            DebugStop::Run(Stop::SliceUsed) => execution.phase = Phase::Running(pace),
            DebugStop::Run(Stop::NeedsInput) => {
                execution.phase = Phase::AwaitingInput(pace);
                self.show(Place::Run);
            }
            DebugStop::Run(Stop::Ended(code)) => {
                execution.phase = Phase::Ended;
                self.terminal.say(Voice::System, "...Execution ends.");
                if code != 0 {
                    self.say(Tone::Warning, format!("The program's RETURN-CODE is {code}."));
                }
            }
            DebugStop::Paused(PauseReason::Stepped) => self.pause("Paused"),
            DebugStop::Paused(PauseReason::Breakpoint) => self.pause("Breakpoint"),
            DebugStop::Paused(PauseReason::EnterDebugging) => {
                self.pause("Debugging");
                self.advise();
            }
            DebugStop::Paused(PauseReason::Watch(change)) => {
                let place = report::place(change.statement, execution.run.sources());
                let (item, before, after) = (change.item, change.before, change.after);
                self.pause(&format!("`{item}` went from {before} to {after} on {place}. Paused"));
            }
            DebugStop::Run(Stop::Failed(failure)) => {
                let sources = execution.run.sources();
                let brief = report::brief(&failure, sources);
                self.terminal.say(Voice::Error, &report::render(&failure, sources, Ink::Plain));
                self.stand_still();
                self.advise();
                if !self.is_teletype() {
                    self.say(Tone::Error, brief);
                }
            }
        }
    }

    /// Stops where the run stands, and says so.
    pub(super) fn pause(&mut self, reason: &str) {
        self.stand_still();
        let Some(Execution { run, .. }) = &self.execution else { return };
        let mut text = match run.position() {
            Some(span) => format!("{reason} at {}", report::quotation(span, run.sources())),
            None => format!("{reason} at the end of the program."),
        };
        if run.statements_behind() > 0 {
            text = format!("[{} back] {text}", run.statements_behind());
        }
        if self.runs_old_text() {
            text += " (The run has the text as it was; `run` starts afresh.)";
        }
        self.say(Tone::Info, text);
    }

    /// Marks the current statement, and takes the data for its pane.
    pub(super) fn stand_still(&mut self) {
        let Some(execution) = &mut self.execution else { return };
        execution.phase = Phase::Paused;
        execution.data = execution.run.data();
        if let Some(span) = execution.run.position() {
            self.reveal_in_run(span);
        }
    }

    pub(super) fn reveal_in_run(&mut self, span: Span) {
        let Some(execution) = self.execution.take() else { return };
        if let Some(index) = self.index_of(execution.program) {
            self.current = index;
            self.reveal(execution.run.sources(), span);
        }
        self.execution = Some(execution);
    }

    /// Gives up the run, if there is one, and closes its files.
    pub(super) fn abandon_run(&mut self) {
        let Some(mut execution) = self.execution.take() else { return };
        if execution.phase != Phase::Ended {
            for trouble in execution.run.close_files() {
                self.terminal.say(Voice::Error, &trouble);
            }
            self.terminal.say(Voice::System, "...Execution ends.");
        }
    }

    /// A run does not outlive its program's text.
    pub(super) fn abandon_orphaned_run(&mut self) {
        if self.execution.as_ref().is_some_and(|it| self.index_of(it.program).is_none()) {
            self.abandon_run();
        }
    }

    /// Hands the breakpoints and watches to the run. Those it refuses are dropped, with the reason.
    pub(super) fn arm_debugger(&mut self) -> Vec<String> {
        match &mut self.execution {
            Some(execution) => arm(&mut execution.run, &mut self.documents, &mut self.watches),
            None => Vec::new(),
        }
    }

    /// The same, but between runs it asks one that is never started, so that a slip shows at once.
    pub(super) fn try_debugger(&mut self) -> Vec<String> {
        if self.run_state() != RunState::Idle {
            return self.arm_debugger();
        }
        let Some(mut run) = self.new_run(Vec::new()) else { return Vec::new() };
        arm(&mut run, &mut self.documents, &mut self.watches)
    }

    fn new_run(&self, arguments: Vec<String>) -> Option<Debugger> {
        let (checked, disk) = (self.check_job()(), self.run_disk());
        let files = disk.store().protecting(checked.sources.names().map(|it| disk.root().join(it)));
        let files = files.for_program(self.program().source_name());
        let options = &self.launch.program;
        Run::new(checked, options.environment(files, self.library(), arguments))
            .ok()
            .map(Debugger::new)
    }

    fn give_input(&mut self, input: Input) {
        self.terminal.typed.push_back(input);
        self.form_changed();
    }

    pub(super) fn advise(&mut self) {
        let advice = "Paused: `show ITEM`, `why ITEM`, `back`, `s` step, `c` continue, `q` quit.";
        self.terminal.say(Voice::System, advice);
    }

    fn refuse_run(&mut self) {
        let checked = self.check_now();
        let errors = || checked.diagnostics.iter().filter(|it| it.is_error());
        let reports = report::render_all(&checked.diagnostics, &checked.sources, Ink::Plain);
        let summary = format!("The program was not run: {}.", report::tally(&checked.diagnostics));
        if self.is_teletype() {
            self.terminal.say(Voice::Error, &format!("{reports}\n\n{summary}"));
        } else {
            // A small pane shows the end, so that is where the first error must be.
            let first = errors().take(1).map(|it| report::render(it, &checked.sources, Ink::Plain));
            self.terminal.say(Voice::Error, &format!("{summary}\n{}", first.collect::<String>()));
        }
        if let Some(first) = errors().next() {
            self.reveal(&checked.sources, first.span);
            self.show(Place::Text);
            if !self.is_teletype() {
                self.say(Tone::Error, report::brief(first, &checked.sources));
            }
        }
    }

    fn runs_old_text(&self) -> bool {
        self.execution.as_ref().is_some_and(|execution| {
            let program = self.index_of(execution.program).map(|index| &self.documents[index]);
            program.is_some_and(|program| program.editor.revision() != execution.revision)
        })
    }
}

fn arm(run: &mut Debugger, documents: &mut [Document], watches: &mut Vec<String>) -> Vec<String> {
    let mut refusals = Vec::new();
    run.clear_breakpoints();
    run.clear_watches();
    for document in documents {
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
