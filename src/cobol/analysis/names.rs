//! Declaring names and finding them again, with the messages for when that fails.

use smol_str::SmolStr;

use super::{
    Analyzer, DataFileId, Declaration, DeclarationId, ItemId, ProgramId, Symbol, SymbolTable, codes,
};
use crate::cobol::data::Function;
use crate::cobol::diagnostic::{Diagnostic, nearest};
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{Name, QualifiedName};

const FIGURATIVE_CONSTANTS: [&str; 7] =
    ["SPACE", "SPACES", "ZERO", "ZEROS", "ZEROES", "HIGH-VALUES", "LOW-VALUES"];

/// Comparing with every name is slow, and a program with this many errors needs no more advice.
const MOST_SUGGESTIONS: usize = 200;
const MOST_COMPARISONS: usize = 1_000_000;

/// Two make a name ambiguous, and the rest serve only the advice on qualifying it.
pub(super) const MOST_CANDIDATES: usize = 20;

impl Analyzer<'_> {
    pub fn declare(
        &mut self,
        name: &Name,
        owner: Option<DeclarationId>,
        is_global: bool,
        symbol: Symbol,
    ) -> DeclarationId {
        let id = DeclarationId::new(self.model.declarations.len());
        let written = self.spelling(name.span);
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
            owner,
            is_global,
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
        self.note_use(name, id);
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

    /// An item in one of these groups, which spares it qualification. Nothing is reported.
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
        self.note_use(name, id);
        Some(item)
    }

    pub fn file(&mut self, name: &Name) -> Option<DataFileId> {
        match self.lookup(&name.clone().into())? {
            Symbol::File(file) => Some(file),
            Symbol::Item(item) if let Some(file) = self.model.file_of(item) => {
                let (record, file) =
                    (self.spelling(name.span), self.model.file_name(file).to_owned());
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

    pub fn wrong_kind<T>(&mut self, span: Span, found: &Symbol, wanted: &str) -> Option<T> {
        let message = format!(
            "`{}` is {}, but {wanted} is needed here",
            self.spelling(span),
            self.model.kind_of(found)
        );
        let error = Diagnostic::error(codes::WRONG_KIND, span, message);
        let error = match found {
            Symbol::Condition(condition) => error.help(format!(
                "A condition name is true or false, and holds no value. Test it with `IF`, make it true with \
                 `SET {} TO TRUE`, or use its item, `{}`.",
                self.spelling(span),
                self.model.item_name(condition.item)
            )),
            Symbol::File(file) if let Some(&record) = self.model[*file].records.first() => {
                error.help(format!("The data of a file is in its record, `{}`.", self.model.item_name(record)))
            }
            Symbol::Item(item) if self.model[*item].span != Span::default() => error.related(self.model[*item].span, "declared here"),
            _ => error,
        };
        self.report(error)
    }

    /// The declarations that fit, from the innermost program that has any.
    pub(super) fn candidates(&self, name: &QualifiedName) -> Vec<DeclarationId> {
        let in_program = |program: ProgramId| {
            let found = self.model.matching(&self.model[program].names, name);
            let visible = found.filter(|&id| program == self.program || self.model[id].is_global);
            Some(visible.take(MOST_CANDIDATES).collect::<Vec<_>>())
                .filter(|found| !found.is_empty())
        };
        self.model.enclosing(self.program).find_map(in_program).unwrap_or_default()
    }

    pub(super) fn note_use(&mut self, name: &QualifiedName, id: DeclarationId) {
        self.model.uses.push((name.name.span, id));
        let mut owner = id;
        for qualifier in &name.qualifiers {
            let Some(found) =
                self.model.owners(owner).find(|&outer| self.model[outer].name == qualifier.text)
            else {
                return;
            };
            self.model.uses.push((qualifier.span, found));
            owner = found;
        }
    }

    /// Whether to report a name that nothing has. It is reported once, and not if its entry was faulty.
    pub(super) fn is_first_fault(&mut self, name: &Name) -> bool {
        let is_damaged =
            |program: ProgramId| self.model[program].damaged_names.contains(&name.text);
        !self.model.enclosing(self.program).any(is_damaged)
            && self.current().damaged_names.insert(name.text.clone())
    }

    fn unknown<T>(&mut self, name: &QualifiedName) -> Option<T> {
        if let Some(qualifier) =
            name.qualifiers.iter().find(|qualifier| !self.is_declared(qualifier))
        {
            return self.unknown(&qualifier.clone().into());
        }
        if let Some(&elsewhere) = self.candidates(&name.name.clone().into()).first() {
            let outer = name
                .qualifiers
                .iter()
                .map(|qualifier| self.spelling(qualifier.span))
                .collect::<Vec<_>>()
                .join(" OF ");
            let message = format!("there is no `{}` in `{outer}`", self.spelling(name.name.span));
            let error = Diagnostic::error(codes::UNKNOWN_NAME, name.span(), message)
                .help(
                    "After `OF` or `IN`, name the groups that the item is in, from the inside out.",
                )
                .related(self.model[elsewhere].span, "an item of that name is here");
            return self.report(error);
        }
        if !self.is_first_fault(&name.name) {
            return None;
        }
        let error = self.explain_unknown(&name.name);
        self.report(error)
    }

    fn explain_unknown(&self, name: &Name) -> Diagnostic {
        let (span, written) = (name.span, self.spelling(name.span));
        let program = &self.model[self.program];
        if let Some(&procedure) = program.procedure_names.get(&name.text).first() {
            let message = format!("`{written}` is a paragraph, but a data item is needed here");
            return Diagnostic::error(codes::WRONG_KIND, span, message)
                .help("To run a paragraph, write `PERFORM` before its name. If it is to start here, end the sentence before it with a period.")
                .related(self.model[procedure].span, "the paragraph");
        }
        let error =
            Diagnostic::error(codes::UNKNOWN_NAME, span, format!("nothing is called `{written}`"));
        let is_operand = |word: &str| program.names.contains(word) || word.parse::<u64>().is_ok();
        if let Some((at, _)) = name
            .text
            .match_indices('-')
            .find(|&(at, _)| is_operand(&name.text[..at]) && is_operand(&name.text[at + 1..]))
            && let Some((left, right)) = written.get(..at).zip(written.get(at + 1..))
        {
            let spaced = format!("{left} - {right}");
            return error
                .help(format!(
                    "A hyphen is part of a name. To subtract, put spaces round it: `{spaced}`."
                ))
                .fix(span, spaced);
        }
        let outer_programs = self.model.enclosing(self.program).skip(1);
        if let Some(&hidden) = outer_programs
            .filter_map(|outer| self.model[outer].names.get(&name.text).first())
            .next()
        {
            return error
                .help("A contained program sees only what is declared `GLOBAL` in the programs round it.")
                .related(self.model[hidden].span, "this one is not `GLOBAL`");
        }
        let figuratives = FIGURATIVE_CONSTANTS.into_iter().filter(|_| name.text.len() > 3);
        if let Some(meant) = self
            .suggestion(name, &program.names)
            .or_else(|| nearest(written, figuratives).map(SmolStr::from))
        {
            return error.help(format!("Did you mean `{meant}`?")).fix(span, meant);
        }
        if Function::named(&name.text).is_some() {
            return error.help(format!(
                "To use the function, write `FUNCTION {written}` with its arguments in brackets."
            ));
        }
        error.help(format!(
            "Declare it in the `WORKING-STORAGE SECTION`, as in `01 {written} PIC X(10).` If it is meant as text, put it in quotes."
        ))
    }

    pub(super) fn suggestion(&self, name: &Name, names: &SymbolTable) -> Option<SmolStr> {
        let count = self.diagnostics.len();
        if count > MOST_SUGGESTIONS || count * names.all().len() > MOST_COMPARISONS {
            return None;
        }
        let meant = nearest(&name.text, names.all())?;
        Some(self.model[*names.get(meant).first()?].spelling.clone())
    }

    pub(super) fn ambiguous<T>(
        &mut self,
        name: &QualifiedName,
        candidates: &[DeclarationId],
    ) -> Option<T> {
        let written = self.spelling(name.span());
        let mut error = Diagnostic::error(
            codes::AMBIGUOUS_NAME,
            name.span(),
            format!("more than one thing is called `{written}`"),
        );
        let mut choices = Vec::new();
        for &id in candidates.iter().take(3) {
            error = error.related(self.model[id].span, "one is here");
            let is_shared = |owner: DeclarationId| {
                candidates.iter().any(|&other| {
                    other != id
                        && self
                            .model
                            .owners(other)
                            .any(|outer| self.model[outer].name == self.model[owner].name)
                })
            };
            let telling = self.model.owners(id).find(|&owner: &DeclarationId| !is_shared(owner));
            choices.extend(telling.map(|owner| {
                format!("`{} OF {}`", self.model[id].spelling, self.model[owner].spelling)
            }));
        }
        self.report(match choices.len() {
            0 | 1 => error.help("Give one of them another name."),
            _ => error.help(format!("Say which you mean: {}.", choices.join(" or "))),
        })
    }
}
