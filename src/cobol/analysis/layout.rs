//! Sizes and offsets, and where in memory each record lies.

use super::{Analyzer, Area, Base, ItemId, codes};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;

/// The most bytes that the programs of a run may hold in all.
pub const MAX_STORAGE: usize = 256 << 20;

/// Address 0 means no address, so nothing lies there.
const FIRST_ADDRESS: usize = 8;

impl Analyzer<'_> {
    /// Puts an item at `offset`, or after any slack bytes, and gives the alignment that it needs.
    pub(super) fn lay_out(&mut self, id: ItemId, offset: usize) -> usize {
        let item = &mut self.model[id];
        if item.children.is_empty() {
            let alignment = if item.is_aligned { item.size.clamp(1, 8) } else { 1 };
            item.offset = offset.next_multiple_of(alignment);
            return alignment;
        }
        let (mut end, mut alignment) = (offset, 1);
        for child in item.children.clone() {
            let start =
                self.model[child].redefines.map_or(end, |redefined| self.model[redefined].offset);
            alignment = alignment.max(self.lay_out(child, start));
            let child = &self.model[child];
            // Sizes past the limit are refused later, and must not overflow before then.
            end = end.max(child.offset + child.extent().min(MAX_STORAGE + 1));
        }
        let item = &mut self.model[id];
        let size = if item.table.is_some() {
            (end - offset).next_multiple_of(alignment)
        } else {
            end - offset
        };
        (item.offset, item.size) = (offset, size);
        alignment
    }

    /// Gives each record of a section its storage, which it shares with those that redefine it.
    pub fn allocate_records(&mut self, records: &[ItemId]) {
        let mut sizes = rustc_hash::FxHashMap::default();
        for &record in records {
            let size = sizes.entry(self.model[record].redefines.unwrap_or(record)).or_insert(0);
            *size = self.model[record].extent().max(*size);
        }
        for &record in records {
            let item = &self.model[record];
            let (size, span) = (sizes.get(&record).copied().unwrap_or_default(), item.span);
            let (base, offset) = match (item.redefines, item.area) {
                (Some(redefined), _) => (self.model[redefined].base, self.model[redefined].offset),
                (None, Area::Linkage) => {
                    self.check_storage(size, span);
                    (Base::Pointer(self.allocate_pointer()), 0)
                }
                (None, Area::Local) => self.allocate_local(size, span),
                (None, Area::External) => {
                    let name = self.model.item_name(record).to_ascii_uppercase();
                    (Base::Static, self.allocate_external(&name, size, span))
                }
                (None, _) => (Base::Static, self.allocate(size, span)),
            };
            self.model[record].storage_size = size;
            if self.model[record].area == Area::Local && self.model[record].redefines.is_none() {
                self.current().local_records.push(record);
            }
            self.relocate(record, base, offset);
        }
    }

    pub(super) fn relocate(&mut self, id: ItemId, base: Base, distance: usize) {
        let item = &mut self.model[id];
        (item.base, item.offset) = (base, item.offset + distance);
        for child in item.children.clone() {
            self.relocate(child, base, distance);
        }
    }

    pub(super) fn allocate(&mut self, size: usize, span: Span) -> usize {
        let start = self.model.memory_size.max(FIRST_ADDRESS);
        // What is refused takes no room, so that the next item is not blamed as well.
        let fits =
            size <= 4 || self.check_storage(size.saturating_add(start - FIRST_ADDRESS), span);
        self.model.memory_size = start + if fits { size } else { 0 };
        start
    }

    pub(super) fn allocate_pointer(&mut self) -> usize {
        self.allocate(size_of::<u32>(), Span::default())
    }

    /// Storage that each call of a recursive program has for itself.
    pub(super) fn allocate_local(&mut self, size: usize, span: Span) -> (Base, usize) {
        let Some(frame) = self.current().frame else {
            return (Base::Static, self.allocate(size, span));
        };
        if self.check_storage(size.saturating_add(frame.size), span) {
            self.current().frame = Some(super::FrameLayout { size: frame.size + size, ..frame });
        }
        (Base::Pointer(frame.pointer), frame.size)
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
