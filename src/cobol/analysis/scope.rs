//! A program's names, indexed so that a look-up does not pass all that are spelt alike.

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::{Declaration, DeclarationId, Model};
use crate::cobol::syntax::ast::QualifiedName;

/// Every list is in the order of declaration.
#[derive(Debug, Default)]
pub struct Names {
    by_name: FxHashMap<SmolStr, Vec<DeclarationId>>,
    /// By a name and each name that may qualify it, for those that are declared more than once.
    by_qualifier: FxHashMap<(SmolStr, SmolStr), Vec<DeclarationId>>,
}

impl Names {
    pub fn insert(&mut self, id: DeclarationId, declarations: &[Declaration]) {
        let name = &declarations[id.index()].name;
        let namesakes = self.by_name.entry(name.clone()).or_default();
        namesakes.push(id);
        let unindexed = match namesakes.len() {
            1 => return,
            2 => &namesakes[..],
            _ => &[id],
        };
        for &id in unindexed {
            let owner_of = |id: &DeclarationId| declarations[id.index()].owner;
            for owner in std::iter::successors(owner_of(&id), owner_of) {
                let key = (name.clone(), declarations[owner.index()].name.clone());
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
    fn narrowed<'a>(
        &self,
        name: &SmolStr,
        owners: impl Iterator<Item = &'a SmolStr>,
    ) -> &[DeclarationId] {
        let all = self.get(name);
        if all.len() < 2 {
            return all;
        }
        let under = |owner: &SmolStr| {
            self.by_qualifier.get(&(name.clone(), owner.clone())).map_or(&[][..], Vec::as_slice)
        };
        owners.map(under).min_by_key(|list| list.len()).unwrap_or(all)
    }
}

impl Model {
    /// The declarations that a name with its qualifiers may mean.
    pub fn matching<'a>(
        &'a self,
        names: &'a Names,
        name: &'a QualifiedName,
    ) -> impl Iterator<Item = DeclarationId> {
        self.matching_near(names, name, None)
    }

    /// All of those that lie under `owner`, and maybe some that do not.
    pub(super) fn matching_near<'a>(
        &'a self,
        names: &'a Names,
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
