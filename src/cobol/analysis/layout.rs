//! Sizes and offsets, and where in memory each record lies.
//!
//! A record is first laid out from offset 0, and then moved as a whole to the storage that it is
//! given. Most storage is static: one block for the whole run, handed out in order and never freed.
//! Linkage records, and the local storage of a recursive program, lie behind a pointer that each
//! call sets.

use super::{Analyzer, Area, Base, FrameLayout, ItemId, codes};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;

/// The most bytes that the programs of a run may hold in all.
pub const MAX_STORAGE: usize = 256 << 20;

/// Address 0 means no address, so nothing lies there.
const FIRST_ADDRESS: usize = 8;

/// A SYNCHRONIZED item starts at a multiple of its size, or of this if it is larger.
const MAX_ALIGNMENT: usize = 8;

const POINTER_SIZE: usize = size_of::<u32>();

/// Where some storage starts.
#[derive(Clone, Copy)]
pub(super) struct Address {
    pub base: Base,
    pub offset: usize,
}

impl Address {
    pub fn fixed(offset: usize) -> Self {
        Self { base: Base::Static, offset }
    }
}

impl Analyzer<'_> {
    /// Puts an item at `offset`, or after any slack bytes, and gives the alignment that it needs.
    pub(super) fn lay_out(&mut self, id: ItemId, offset: usize) -> usize {
        let item = &mut self.model[id];
        if item.children.is_empty() {
            let alignment = if item.is_aligned { item.size.clamp(1, MAX_ALIGNMENT) } else { 1 };
            item.offset = offset.next_multiple_of(alignment);
            return alignment;
        }
        let mut end = offset;
        let mut alignment = 1;
        for child in item.children.clone() {
            let start =
                self.model[child].redefines.map_or(end, |redefined| self.model[redefined].offset);
            alignment = alignment.max(self.lay_out(child, start));
            let child = &self.model[child];
            // Sizes past the limit are refused later, and must not overflow before then.
            end = end.max(child.offset + child.extent().min(MAX_STORAGE + 1));
        }
        let item = &mut self.model[id];
        // Slack bytes end each element of a table, so that the next is aligned as well.
        let size = if item.table.is_some() {
            (end - offset).next_multiple_of(alignment)
        } else {
            end - offset
        };
        item.offset = offset;
        item.size = size;
        alignment
    }

    /// Gives each record of a section its storage, which it shares with those that redefine it.
    pub(super) fn allocate_records(&mut self, records: &[ItemId]) {
        let mut sizes = rustc_hash::FxHashMap::default();
        for &record in records {
            let size = sizes.entry(self.model[record].redefines.unwrap_or(record)).or_insert(0);
            *size = self.model[record].extent().max(*size);
        }
        for &record in records {
            let item = &self.model[record];
            let size = sizes.get(&record).copied().unwrap_or_default();
            let span = item.span;
            let address = match (item.redefines, item.area) {
                (Some(redefined), _) => Address {
                    base: self.model[redefined].base,
                    offset: self.model[redefined].offset,
                },
                (None, Area::Linkage) => {
                    self.check_storage(size, span);
                    Address { base: Base::Pointer(self.allocate_pointer()), offset: 0 }
                }
                (None, Area::Local) => self.allocate_local(size, span),
                (None, Area::External) => {
                    let name = self.model.item_name(record).to_ascii_uppercase();
                    Address::fixed(self.allocate_external(&name, size, span))
                }
                (None, Area::File(_) | Area::Working | Area::Hidden) => {
                    Address::fixed(self.allocate(size, span))
                }
            };
            self.model[record].storage_size = size;
            if self.model[record].area == Area::Local && self.model[record].redefines.is_none() {
                self.current_program().local_records.push(record);
            }
            self.relocate(record, address);
        }
    }

    /// Moves an item and its parts from offset 0 to the address of their record.
    pub(super) fn relocate(&mut self, id: ItemId, record: Address) {
        let item = &mut self.model[id];
        item.base = record.base;
        item.offset += record.offset;
        for child in item.children.clone() {
            self.relocate(child, record);
        }
    }

    /// Gives the address of some new static storage.
    pub(super) fn allocate(&mut self, size: usize, span: Span) -> usize {
        let start = self.model.memory_size.max(FIRST_ADDRESS);
        // What is refused takes no room, so that the next item is not blamed as well. Pointers and
        // hidden counters have no entry to blame, so nothing that small is refused.
        let fits = size <= POINTER_SIZE
            || self.check_storage(size.saturating_add(start - FIRST_ADDRESS), span);
        self.model.memory_size = start + if fits { size } else { 0 };
        start
    }

    pub(super) fn allocate_pointer(&mut self) -> usize {
        self.allocate(POINTER_SIZE, Span::default())
    }

    /// Storage that each call of a recursive program has for itself. In any other program it is
    /// static.
    pub(super) fn allocate_local(&mut self, size: usize, span: Span) -> Address {
        let Some(frame) = self.current_program().frame else {
            return Address::fixed(self.allocate(size, span));
        };
        if self.check_storage(size.saturating_add(frame.size), span) {
            self.current_program().frame = Some(FrameLayout { size: frame.size + size, ..frame });
        }
        Address { base: Base::Pointer(frame.pointer), offset: frame.size }
    }

    /// Storage that every program shares under one name.
    pub(super) fn allocate_external(&mut self, name: &str, size: usize, span: Span) -> usize {
        let Some(shared) = self.model.externals.get(name).cloned() else {
            let start = self.allocate(size, span);
            self.model.externals.insert(name.into(), start..start.saturating_add(size));
            return start;
        };
        if size > shared.len() {
            let message =
                format!("this takes {size} bytes here, but {} in another program", shared.len());
            let help =
                "What is `EXTERNAL` must have the same size in every program that describes it.";
            self.diagnostics
                .push(Diagnostic::error(codes::CLAUSE_CONFLICT, span, message).help(help));
        }
        shared.start
    }

    /// Whether `size` is within the limit. If not, that is reported.
    fn check_storage(&mut self, size: usize, span: Span) -> bool {
        if size > MAX_STORAGE {
            let message = format!(
                "with this, the data takes more than the limit of {} MiB",
                MAX_STORAGE >> 20
            );
            let help = "Make its tables smaller, or keep the data in a file.";
            self.diagnostics
                .push(Diagnostic::error(codes::TOO_MUCH_STORAGE, span, message).help(help));
        }
        size <= MAX_STORAGE
    }
}

#[cfg(test)]
mod tests {
    use super::Base;
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;

    fn second_program(data: &str) -> String {
        format!(
            "end program sample.\nprogram-id. second.\ndata division.\nworking-storage section.\n{data}"
        )
    }

    #[test]
    fn the_parts_of_a_group_follow_one_another() {
        let model = data("01 r. 05 a pic x(3). 05 g. 10 b pic 99. 10 c pic x. 05 d pic x.").model();
        assert_eq!(
            ["r", "a", "g", "c", "d"].map(|name| model.bytes_of(name)),
            [0..7, 0..3, 3..6, 5..6, 6..7]
        );
    }

    #[test]
    fn a_table_takes_room_for_its_most_elements() {
        let model = data(
            "01 n pic 9. 01 r. 05 a pic xx occurs 3. 05 b pic x occurs 1 to 4 depending on n.",
        )
        .model();
        assert_eq!(model.bytes_of("b"), 6..7);
        assert_eq!(model.named("r").size, 10);
    }

    #[test]
    fn a_redefinition_shares_the_start_and_adds_no_room() {
        let model = data("01 r. 05 a pic x(4). 05 b redefines a pic 99. 05 c pic x.").model();
        assert_eq!(model.bytes_of("b"), 0..2);
        assert_eq!(model.bytes_of("c"), 4..5);
    }

    #[test]
    fn a_longer_record_that_redefines_another_does_not_reach_the_next() {
        let model = data("01 a pic x. 01 b redefines a pic x(9). 01 c pic x.").model();
        assert_eq!(model.named("b").offset, model.named("a").offset);
        assert!(model.named("c").offset >= model.named("a").offset + 9);
    }

    #[test]
    fn a_synchronized_binary_item_has_slack_bytes_before_it() {
        let model =
            data("01 r. 05 a pic x. 05 b pic 9(9) comp sync. 05 c pic x. 05 d pic 9(4) comp sync.")
                .model();
        assert_eq!(model.bytes_of("b"), 4..8);
        assert_eq!(model.bytes_of("d"), 10..12);
    }

    #[test]
    fn synchronized_does_not_move_a_display_or_packed_item() {
        let model =
            data("01 r. 05 a pic x. 05 b pic 9(4) sync. 05 c pic 9(7) comp-3 sync.").model();
        assert_eq!(model.named("r").size, 9);
    }

    #[test]
    fn every_element_of_a_table_keeps_its_alignment() {
        let model = data("01 r. 05 e occurs 2. 10 a pic 9(9) comp sync. 10 b pic x.").model();
        assert_eq!(model.named("e").size, 8);
    }

    #[test]
    fn a_linkage_record_has_no_storage_of_its_own() {
        let model = data("linkage section. 01 a pic x.").model();
        assert!(matches!(model.named("a").base, Base::Pointer(_)));
    }

    #[test]
    fn an_external_record_is_shared_by_its_name() {
        let model =
            data("01 a pic x external.").doing(&second_program("01 a pic x external.")).model();
        assert_eq!(model[model.programs[1].records[0]].offset, model.named("a").offset);
    }

    #[test]
    fn an_external_record_cannot_grow_in_another_program() {
        data("01 a pic x external.")
            .doing(&second_program("01 a pic xx external."))
            .refused(codes::CLAUSE_CONFLICT, "01 a pic xx");
    }

    #[test]
    fn only_the_record_that_passes_the_limit_is_blamed() {
        data("01 r. 05 a pic x(1000) occurs 300000. 01 b pic x(9).")
            .refused(codes::TOO_MUCH_STORAGE, "01 r");
    }
}
