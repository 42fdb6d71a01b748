//! What follows a statement on a file: its FILE STATUS, and where control goes.
//!
//! After a failure, control goes to the first of these that applies: the statement's AT END or
//! INVALID KEY phrase, a USE procedure, or the next statement if the file has a FILE STATUS item.
//! With none of them the run stops, since the program could not know of the failure.

use super::connector::FailedStatement;
use super::execute::{ExecResult, Executor, Interruption};
use crate::cobol::analysis::{DataFileId, ErrorSubject, ProcedureId};
use crate::cobol::files::{FileStatus, OpenMode};
use crate::cobol::host::Console;
use crate::cobol::lower::{FileAction, FileOperation};

impl Executor<'_> {
    #[inline]
    pub(super) fn store_file_status(&mut self, id: DataFileId, status: FileStatus) -> ExecResult {
        if let Some(place) = &self.model[id].status {
            let start = self.locate(place)?.start;
            let digits = status.digits();
            self.core.write(start..start + digits.len()).copy_from_slice(&digits);
        }
        Ok(())
    }

    /// Stores the status, passes on what the file has to say, and gives the next instruction.
    pub(super) fn finish_file_statement(
        &mut self,
        operation: &FileOperation,
        status: FileStatus,
        console: &mut dyn Console,
    ) -> ExecResult<usize> {
        let id = operation.file;
        let span = self.instruction.span;
        self.store_file_status(id, status)?;
        let file = &mut self.connector(id).file;
        if status.is_success() && !file.has_news() && operation.on_end_of_page.is_none() {
            return Ok(self.number + 1);
        }
        let shown = file.take_shown();
        let notice = file.take_notice(span);
        let is_at_end_of_page = operation.on_end_of_page.is_some() && file.is_at_end_of_page();
        if let Some(shown) = shown {
            self.show(&shown, console);
        }
        if let Some(notice) = notice {
            self.state.notices.get_mut().give_once(span, notice.code, || notice);
        }
        if status.is_success() {
            return Ok(self.jump(operation.on_end_of_page.filter(|_| is_at_end_of_page)));
        }
        let next = self.handle_failure(operation, status)?;
        // Records are buffered, so a failure of the disk may lose some whose WRITE had status 00.
        // The program cannot know that, so the user is told.
        let connector = self.connector(id);
        let notice = connector.failure_notice(span);
        let is_on_records =
            !matches!(operation.action, FileAction::Open(..) | FileAction::Close(_));
        if is_on_records && !status.is_at_end() {
            connector.last_failure = Some(FailedStatement { statement: span, status });
        }
        self.state.notices.get_mut().waiting.extend(notice);
        Ok(next)
    }

    /// Where the program goes on after a statement has failed, if it does.
    fn handle_failure(
        &mut self,
        operation: &FileOperation,
        status: FileStatus,
    ) -> ExecResult<usize> {
        if operation.on_exception.is_some() && (status.is_at_end() || status.is_invalid_key()) {
            return Ok(self.jump(operation.on_exception));
        }
        let id = operation.file;
        let description = &self.model[operation.file];
        let span = self.instruction.span;
        let file = &self.state.files[description.connector.index()].file;
        let mode =
            if let FileAction::Open(mode, _) = operation.action { Some(mode) } else { file.mode() };
        let onward = self.jump(Some(operation.after_error));
        match self.error_handler(id, mode) {
            Some(section) if !file.must_stop_run() => {
                self.perform(self.checked.code.procedures[section.index()], onward)
            }
            None if description.status.is_some() && !file.must_stop_run() => Ok(onward),
            _ => {
                let failure = file.explain(span, &self.core.bytes()[description.area.clone()]);
                Err(Interruption::FileFailed(Box::new(failure)))
            }
        }
    }

    /// The USE procedure of the innermost program that has one: for the file, or else for its mode.
    fn error_handler(&self, file: DataFileId, mode: Option<OpenMode>) -> Option<ProcedureId> {
        let here = self.instruction.program;
        self.model.enclosing(here).find_map(|program| {
            let handlers = self.model[program]
                .error_handlers
                .iter()
                .filter(|handler| program == here || handler.is_global);
            let mut subjects =
                std::iter::once(ErrorSubject::File(file)).chain(mode.map(ErrorSubject::Mode));
            subjects.find_map(|subject| {
                Some(handlers.clone().find(|handler| handler.subject == subject)?.section)
            })
        })
    }
}
