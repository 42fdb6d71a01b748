//! Segmentation. Nothing is overlaid in memory, so all that is left of it is one rule: when control
//! enters an independent segment from another, the GO TOs that ALTER changed in it are restored.

use super::{Label, Lowerer, Operation};
use crate::cobol::analysis::{Operand, ProcedureId};

/// Segments from this number up are in their initial state each time control enters them.
const FIRST_INDEPENDENT_SEGMENT: u8 = 50;

/// A stub that restores an independent segment, and then jumps to a procedure in it. A GO TO
/// DEPENDING ON or an altered GO TO has only a label to go by, so every jump goes through one.
pub(super) struct SegmentEntry {
    label: Label,
    target: ProcedureId,
}

impl Lowerer<'_> {
    fn enters_independent_segment(&self, target: ProcedureId) -> bool {
        let segment = |id: ProcedureId| self.analyzer.model[id].segment;
        segment(target) >= FIRST_INDEPENDENT_SEGMENT
            && self.paragraph.map(segment) != Some(segment(target))
    }

    /// Emits what must happen before control is passed to `target` by PERFORM or by falling in.
    pub(super) fn enter_segment(&mut self, target: ProcedureId) {
        if self.enters_independent_segment(target) {
            self.undo_alterations(target);
        }
    }

    fn undo_alterations(&mut self, target: ProcedureId) {
        let model = &self.analyzer.model;
        let altered = model.procedures[model[self.analyzer.program].procedures.clone()]
            .iter()
            .filter(|procedure| procedure.segment == model[target].segment)
            .filter_map(|procedure| procedure.alteration.clone());
        self.emit(Operation::Move(Operand::integer(0), altered.collect()));
    }

    /// Where a jump from here to `target` goes.
    pub(super) fn entry_label(&mut self, target: ProcedureId) -> Label {
        if !self.enters_independent_segment(target) {
            return self.routine(target).start;
        }
        let label = self.new_label();
        self.segment_entries.push(SegmentEntry { label, target });
        label
    }

    /// Emits the stubs, after the last statement, where control never falls.
    pub(super) fn emit_segment_entries(&mut self) {
        for SegmentEntry { label, target } in std::mem::take(&mut self.segment_entries) {
            self.bind(label);
            self.undo_alterations(target);
            self.emit(Operation::Jump(self.routine(target).start));
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::tests::data;
    use crate::cobol::lower::tests::listing;

    fn performing_segment(number: u8) -> Vec<String> {
        listing(data("").doing(&format!(
            "a section. perform b. stop run. b section {number}. p. go to q. q. exit."
        )))
    }

    #[test]
    fn performing_an_independent_segment_restores_its_go_tos() {
        assert_eq!(performing_segment(50)[..2], ["t1 := 0", "perform 4..7"]);
    }

    #[test]
    fn a_fixed_segment_stays_as_it_was_altered() {
        assert!(performing_segment(49)[0].starts_with("perform"));
    }
}
