//! SORT and MERGE of files, and SORT of a table.
//!
//! A SORT statement is lowered to several instructions: it begins, releases records, sorts them,
//! returns them and ends. MERGE is the same, since the sort is stable.

use super::codes;
use super::connector::{ActiveSort, SortPhase};
use super::execute::{ExecResult, Executor, Interruption};
use super::sort_keys::{append_key, key_length};
use crate::cobol::analysis::DataFileId;
use crate::cobol::files::Sorter;
use crate::cobol::lower::{FileOperation, RecordSource, SortOrder, TableSort};

/// What sorting one element of a table costs, in fast steps.
const ELEMENT_COST: usize = 50;

const STRAY_RELEASE: &str =
    "`RELEASE` works only while the `INPUT PROCEDURE` of a `SORT` is running";
const STRAY_RETURN: &str =
    "`RETURN` works only while the `OUTPUT PROCEDURE` of a `SORT` or `MERGE` is running";

impl Executor<'_> {
    pub(super) fn begin_sort(&mut self, id: DataFileId, order: &SortOrder) {
        self.connector(id).sorting = Some(ActiveSort {
            sorter: Sorter::new(key_length(order)),
            order: order.clone(),
            phase: SortPhase::Releasing,
            key: Vec::new(),
        });
    }

    pub(super) fn release(&mut self, id: DataFileId, record: &RecordSource) -> ExecResult {
        let description = &self.model[id];
        let index = description.connector.index();
        if self.state.files[index].sort_in(SortPhase::Releasing).is_none() {
            return Err(self.sort_failure(STRAY_RELEASE));
        }
        let record = self.record_to_write(id, record)?;
        let state = &mut *self.state;
        let memory = self.core.bytes();
        let Some(ActiveSort { sorter, order, key, .. }) = &mut state.files[index].sorting else {
            return Ok(());
        };
        key.clear();
        append_key(order, &memory[description.area.clone()], key);
        sorter
            .release(&mut state.open_files, key, &memory[record])
            .map_err(|why| self.sort_failure(why))
    }

    /// Sorts what was released. This comes before a GIVING file is opened, because that may empty
    /// the very file that the records came from, and so must not happen if the sort fails.
    pub(super) fn finish_sort_input(&mut self, id: DataFileId) -> ExecResult {
        let Some(sort) = &mut self.connector(id).sorting else { return Ok(()) };
        let finished = sort.sorter.finish().map(|()| sort.phase = SortPhase::Returning);
        finished.map_err(|why| self.sort_failure(why))
    }

    /// RETURN. Gives the next instruction, which is that of AT END when no record is left.
    pub(super) fn return_record(&mut self, operation: &FileOperation) -> ExecResult<usize> {
        let description = &self.model[operation.file];
        let connector = &mut self.state.files[description.connector.index()];
        let Some(sort) = connector.sort_in(SortPhase::Returning) else {
            return Err(self.sort_failure(STRAY_RETURN));
        };
        let record = match sort.sorter.next_record() {
            Ok(Some(record)) => record,
            Ok(None) => {
                return Ok(self.jump(operation.on_exception.or(Some(operation.after_error))));
            }
            Err(why) => return Err(self.sort_failure(why)),
        };
        let area = self.core.write(description.area.clone());
        let length = record.len().min(area.len());
        area[..length].copy_from_slice(&record[..length]);
        area[length..].fill(b' ');
        self.store_record_length(operation.file, length)?;
        Ok(self.number + 1)
    }

    fn sort_failure(&self, why: impl ToString) -> Interruption {
        self.error(codes::SORT_FAILED, why.to_string()).into()
    }

    pub(super) fn sort_table(&mut self, sort: &TableSort) -> ExecResult {
        let first = self.locate(&sort.first)?;
        let most = self.model[sort.first.item].occurrences();
        let count = self.integer(&sort.count)?.clamp(0, most as i64) as usize;
        let table = first.start..first.start + count * first.len();
        let elements = self
            .core
            .bytes()
            .get(table.clone())
            .ok_or_else(|| self.not_passed(&sort.first))?
            .to_vec();
        let mut keys = Vec::new();
        let elements: Vec<&[u8]> = elements
            .chunks_exact(first.len().max(1))
            .inspect(|element| append_key(&sort.order, element, &mut keys))
            .collect();
        let length = key_length(&sort.order);
        let mut ranks: Vec<usize> = (0..elements.len()).collect();
        ranks.sort_by_key(|&index| &keys[index * length..][..length]);
        self.charge_budget(count * ELEMENT_COST);
        for (target, index) in
            self.core.write(table).chunks_exact_mut(first.len().max(1)).zip(ranks)
        {
            target.copy_from_slice(elements[index]);
        }
        Ok(())
    }
}
