//! What analysis produces: the programs of a run with their items, files, procedures and names.
//!
//! The model is a set of flat tables, and their entries refer to one another by the ids of `ids`.
//! Entries are only ever appended, so an id stays valid when a CALL or the debugger compiles more
//! in the middle of a run. Nothing here reports an error: the `Analyzer` does that as it fills the
//! tables.

mod condition;
mod constant;
mod ids;
mod operand;
mod report;
mod screen;
mod symbols;

pub use condition::*;
pub use constant::*;
pub use ids::*;
pub use operand::*;
pub use report::*;
pub use screen::*;
pub use symbols::*;

use std::ops::{Index, IndexMut, Range};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::{SmolStr, StrExt};

use crate::cobol::data::{Alphabet, Shape, Symbols};
use crate::cobol::dialect::Dialect;
use crate::cobol::files::{Assignment, RecordKey};
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    Access, Direction, OpenMode, Organization, ProgramKind, QualifiedName,
};

/// Every program of a run.
#[derive(Debug, Default)]
pub struct Model {
    pub programs: Vec<Program>,
    pub(in crate::cobol::analysis) programs_by_name: FxHashMap<SmolStr, Vec<ProgramId>>,
    pub declarations: Vec<Declaration>,
    pub items: Vec<Item>,
    pub files: Vec<DataFile>,
    pub procedures: Vec<Procedure>,
    pub reports: Vec<Arc<Report>>,
    pub screen_fields: Vec<ScreenField>,
    /// Every name that was resolved, with its declaration. The editor finds and renames by it.
    pub uses: Vec<Mention>,
    /// Each pair that CORRESPONDING made. A rename must not change them.
    pub corresponding: Vec<Pair<ItemId>>,
    /// The bytes of static memory allocated so far.
    pub memory_size: usize,
    /// The bytes of text that the uses of constants and condition names stand for.
    pub(in crate::cobol::analysis) constant_bytes: usize,
    /// The storage of each EXTERNAL record and file, by name.
    pub externals: FxHashMap<SmolStr, Range<usize>>,
}

/// Two items of the same name that CORRESPONDING has matched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair<T> {
    pub source: T,
    pub target: T,
}

macro_rules! index_by_id {
    ($($id:ident => $field:ident: $entry:ty,)*) => {$(
        impl Index<$id> for Model {
            type Output = $entry;

            fn index(&self, id: $id) -> &$entry {
                &self.$field[id.index()]
            }
        }

        impl IndexMut<$id> for Model {
            fn index_mut(&mut self, id: $id) -> &mut $entry {
                &mut self.$field[id.index()]
            }
        }
    )*};
}

index_by_id! {
    ProgramId => programs: Program,
    DeclarationId => declarations: Declaration,
    ItemId => items: Item,
    DataFileId => files: DataFile,
    ProcedureId => procedures: Procedure,
}

#[derive(Debug, Default)]
pub struct Program {
    /// In upper case.
    pub name: SmolStr,
    pub spelling: SmolStr,
    pub span: Span,
    pub kind: ProgramKind,
    pub parent: Option<ProgramId>,
    pub is_initial: bool,
    pub is_common: bool,
    pub dialect: Dialect,
    /// The currency sign and the decimal point of its pictures.
    pub symbols: Symbols,
    /// Its PROGRAM COLLATING SEQUENCE. `None` is the native order.
    pub collation: Option<Arc<Alphabet>>,
    /// Data, file and special names. Procedures have a name space of their own.
    pub names: SymbolTable,
    pub procedure_names: SymbolTable,
    /// The words that SPECIAL-NAMES has where a device belongs, but that are not built in.
    pub own_devices: FxHashMap<SmolStr, Device>,
    /// Names that an error has been reported about. Their uses draw no further error.
    pub damaged_names: FxHashSet<SmolStr>,
    /// What is set to its initial value when the program starts: the level 01 and 77 items in the
    /// order of the source, index names, and hidden state.
    pub records: Vec<ItemId>,
    /// Those of them that are in LOCAL-STORAGE, and so are set again by every call.
    pub local_records: Vec<ItemId>,
    /// Only for a recursive program or a function.
    pub frame: Option<FrameLayout>,
    pub parameters: Vec<ItemId>,
    pub returning: Option<ItemId>,
    pub return_code: Option<Place>,
    pub crt_status: Option<Place>,
    pub cursor: Option<Place>,
    pub error_handlers: Vec<ErrorHandler>,
    /// Its sections and paragraphs, as a range of `Model::procedures`.
    pub procedures: Range<usize>,
}

/// The storage that each call of a recursive program has for itself.
#[derive(Clone, Copy, Debug)]
pub struct FrameLayout {
    /// The address of the pointer to the innermost call's frame.
    pub pointer: usize,
    pub size: usize,
}

/// A USE AFTER ERROR section.
#[derive(Debug)]
pub struct ErrorHandler {
    pub subject: ErrorSubject,
    pub section: ProcedureId,
    pub is_global: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorSubject {
    File(DataFileId),
    Mode(OpenMode),
}

/// A data item: a record, a part of one, an index name, or a temporary.
#[derive(Clone, Debug, Default)]
pub struct Item {
    /// `None` for FILLER, and for the items that lowering makes for itself.
    pub declaration: Option<DeclarationId>,
    pub level: u8,
    /// The whole entry.
    pub span: Span,
    pub role: ItemRole,
    pub area: Area,
    pub parent: Option<ItemId>,
    pub children: Vec<ItemId>,
    /// Its level 88 names.
    pub conditions: Vec<DeclarationId>,
    /// What `offset` counts from.
    pub base: Base,
    /// Where its first occurrence starts.
    pub offset: usize,
    /// The bytes in one occurrence.
    pub size: usize,
    /// For a record: the size of the largest of it and the records that redefine it.
    pub storage_size: usize,
    pub shape: Shape,
    /// SYNCHRONIZED, and of a usage for which that matters.
    pub is_aligned: bool,
    /// The picture and usage as a person would say them, such as `S9(4) COMP`.
    pub picture: SmolStr,
    /// From its OCCURS clause.
    pub table: Option<Box<Table>>,
    /// The item that first described the storage, even if the clause names a later redefinition.
    pub redefines: Option<ItemId>,
    /// From its VALUE clause.
    pub value: Option<Constant>,
    /// Where the value is written.
    pub value_span: Span,
    /// Its entry has an error, so its uses are not checked.
    pub is_damaged: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ItemRole {
    #[default]
    Data,
    /// USAGE INDEX.
    IndexData,
    /// INDEXED BY. It holds an occurrence number.
    IndexName,
    /// Level 66.
    Renaming,
}

/// Which kind of storage an item is in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Area {
    File(DataFileId),
    Working,
    Local,
    Linkage,
    External,
    /// Special registers, and the items that lowering makes for itself.
    #[default]
    Hidden,
}

/// An OCCURS clause.
#[derive(Clone, Debug, Default)]
pub struct Table {
    /// The first number of `OCCURS … TO …`, or 0.
    pub least: usize,
    /// The number of elements that storage is allocated for.
    pub most: usize,
    pub depending_on: Option<ItemId>,
    /// The major key first.
    pub keys: Vec<OrderKey>,
    pub indexes: Vec<ItemId>,
}

/// An ASCENDING or DESCENDING KEY.
#[derive(Clone, Copy, Debug)]
pub struct OrderKey {
    pub item: ItemId,
    pub direction: Direction,
}

/// A file, from its SELECT and its FD or SD.
#[derive(Debug)]
pub struct DataFile {
    pub declaration: DeclarationId,
    pub program: ProgramId,
    /// The file whose state it shares: itself, or the first EXTERNAL file of its name.
    pub connector: DataFileId,
    pub is_sort: bool,
    pub is_optional: bool,
    pub is_external: bool,
    pub organization: Organization,
    pub access: Access,
    pub host_name: ExternalName,
    pub records: Vec<ItemId>,
    /// The record area.
    pub area: Range<usize>,
    /// The length of the shortest record that may be written. The longest fills the area.
    pub least_length: usize,
    /// From `RECORD VARYING … DEPENDING ON`.
    pub length_item: Option<Place>,
    pub status: Option<Place>,
    pub relative_key: Option<Place>,
    /// The prime key first.
    pub keys: Vec<RecordKey>,
    pub linage: Option<Box<Linage>>,
    /// Whether it is written with ADVANCING, or holds reports.
    pub is_printed: bool,
}

/// What a file is assigned to.
#[derive(Debug)]
pub enum ExternalName {
    Fixed(Assignment),
    /// Whatever this item or constant holds when the file is opened.
    Held(Operand),
}

/// The LINAGE clause: the size and margins of a page, in lines.
#[derive(Debug)]
pub struct Linage {
    pub lines: Operand,
    pub footing: Option<Operand>,
    pub top: Option<Operand>,
    pub bottom: Option<Operand>,
    pub counter: Place,
}

/// A section or a paragraph.
#[derive(Debug)]
pub struct Procedure {
    /// `None` for what stands before the first name.
    pub declaration: Option<DeclarationId>,
    /// The section that a paragraph is in. `None` for a section.
    pub section: Option<ProcedureId>,
    /// The priority number in its section's header.
    pub segment: u8,
    /// For a paragraph that is one GO TO: the item that holds where ALTER has sent it.
    pub alteration: Option<Place>,
}

impl Model {
    /// The whole of an item, or of its first occurrence, at its greatest length.
    pub fn place(&self, id: ItemId, span: Span) -> Place {
        let item = &self[id];
        Place {
            item: id,
            span,
            base: item.base,
            offset: item.offset,
            size: item.size,
            shape: item.shape.clone(),
            subscripts: Vec::new(),
            variable_table: None,
            slice: None,
        }
    }

    /// An item's name as it was declared.
    pub fn item_name(&self, item: ItemId) -> &str {
        self[item].declaration.map_or("FILLER", |declaration| &self[declaration].spelling)
    }

    pub fn file_name(&self, file: DataFileId) -> &str {
        &self[self[file].declaration].spelling
    }

    /// The item, its group, and so on up to its record.
    pub fn ancestors(&self, item: ItemId) -> impl Iterator<Item = ItemId> {
        std::iter::successors(Some(item), |&item| self[item].parent)
    }

    /// The bytes that start at a record: those of its redefinitions too, or all of its file's
    /// record area.
    pub fn storage_of(&self, record: ItemId) -> Range<usize> {
        let item = &self[record];
        self.file_of(record)
            .map_or(item.offset..item.offset + item.storage_size.max(item.extent()), |file| {
                self[file].area.clone()
            })
    }

    pub fn record_of(&self, item: ItemId) -> ItemId {
        self.ancestors(item).last().unwrap_or(item)
    }

    pub fn file_of(&self, item: ItemId) -> Option<DataFileId> {
        match self[item].area {
            Area::File(file) => Some(file),
            Area::Working | Area::Local | Area::Linkage | Area::External | Area::Hidden => None,
        }
    }

    /// The OCCURS DEPENDING ON table that ends a group.
    pub fn variable_table_in(&self, group: ItemId) -> Option<ItemId> {
        let last_part = |&item: &ItemId| self[item].children.last().copied();
        let table = std::iter::successors(last_part(&group), last_part)
            .find(|&part| self[part].table.is_some())?;
        self[table].table.as_ref()?.depending_on.map(|_| table)
    }

    /// The tables that an item is in or is, outermost first.
    pub fn enclosing_tables(&self, item: ItemId) -> Vec<ItemId> {
        let mut tables: Vec<_> =
            self.ancestors(item).filter(|&id| self[id].table.is_some()).collect();
        tables.reverse();
        tables
    }

    /// The program, the one that contains it, and so on.
    pub fn enclosing(&self, program: ProgramId) -> impl Iterator<Item = ProgramId> {
        std::iter::successors(Some(program), |&program| self[program].parent)
    }

    pub(in crate::cobol::analysis) fn programs_named(
        &self,
        name: &str,
    ) -> impl Iterator<Item = ProgramId> {
        self.programs_by_name.get(&name.to_ascii_uppercase_smolstr()).into_iter().flatten().copied()
    }

    /// The program that `caller` means by a name: one that it contains, a COMMON one of an
    /// enclosing program, or one that stands alone.
    pub fn callee(&self, caller: ProgramId, name: &str) -> Option<ProgramId> {
        let child_of = |parent: Option<ProgramId>| {
            self.programs_named(name).find(|&id| {
                self[id].parent == parent
                    && (self[id].is_common || parent.is_none_or(|parent| parent == caller))
            })
        };
        let itself = Some(caller).filter(|&caller| self[caller].name.eq_ignore_ascii_case(name));
        self.enclosing(caller).map(Some).chain([None]).find_map(child_of).or(itself)
    }

    /// The least that a record under the file's FD can measure, whatever its RECORD clause says.
    pub fn shortest_record(&self, file: &DataFile) -> Option<usize> {
        let shortest = |&record: &ItemId| {
            let optional_bytes = self.variable_table_in(record).and_then(|id| {
                let table = self[id].table.as_ref()?;
                Some(table.most.saturating_sub(table.least).saturating_mul(self[id].size))
            });
            self[record].extent().saturating_sub(optional_bytes.unwrap_or(0))
        };
        file.records.iter().map(shortest).min()
    }

    /// What may qualify a name, from the inside out.
    pub fn owners(&self, id: DeclarationId) -> impl Iterator<Item = DeclarationId> {
        std::iter::successors(self[id].owner, |&owner| self[owner].owner)
    }

    /// What kind of thing a symbol is, as it follows "`x` is" in a message.
    pub fn kind_of(&self, symbol: &Symbol) -> &'static str {
        match symbol {
            Symbol::Item(item) if self[*item].role == ItemRole::IndexName => "an index",
            Symbol::Item(_) => "a data item",
            Symbol::Condition(_) => "a condition name",
            Symbol::Constant(_) => "a constant",
            Symbol::File(_) => "a file",
            Symbol::Procedure(_) => "a paragraph",
            Symbol::Screen(_) => "a screen item",
            Symbol::Device(_) => "a device",
            Symbol::Switch(_) => "a switch",
            Symbol::SwitchStatus { .. } => "the status of a switch",
            Symbol::Class(_) => "a class of characters",
            Symbol::Alphabet(_) => "an alphabet",
            Symbol::Report { group: None, .. } => "a report",
            Symbol::Report { .. } => "a report group",
        }
    }

    /// The declarations that a name with its qualifiers may mean.
    pub fn matching<'a>(
        &'a self,
        names: &'a SymbolTable,
        name: &'a QualifiedName,
    ) -> impl Iterator<Item = DeclarationId> {
        self.matching_near(names, name, None)
    }

    /// Like `matching`, but may leave out declarations that are not under `owner`, which is faster
    /// when many are spelt alike.
    pub(in crate::cobol::analysis) fn matching_near<'a>(
        &'a self,
        names: &'a SymbolTable,
        name: &'a QualifiedName,
        owner: Option<DeclarationId>,
    ) -> impl Iterator<Item = DeclarationId> {
        let qualifiers = || name.qualifiers.iter().map(|qualifier| &qualifier.text);
        let implied = std::iter::successors(owner, |&id| self[id].owner).map(|id| &self[id].name);
        let is_meant = move |&id: &DeclarationId| {
            let mut owners = self.owners(id);
            qualifiers().all(|qualifier| owners.any(|owner| self[owner].name == *qualifier))
        };
        names
            .narrowed(&name.name.text, qualifiers().chain(implied))
            .iter()
            .copied()
            .filter(is_meant)
    }
}

impl Item {
    pub fn occurrences(&self) -> usize {
        self.table.as_ref().map_or(1, |table| table.most)
    }

    /// The size of all its occurrences.
    pub fn extent(&self) -> usize {
        self.size.saturating_mul(self.occurrences())
    }
}
