//! SORT and MERGE of files, and SORT of a table, by keys turned into bytes that compare rightly.

use super::codes;
use super::execute::{Executor, Interruption, Outcome};
use crate::cobol::data::Numeric;
use crate::cobol::files::Sorter;
use crate::cobol::lower::{FileAction, FileOperation, SortKey, SortOrder, TableSort};
use crate::cobol::syntax::ast::Direction;

/// A SORT or MERGE that is under way.
pub struct Sorting {
    sorter: Sorter,
    order: SortOrder,
    stage: Stage,
    key: Vec<u8>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Releasing,
    Returning,
}

impl Executor<'_> {
    pub(super) fn sort_operation(&mut self, operation: &FileOperation) -> Outcome<usize> {
        let (id, described) = (operation.file, &self.model[operation.file]);
        let (index, area) = (described.connector.index(), described.area.clone());
        let stage = self.state.files[index].sorting.as_ref().map(|sorting| sorting.stage);
        match (&operation.action, stage) {
            (FileAction::BeginSort(order), _) => {
                let sorter = Sorter::new(order.keys.iter().map(key_length).sum());
                self.state.files[index].sorting = Some(Sorting { sorter, order: order.clone(), stage: Stage::Releasing, key: Vec::new() });
            }
            (FileAction::Release(record), Some(Stage::Releasing)) => {
                let record = self.record(id, record)?;
                let (state, memory) = (&mut *self.state, self.core.bytes());
                if let Some(Sorting { sorter, order, key, .. }) = &mut state.files[index].sorting {
                    key.clear();
                    append_key(order, &memory[area], key);
                    sorter.release(&mut state.cabinet, key, &memory[record]).map_err(|why| self.sort_failure(why))?;
                }
            }
            (FileAction::Release(_), _) => return Err(self.sort_failure("`RELEASE` works only while the `INPUT PROCEDURE` of a `SORT` is running")),
            (FileAction::Return, Some(Stage::Returning)) => {
                let sorter = self.state.files[index].sorting.as_mut().map(|sorting| &mut sorting.sorter);
                let length = match sorter.map_or(Ok(None), Sorter::next_record) {
                    Ok(Some(record)) => {
                        let (target, length) = (self.core.write(area.clone()), record.len().min(area.len()));
                        target[..length].copy_from_slice(&record[..length]);
                        target[length..].fill(b' ');
                        length
                    }
                    Ok(None) => return Ok(self.jump(operation.on_exception.or(Some(operation.after_error)))),
                    Err(why) => return Err(self.sort_failure(why)),
                };
                self.give_record_length(id, length)?;
            }
            (FileAction::Return, _) => return Err(self.sort_failure("`RETURN` works only while the `OUTPUT PROCEDURE` of a `SORT` or `MERGE` is running")),
            (FileAction::Sort, _) => self.finish_sorting(index)?,
            _ => self.state.files[index].sorting = None,
        }
        Ok(self.number + 1)
    }

    /// Before a GIVING file is opened, since that may empty the one that the records came from.
    fn finish_sorting(&mut self, connector: usize) -> Outcome {
        let Some(sorting) = &mut self.state.files[connector].sorting else { return Ok(()) };
        let finished = sorting.sorter.finish().map(|()| sorting.stage = Stage::Returning);
        finished.map_err(|why| self.sort_failure(why))
    }

    fn sort_failure(&self, why: impl ToString) -> Interruption {
        self.error(codes::SORT_FAILED, why.to_string()).into()
    }

    pub(super) fn sort_table(&mut self, sort: &TableSort) -> Outcome {
        let (first, most) = (self.locate(&sort.first)?, self.model[sort.first.item].occurrences());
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
        let length: usize = sort.order.keys.iter().map(key_length).sum();
        let mut ranks: Vec<usize> = (0..elements.len()).collect();
        ranks.sort_by_key(|&index| &keys[index * length..][..length]);
        self.exert(count * 50);
        for (target, index) in
            self.core.write(table).chunks_exact_mut(first.len().max(1)).zip(ranks)
        {
            target.copy_from_slice(elements[index]);
        }
        Ok(())
    }
}

fn key_length(key: &SortKey) -> usize {
    key.shape.numeric().map_or(key.bytes.len(), number_length)
}

/// Enough bytes for a sign and for anything that the item's bytes can hold.
fn number_length(numeric: Numeric) -> usize {
    match numeric.storage {
        _ if numeric.is_float() => size_of::<f64>(),
        crate::cobol::data::Storage::Display(_) => numeric.digits as usize / 2 + 1,
        _ => numeric.size() + 1,
    }
    .min(size_of::<i128>())
}

fn append_key(order: &SortOrder, record: &[u8], key: &mut Vec<u8>) {
    for part in &order.keys {
        let (start, bytes) = (key.len(), record.get(part.bytes.clone()).unwrap_or_default());
        match (part.shape.numeric(), &order.collation) {
            (Some(numeric), _) if numeric.is_float() => {
                let bits = numeric.read_leniently(bytes).to_f64().to_bits();
                key.extend((if bits >> 63 == 1 { !bits } else { bits | 1 << 63 }).to_be_bytes());
            }
            (Some(numeric), _) => {
                key.extend_from_slice(
                    &numeric.read_units(bytes).to_be_bytes()
                        [size_of::<i128>() - number_length(numeric)..],
                );
                key[start] ^= 0x80;
            }
            (None, Some(alphabet)) => key.extend(bytes.iter().map(|&byte| alphabet.rank(byte))),
            (None, None) => key.extend_from_slice(bytes),
        }
        key.resize(start + key_length(part), 0);
        if part.direction == Direction::Descending {
            key[start..].iter_mut().for_each(|byte| *byte = !*byte);
        }
    }
}
