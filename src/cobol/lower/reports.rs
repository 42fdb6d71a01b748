//! Report Writer.

use super::Lowerer;
use crate::cobol::syntax::ast;

impl Lowerer<'_> {
    /// Before any statement of the program is lowered.
    pub(super) fn prepare_reports(&mut self, _tree: &ast::Program) {}

    /// After the last statement, where control never falls.
    pub(super) fn emit_report_routines(&mut self, _tree: &ast::Program) {}

    pub(super) fn report_statement(&mut self, _statement: &ast::ReportStatement) -> Option<()> {
        None
    }
}
