//! Declares names, and finds the declaration that a use of a name means.
//!
//! A use matches a declaration if each of its qualifiers, in order, names something that the
//! declaration is in. It must match exactly one. The program's own names are searched first, and
//! then the GLOBAL names of each program around it.

use super::{
    Analyzer, DataFileId, Declaration, DeclarationId, ItemId, Mention, ProgramId, Symbol, codes,
};

use crate::cobol::diagnostic::Diagnostic;

use crate::cobol::syntax::ast::{Name, QualifiedName};

/// Two make a name ambiguous, and the rest serve only the advice on qualifying it.
pub(super) const MAX_CANDIDATES: usize = 20;

/// Where a new name is declared.
#[derive(Clone, Copy)]
pub(super) struct Scope {
    /// The nearest name that may qualify it.
    pub owner: Option<DeclarationId>,
    /// Whether contained programs see it.
    pub is_global: bool,
}

impl Scope {
    pub const LOCAL: Self = Self { owner: None, is_global: false };
    pub const GLOBAL: Self = Self { owner: None, is_global: true };

    /// For what the entry of a name holds, if it has a name.
    pub fn within(self, owner: Option<DeclarationId>) -> Self {
        Self { owner: owner.or(self.owner), ..self }
    }
}

impl Analyzer<'_> {
    /// The scope of the names that a declaration qualifies.
    pub(super) fn scope_of(&self, owner: DeclarationId) -> Scope {
        Scope { owner: Some(owner), is_global: self.model[owner].is_global }
    }

    pub(super) fn declare(&mut self, name: &Name, scope: Scope, symbol: Symbol) -> DeclarationId {
        let id = DeclarationId::new(self.model.declarations.len());
        let written = self.spelling(name.span);
        // The span of a register, or of a word that REPLACE has made, does not spell the name.
        let spelling = if written.eq_ignore_ascii_case(&name.text) {
            written.into()
        } else {
            name.text.clone()
        };
        let program = &mut self.model.programs[self.program.index()];
        let names = if matches!(symbol, Symbol::Procedure(_)) {
            &mut program.procedure_names
        } else {
            &mut program.names
        };
        self.model.declarations.push(Declaration {
            name: name.text.clone(),
            spelling,
            span: name.span,
            owner: scope.owner,
            is_global: scope.is_global,
            symbol,
        });
        names.insert(id, &self.model.declarations);
        id
    }

    /// What a name means, if it means exactly one thing. Nothing is reported.
    pub fn find(&self, name: &QualifiedName) -> Option<&Symbol> {
        match self.candidates(name)[..] {
            [id] => Some(&self.model[id].symbol),
            _ => None,
        }
    }

    pub(super) fn is_declared(&self, name: &Name) -> bool {
        !self.candidates(&name.clone().into()).is_empty()
    }

    /// What a name means. The use is recorded, and a name that means nothing or several things is
    /// reported.
    pub fn lookup(&mut self, name: &QualifiedName) -> Option<Symbol> {
        let mut candidates = self.candidates(name);
        if candidates.is_empty() && self.declare_register(&name.name.text) {
            candidates = self.candidates(name);
        }
        let id = match candidates[..] {
            [] => return self.unknown(name),
            [id] => id,
            _ => return self.ambiguous(name, &candidates),
        };
        self.record_use(name, id);
        self.count_constant_text(id, name.span())?;
        match self.model[id].symbol {
            Symbol::Item(item) if self.model[item].is_damaged => None,
            ref symbol => Some(symbol.clone()),
        }
    }

    pub fn item(&mut self, name: &QualifiedName) -> Option<ItemId> {
        match self.lookup(name)? {
            Symbol::Item(item) => Some(item),
            other => self.wrong_kind(name.span(), &other, "a data item"),
        }
    }

    /// The item of this name in one of these groups, where it needs no qualification. Nothing is
    /// reported.
    pub fn item_within(&mut self, name: &QualifiedName, groups: &[ItemId]) -> Option<ItemId> {
        let model = &*self.model;
        let first_in = |&group: &ItemId| {
            // The group may be what is named, and then only those around it own the name.
            let mut owners = model.ancestors(group).filter_map(|outer| model[outer].declaration);
            let owner = owners.find(|&owner| model[owner].name != name.name.text);
            let mut near = model.matching_near(&model[self.program].names, name, owner);
            near.find_map(|id| match model[id].symbol {
                Symbol::Item(item) if model.ancestors(item).any(|outer| outer == group) => {
                    Some((id, item))
                }
                _ => None,
            })
        };
        let (id, item) = groups.iter().filter_map(first_in).min()?;
        self.record_use(name, id);
        Some(item)
    }

    pub fn file(&mut self, name: &Name) -> Option<DataFileId> {
        if let Some(error) = self.named_as_on_disk(name) {
            return self.mark_damaged(name).then(|| self.report(error))?;
        }
        match self.lookup(&name.clone().into())? {
            Symbol::File(file) => Some(file),
            Symbol::Item(item) if let Some(file) = self.model.file_of(item) => {
                let record = self.spelling(name.span);
                let file = self.model.file_name(file).to_owned();
                let message = format!(
                    "`{record}` is part of a record, but this statement needs the name of the file"
                );
                let help = format!(
                    "Write `{file}`. Only `WRITE`, `REWRITE` and `RELEASE` name the record."
                );
                self.report(
                    Diagnostic::error(codes::WRONG_KIND, name.span, message)
                        .help(help)
                        .fix(name.span, file),
                )
            }
            other => self.wrong_kind(name.span, &other, "a file"),
        }
    }

    /// The declarations that fit, from the innermost program that has any.
    pub(super) fn candidates(&self, name: &QualifiedName) -> Vec<DeclarationId> {
        let in_program = |program: ProgramId| {
            let found = self.model.matching(&self.model[program].names, name);
            let visible = found.filter(|&id| program == self.program || self.model[id].is_global);
            Some(visible.take(MAX_CANDIDATES).collect::<Vec<_>>()).filter(|found| !found.is_empty())
        };
        self.model.enclosing(self.program).find_map(in_program).unwrap_or_default()
    }

    /// Records the use of a name, and of each of its qualifiers.
    pub(super) fn record_use(&mut self, name: &QualifiedName, id: DeclarationId) {
        self.model.uses.push(Mention { span: name.name.span, declaration: id });
        let mut owner = id;
        for qualifier in &name.qualifiers {
            let Some(found) =
                self.model.owners(owner).find(|&outer| self.model[outer].name == qualifier.text)
            else {
                return;
            };
            self.model.uses.push(Mention { span: qualifier.span, declaration: found });
            owner = found;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Symbol;
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::{data, file};

    const TWINS: &str = "01 north. 05 town. 10 n pic xx. 01 south. 05 n pic xxx.";

    fn size_of(name: &str) -> usize {
        let model = data(TWINS).doing(&format!("display {name}.")).model();
        let used =
            model.uses.iter().map(|used| &model[used.declaration]).find(|used| used.name == "N");
        let Symbol::Item(item) = used.unwrap().symbol else { panic!("not an item") };
        model[item].size
    }

    fn contained(data: &str, statements: &str) -> String {
        format!(
            "goback.\nprogram-id. inner.\ndata division.\nworking-storage section.\n{data}\n\
             procedure division.\n{statements}\nend program inner.\nend program sample."
        )
    }

    #[test]
    fn a_qualifier_chooses_among_namesakes() {
        assert_eq!(size_of("n of south"), 3);
    }

    #[test]
    fn groups_between_the_qualifiers_may_be_left_out() {
        assert_eq!(size_of("n of north"), 2);
        assert_eq!(size_of("n in town in north"), 2);
    }

    #[test]
    fn qualifiers_go_from_the_inside_out() {
        data(TWINS).doing("display n of north of town.").refused(codes::UNKNOWN_NAME, "n of north");
    }

    #[test]
    fn namesakes_that_are_never_used_need_no_qualifier() {
        data("01 r. 05 a pic x. 05 a pic x.").accepted();
    }

    #[test]
    fn a_file_qualifies_its_records() {
        file("select f assign 'f'.", "fd f. 01 r pic x.")
            .data("01 r pic x.")
            .doing("display r of f.")
            .accepted();
    }

    #[test]
    fn a_contained_program_sees_the_parts_of_a_global_record() {
        data("01 g global. 05 a pic x.").doing(&contained("", "display a.")).accepted();
    }

    #[test]
    fn a_contained_program_sees_nothing_else() {
        let help = data("01 a pic x.")
            .doing(&contained("", "display a."))
            .refused(codes::UNKNOWN_NAME, "a");
        assert!(help.contains("`GLOBAL`"));
    }

    #[test]
    fn a_program_s_own_name_hides_a_global_one() {
        data("01 a pic x global.").doing(&contained("01 a pic 9.", "add 1 to a.")).accepted();
    }

    #[test]
    fn a_record_is_not_its_file() {
        let help = file("select f assign 'f'.", "fd f. 01 r pic x.")
            .doing("open input r.")
            .refused(codes::WRONG_KIND, "r");
        assert!(help.starts_with("Write `f`."));
    }
}
