//! Declared names, what each stands for, and the table in which a program's names are looked up.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::constant::Constant;
use super::ids::{DataFileId, DeclarationId, ItemId, ProcedureId};
use crate::cobol::data::{Alphabet, Class};
use crate::cobol::span::Span;

#[derive(Debug)]
pub struct Declaration {
    /// In upper case.
    pub name: SmolStr,
    pub spelling: SmolStr,
    /// Empty for a special register.
    pub span: Span,
    /// The nearest name that may qualify this one.
    pub owner: Option<DeclarationId>,
    /// Whether contained programs see it.
    pub is_global: bool,
    pub symbol: Symbol,
}

/// A name in the source, and the declaration that it stands for.
#[derive(Clone, Copy, Debug)]
pub struct Mention {
    pub span: Span,
    pub declaration: DeclarationId,
}

/// What a name stands for.
#[derive(Clone, Debug)]
pub enum Symbol {
    Item(ItemId),
    Condition(Arc<ConditionName>),
    /// Level 78, and symbolic characters.
    Constant(Constant),
    File(DataFileId),
    Procedure(ProcedureId),
    /// A range of `Model::screen_fields`.
    Screen(Range<usize>),
    /// A mnemonic name.
    Device(Device),
    Switch(u8),
    SwitchStatus {
        switch: u8,
        is_on: bool,
    },
    Class(Class),
    /// `None` is the native order.
    Alphabet(Option<Arc<Alphabet>>),
    /// A report or one of its groups, by its place in `Model::reports`.
    Report {
        report: usize,
        group: Option<usize>,
    },
}

/// What a device means to the statements that name it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Device {
    /// The terminal in ACCEPT and DISPLAY, and the top of the next page in ADVANCING.
    Ordinary,
    /// As `Ordinary`, but DISPLAY writes to standard error.
    ErrorStream,
    /// As `Ordinary`, but ADVANCING stays on the line.
    NoSpacing,
}

/// A level 88 entry.
#[derive(Debug)]
pub struct ConditionName {
    pub item: ItemId,
    pub values: Vec<ValueRange>,
    pub false_value: Option<Constant>,
}

/// One value, or `first THRU last`.
#[derive(Debug)]
pub struct ValueRange {
    pub first: Constant,
    pub last: Option<Constant>,
}

/// The declarations of one name space of a program.
///
/// COBOL lets any number of things share a name, and tells them apart by qualifiers, as in `TOTAL
/// OF NORTH`. So that a look-up need not pass all of them, a name that is declared more than once
/// is also indexed under each name that may qualify it. Every list is in the order of declaration.
#[derive(Debug, Default)]
pub struct SymbolTable {
    by_name: FxHashMap<SmolStr, Vec<DeclarationId>>,
    by_qualifier: FxHashMap<QualifiedKey, Vec<DeclarationId>>,
}

#[derive(Debug, PartialEq, Eq, Hash)]
struct QualifiedKey {
    name: SmolStr,
    qualifier: SmolStr,
}

impl SymbolTable {
    pub fn insert(&mut self, id: DeclarationId, declarations: &[Declaration]) {
        let name = &declarations[id.index()].name;
        let namesakes = self.by_name.entry(name.clone()).or_default();
        namesakes.push(id);
        // The first of its name is indexed only when a second comes.
        let unindexed = match namesakes.len() {
            1 => return,
            2 => &namesakes[..],
            _ => &[id],
        };
        for &id in unindexed {
            let owner_of = |id: &DeclarationId| declarations[id.index()].owner;
            for owner in std::iter::successors(owner_of(&id), owner_of) {
                let qualifier = declarations[owner.index()].name.clone();
                let key = QualifiedKey { name: name.clone(), qualifier };
                let qualified = self.by_qualifier.entry(key).or_default();
                qualified.extend((qualified.last() != Some(&id)).then_some(id));
            }
        }
    }

    /// Forgets every declaration of a name.
    pub fn remove(&mut self, name: &str) {
        self.by_name.remove(name);
    }

    pub fn get(&self, name: &str) -> &[DeclarationId] {
        self.by_name.get(name).map_or(&[], Vec::as_slice)
    }

    pub fn contains(&self, name: &str) -> bool {
        self.by_name.contains_key(name)
    }

    pub fn all(&self) -> impl ExactSizeIterator<Item = &str> {
        self.by_name.keys().map(SmolStr::as_str)
    }

    /// The shortest list that holds every declaration of `name` that is under all the `owners`.
    pub(super) fn narrowed<'a>(
        &self,
        name: &SmolStr,
        owners: impl Iterator<Item = &'a SmolStr>,
    ) -> &[DeclarationId] {
        let all = self.get(name);
        if all.len() < 2 {
            return all;
        }
        let under = |owner: &SmolStr| {
            let key = QualifiedKey { name: name.clone(), qualifier: owner.clone() };
            self.by_qualifier.get(&key).map_or(&[][..], Vec::as_slice)
        };
        owners.map(under).min_by_key(|list| list.len()).unwrap_or(all)
    }
}
