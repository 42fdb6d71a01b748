//! A data file seen through one of a program's records, with each field decoded.
//!
//! Tables are spread out into a field for each element. What redefines another item is left out,
//! and is seen by asking for it by name.

use super::byte_map::find_record;
use super::data::subscripted;
use super::error::DebugError;
use crate::cobol::analysis::{ItemId, Model};
use crate::cobol::check::Checked;
use crate::cobol::data::{Numeric, Shape};
use crate::cobol::dialect::Dialect;
use crate::cobol::files::{
    FileSpec, FileStore, MAX_SAMPLE_BYTES, NumberedRecord, sample_records_as,
};
use crate::cobol::machine::{file_spec, format_value, hex_literal, is_all_display};
use crate::text::printable_line;

/// Said under any view of a file that shows only a part.
pub const FILE_GOES_ON: &str = "The file goes on: this is only its start.";

const MAX_FIELDS: usize = 500;

/// What is needed of a program to read a file as one of its records.
pub struct RecordLayout {
    fields: Vec<RecordField>,
    /// Describes the record's own file, or else a sequential file of such records.
    spec: FileSpec,
    dialect: Dialect,
}

/// An elementary item of the record: one column of the table.
pub struct RecordField {
    /// With its subscripts.
    pub name: String,
    pub picture: String,
    is_filler: bool,
    offset: usize,
    size: usize,
    shape: Shape,
}

/// The first records of a file, decoded.
pub struct RecordTable {
    /// How the file was read, such as "relative, records of 60 bytes".
    pub description: String,
    pub fields: Vec<RecordField>,
    pub rows: Vec<RecordRow>,
    /// Whatever the table does not show, or shows to be amiss, in whole sentences.
    pub remarks: Vec<String>,
}

pub struct RecordRow {
    /// Its relative key, or else its position in the file, from 1.
    pub number: u64,
    /// One for each field, with no control characters. It is empty where a short record ends before
    /// the field.
    pub values: Vec<String>,
}

impl RecordLayout {
    pub fn new(checked: &Checked, record: &str) -> Result<Self, DebugError> {
        let model = &checked.model;
        let item = find_record(model, record)?;
        let (spec, start) = match model.file_of(item) {
            Some(file) => (file_spec(model, &model[file]), model[model.record_of(item)].offset),
            None => {
                let spec = FileSpec {
                    min_length: model[item].extent(),
                    max_length: model[item].extent(),
                    is_all_display: is_all_display(model, item),
                    ..FileSpec::default()
                };
                (spec, model[item].offset)
            }
        };
        let mut fields = Vec::new();
        add_fields(model, item, model[item].offset.saturating_sub(start), &[], &mut fields);
        if spec.max_length == 0 || spec.max_length > MAX_SAMPLE_BYTES || is_damaged(model, item) {
            return Err(DebugError(format!("`{record}` has no sound layout: `check` shows why")));
        }
        Ok(Self { fields, spec, dialect: checked.dialect })
    }

    /// Up to `max_records` records of the file that `store` has under `name`.
    pub fn read(
        mut self,
        store: Box<dyn FileStore>,
        name: &str,
        max_records: usize,
    ) -> Result<RecordTable, DebugError> {
        // Fewer records are shown of a file whose records are long.
        let max_records = max_records.min(MAX_SAMPLE_BYTES / self.spec.max_length);
        let sample = sample_records_as(store, name, &self.spec, max_records).map_err(DebugError)?;
        let mut remarks = sample.remarks;
        if sample.has_more {
            remarks.push(FILE_GOES_ON.into());
        }
        if self.fields.len() > MAX_FIELDS {
            self.fields.truncate(MAX_FIELDS);
            remarks.push(format!("Only the first {MAX_FIELDS} fields are shown."));
        }
        let records = || sample.records.iter().map(|record| record.bytes.as_slice());
        let is_blank = |field: &RecordField| {
            records().all(|record| field.bytes_in(record).iter().all(|&byte| byte == b' '))
        };
        // A FILLER that is blank in every record is only spacing, and is left out.
        if self.fields.iter().any(|field| !field.is_filler) {
            self.fields.retain(|field| !(field.is_filler && is_blank(field)));
        }
        let faults_in =
            |record| self.fields.iter().filter(|it| it.is_faulty(record, self.dialect)).count();
        let faults: usize = records().map(faults_in).sum();
        if faults > 0 {
            remarks.push(format!(
                "Numeric fields that hold no number, shown in quotes or by name: {faults}."
            ));
        }
        let row = |record: &NumberedRecord| RecordRow {
            number: record.number,
            values: self
                .fields
                .iter()
                .map(|field| field.format(&record.bytes, self.dialect))
                .collect(),
        };
        let rows = sample.records.iter().map(row).collect();
        Ok(RecordTable { description: sample.description, fields: self.fields, rows, remarks })
    }
}

impl RecordField {
    pub fn is_numeric(&self) -> bool {
        self.shape.numeric().is_some()
    }

    /// As much of the field as the record has.
    fn bytes_in<'a>(&self, record: &'a [u8]) -> &'a [u8] {
        let rest = record.get(self.offset..).unwrap_or_default();
        &rest[..self.size.min(rest.len())]
    }

    /// Whether it is a numeric field that holds no number.
    fn is_faulty(&self, record: &[u8], dialect: Dialect) -> bool {
        let bytes = self.bytes_in(record);
        let is_valid = |numeric: Numeric| {
            bytes.len() == self.size && (numeric.is_float() || numeric.is_valid(bytes, dialect))
        };
        !bytes.is_empty() && self.shape.numeric().is_some_and(|numeric| !is_valid(numeric))
    }

    fn format(&self, record: &[u8], dialect: Dialect) -> String {
        let bytes = self.bytes_in(record);
        let is_figurative = [0, u8::MAX].iter().any(|fill| bytes.iter().all(|byte| byte == fill));
        match self.shape {
            _ if bytes.is_empty() => String::new(),
            Shape::Numeric(_) if bytes.len() < self.size => hex_literal(bytes),
            Shape::Numeric(numeric) if !numeric.is_float() && numeric.is_valid(bytes, dialect) => {
                with_decimals(numeric.read_leniently(bytes).to_string(), numeric.scale)
            }
            Shape::Numeric(_) => format_value(&self.shape, bytes, dialect),
            _ if is_figurative => format_value(&self.shape, bytes, dialect),
            _ => printable_line(bytes).trim_end().into(),
        }
    }
}

/// Pads a number to all the decimal places of its picture, so that the points of a column line up.
fn with_decimals(number: String, scale: i32) -> String {
    let (whole, fraction) = number.split_once('.').unwrap_or((&number, ""));
    match usize::try_from(scale) {
        Ok(places @ 1..) => format!("{whole}.{fraction:0<places$}"),
        _ => number,
    }
}

/// Stops just past `MAX_FIELDS`, so that the caller can tell that there are more.
fn add_fields(
    model: &Model,
    id: ItemId,
    offset: usize,
    outer: &[usize],
    fields: &mut Vec<RecordField>,
) {
    let item = &model[id];
    for index in 0..item.occurrences() {
        if fields.len() > MAX_FIELDS || item.size == 0 {
            return;
        }
        let offset = offset + index * item.size;
        let own = item.table.as_ref().map(|_| index + 1);
        let subscripts: Vec<usize> = outer.iter().copied().chain(own).collect();
        if item.children.is_empty() {
            fields.push(RecordField {
                name: subscripted(model.item_name(id), &subscripts),
                picture: item.picture.to_string(),
                is_filler: item.declaration.is_none(),
                offset,
                size: item.size,
                shape: item.shape.clone(),
            });
        }
        for &child in item.children.iter().filter(|&&child| model[child].redefines.is_none()) {
            let offset = offset + model[child].offset.saturating_sub(item.offset);
            add_fields(model, child, offset, &subscripts, fields);
        }
    }
}

fn is_damaged(model: &Model, item: ItemId) -> bool {
    model[item].is_damaged || model[item].children.iter().any(|&child| is_damaged(model, child))
}
