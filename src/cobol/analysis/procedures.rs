//! Sections and paragraphs, the USE statements at their heads, and a program's parameters.

use super::names::{MAX_CANDIDATES, Scope};
use super::{
    Analyzer, Area, ErrorHandler, ErrorSubject, ItemId, Model, Procedure, ProcedureId, ProgramId,
    Symbol, codes,
};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::syntax::ast::{self, Name, Paragraph, QualifiedName, StatementKind, Trigger};

impl Analyzer<'_> {
    pub(super) fn declare_procedures(&mut self, tree: &ast::Program) {
        let first = self.model.procedures.len();
        for section in &tree.procedure.sections {
            let blank = || Procedure {
                declaration: None,
                section: None,
                segment: section.segment,
                alteration: None,
            };
            let id = self.declare_procedure(section.name.as_ref(), blank());
            for paragraph in &section.paragraphs {
                let alteration = is_one_go_to(paragraph).then(|| self.static_integer());
                self.declare_procedure(
                    paragraph.name.as_ref(),
                    Procedure { section: Some(id), alteration, ..blank() },
                );
            }
            if let Some(purpose) = &section.purpose {
                self.declare_error_handler(purpose, id);
            }
        }
        self.current_program().procedures = first..self.model.procedures.len();

        let parameters = tree
            .procedure
            .parameters
            .iter()
            .filter_map(|parameter| self.parameter(parameter))
            .collect();
        self.current_program().parameters = parameters;
        self.current_program().returning =
            tree.procedure.returning.as_ref().and_then(|name| self.item(&name.clone().into()));
    }

    fn declare_procedure(&mut self, name: Option<&Name>, procedure: Procedure) -> ProcedureId {
        let id = ProcedureId::new(self.model.procedures.len());
        let scope = Scope::LOCAL
            .within(procedure.section.and_then(|section| self.model[section].declaration));
        let declaration = name.map(|name| self.declare(name, scope, Symbol::Procedure(id)));
        self.model.procedures.push(Procedure { declaration, ..procedure });
        id
    }

    fn declare_error_handler(&mut self, purpose: &ast::UseStatement, section: ProcedureId) {
        let subjects = match &purpose.trigger {
            Trigger::FileError(files) => {
                files.iter().filter_map(|file| self.file(file).map(ErrorSubject::File)).collect()
            }
            Trigger::ModeError(mode) => vec![ErrorSubject::Mode(*mode)],
            Trigger::BeforeReporting(_) | Trigger::Debugging(_) | Trigger::Label => Vec::new(),
        };
        let handler = |subject| ErrorHandler { subject, section, is_global: purpose.is_global };
        self.current_program().error_handlers.extend(subjects.into_iter().map(handler));
    }

    fn parameter(&mut self, name: &Name) -> Option<ItemId> {
        let item = self.item(&name.clone().into())?;
        if self.model[item].area != Area::Linkage || self.model[item].parent.is_some() {
            let message = format!("`{}` cannot receive a parameter", self.spelling(name.span));
            let help =
                "What follows `USING` here must be at level 01 or 77 in the `LINKAGE SECTION`.";
            return self.report(
                Diagnostic::error(codes::BAD_PARAMETER, name.span, message)
                    .help(help)
                    .related(self.model[item].span, "declared here"),
            );
        }
        Some(item)
    }

    /// A paragraph of `section` needs no qualification there.
    pub fn procedure(
        &mut self,
        name: &QualifiedName,
        section: Option<ProcedureId>,
    ) -> Option<ProcedureId> {
        let model = &*self.model;
        let names = &self.model[self.program].procedure_names;
        let owner = section.and_then(|section| model[section].declaration);
        let near = model.matching_near(names, name, owner);
        let mut candidates: Vec<_> =
            near.filter(|&id| model[id].owner == owner).take(MAX_CANDIDATES).collect();
        if candidates.is_empty() {
            candidates.extend(model.matching(names, name).take(MAX_CANDIDATES));
        }
        let id = match candidates[..] {
            [] => return self.unknown_procedure(name),
            [id] => id,
            _ => return self.ambiguous(name, &candidates),
        };
        self.record_use(name, id);
        match self.model[id].symbol {
            Symbol::Procedure(procedure) => Some(procedure),
            _ => None,
        }
    }

    fn unknown_procedure<T>(&mut self, name: &QualifiedName) -> Option<T> {
        if let Some(symbol) = self.find(name).cloned() {
            return self.wrong_kind(name.span(), &symbol, "the name of a paragraph");
        }
        if !self.mark_damaged(&name.name) {
            return None;
        }
        let written = self.spelling(name.span());
        let error = Diagnostic::error(
            codes::UNKNOWN_PROCEDURE,
            name.span(),
            format!("no paragraph or section is called `{written}`"),
        );
        let meant = self
            .suggestion(&name.name, &self.model[self.program].procedure_names)
            .filter(|_| name.qualifiers.is_empty());
        self.report(match meant {
            Some(meant) => error.help(format!("Did you mean `{meant}`?")).fix(name.name.span, meant),
            None => error.help(format!("A paragraph starts with its name and a period, `{written}.`, after the period that ends the one before.")),
        })
    }
}

/// A section of the declaratives, and what its USE statement says is to run it.
pub struct Declarative<'t> {
    pub section: ProcedureId,
    pub trigger: &'t Trigger,
}

impl Model {
    /// The sections of a program's declaratives.
    pub fn declaratives<'t>(
        &self,
        program: ProgramId,
        tree: &'t ast::Program,
    ) -> Vec<Declarative<'t>> {
        let procedures = self[program].procedures.clone().map(ProcedureId::new);
        let ids = procedures.filter(|&id| self[id].section.is_none());
        let sections = tree.procedure.sections.iter().zip(ids);
        sections
            .filter_map(|(written, section)| {
                Some(Declarative { section, trigger: &written.purpose.as_ref()?.trigger })
            })
            .collect()
    }
}

/// Only such a paragraph can be the subject of ALTER.
fn is_one_go_to(paragraph: &Paragraph) -> bool {
    let mut statements = paragraph.sentences.iter().flat_map(|sentence| &sentence.statements);
    matches!(
        statements.next().map(|only| &only.kind),
        Some(StatementKind::GoTo { depending_on: None, .. })
    ) && statements.next().is_none()
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;
    use crate::cobol::lower::tests::listing;

    #[test]
    fn a_paragraph_of_the_same_section_needs_no_qualifier() {
        let sections =
            "s section. p. display 1. t section. p. display 2. q. perform p. perform p of s.";
        assert_eq!(listing(data("").doing(sections))[2..], ["perform 1..2", "perform 0..1"]);
    }

    #[test]
    fn a_paragraph_of_two_other_sections_is_ambiguous() {
        let sections = "s section. p. exit. t section. p. exit. u section. perform p.";
        data("").doing(sections).refused(codes::AMBIGUOUS_NAME, "p");
    }

    #[test]
    fn an_unknown_paragraph_is_given_a_suggestion() {
        let help = data("")
            .doing("perform finsh. finish. exit.")
            .refused(codes::UNKNOWN_PROCEDURE, "finsh");
        assert_eq!(help, "Did you mean `finish`?");
    }

    #[test]
    fn an_item_cannot_be_performed() {
        data("01 a pic x.").doing("go to a.").refused(codes::WRONG_KIND, "a");
    }
}
