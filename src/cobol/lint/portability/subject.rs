//! What a rule is given to look at: one program, as tokens, as a tree and in the model.
//!
//! The tree drops headers, optional words and layout, and much of what other compilers are strict
//! about lies in just those. So a question of wording starts from `words`, and one about data from
//! the tree.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::cobol::analysis::{DeclarationId, Item, Model, Program, ProgramId, Symbol};
use crate::cobol::data::Shape;
use crate::cobol::dialect::Dialect;
use crate::cobol::lint::LintContext;
use crate::cobol::source::{
    Format, FoundCopybook, FoundCopybooks, LongLines, MarginFinding, Token, TokenKind, WordRole,
};
use crate::cobol::span::{FileId, SourceFile, Sources, Span};
use crate::cobol::syntax;
use crate::cobol::syntax::ast::{self, DataEntry, Expression, Reference};

/// How the parser read one file, with its copybooks.
pub struct ParsedText {
    pub file: FileId,
    pub format: Format,
    pub copybooks: Vec<FoundCopybook>,
    pub formats: FxHashMap<FileId, Format>,
    pub long_lines: LongLines,
    /// Its outermost programs, as a range of `LintContext::trees`.
    pub trees: Range<usize>,
}

impl ParsedText {
    pub fn tokens(&self, sources: &Sources) -> Vec<Token> {
        let library = FoundCopybooks { sources, copybooks: &self.copybooks };
        syntax::tokens(sources, self.file, self.format, self.long_lines, &library)
    }
}

/// Checks a fixed-format text with no copybooks afresh, and tells whether no compiler would take it.
pub type Recheck = fn(SourceFile, Dialect) -> bool;

/// Leads from a place in the source to the model. A place in a copybook that is copied twice may
/// have two meanings, and then has `None`.
pub struct Meanings<'a> {
    uses: FxHashMap<Span, Option<DeclarationId>>,
    entries: FxHashMap<Span, Option<&'a Item>>,
}

impl<'a> Meanings<'a> {
    pub fn of(model: &'a Model) -> Self {
        let mut uses = FxHashMap::<_, Option<_>>::default();
        for mention in &model.uses {
            let meaning = uses.entry(mention.span).or_insert(Some(mention.declaration));
            meaning.take_if(|earlier| *earlier != mention.declaration);
        }
        let mut entries = FxHashMap::default();
        for item in &model.items {
            entries.entry(item.span).and_modify(|earlier| *earlier = None).or_insert(Some(item));
        }
        Self { uses, entries }
    }
}

/// A token, with what it is a part of.
#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub token: &'a Token,
    /// The token's word or symbol. It is empty for a literal, and for a name that the program
    /// declares, so that an item called `test` is not taken for the keyword.
    pub keyword: &'a str,
    /// The last word before it in its sentence that starts or ends a statement, a branch or an
    /// entry: a verb, `THEN`, `ELSE`, `WHEN`, `UNTIL`, a terminator, `SELECT`, `FD` or `PROGRAM-ID`.
    pub within: &'a str,
}

impl Word<'_> {
    pub fn span(&self) -> Span {
        self.token.span
    }

    pub fn starts_statement(&self) -> bool {
        matches!(self.token.kind, TokenKind::Word(WordRole::Verb | WordRole::RareVerb))
            && !self.keyword.is_empty()
    }
}

pub struct Subject<'a> {
    pub sources: &'a Sources,
    pub model: &'a Model,
    pub text: &'a ParsedText,
    pub tree: &'a ast::Program,
    pub id: ProgramId,
    /// Up to the start of the next program, or with the `TokenKind::End` of the text.
    pub words: Vec<Word<'a>>,
    pub recheck: Recheck,
    /// The index of the word that starts the procedure division, if there is one.
    procedure_start: Option<usize>,
    margin_findings: &'a [MarginFinding],
    meanings: &'a Meanings<'a>,
}

impl<'a> Subject<'a> {
    /// Every program, contained ones included. `tokens` has those of each text.
    pub fn all(
        context: &'a LintContext,
        texts: &'a [ParsedText],
        tokens: &'a [Vec<Token>],
        meanings: &'a Meanings,
        recheck: Recheck,
    ) -> impl Iterator<Item = Self> {
        let programs = texts.iter().zip(tokens).flat_map(|(text, tokens)| {
            let trees =
                || context.trees[text.trees.clone()].iter().flat_map(ast::Program::with_nested);
            let ends = trees().skip(1).map(|next| next.first_token).chain([tokens.len()]);
            trees().zip(ends).map(move |(tree, end)| (text, tree, &tokens[tree.first_token..end]))
        });
        programs.enumerate().map(move |(index, (text, tree, tokens))| {
            let mut subject = Self {
                sources: context.sources,
                model: context.model,
                text,
                tree,
                id: ProgramId::new(index),
                words: Vec::new(),
                recheck,
                procedure_start: None,
                margin_findings: context.margin_findings,
                meanings,
            };
            subject.read(tokens);
            subject
        })
    }

    fn read(&mut self, tokens: &'a [Token]) {
        self.procedure_start =
            tokens.windows(2).position(|pair| pair[0].is("PROCEDURE") && pair[1].is("DIVISION"));
        let mut within = "";
        for (index, token) in tokens.iter().enumerate() {
            let is_name = token.is_word() && self.is_declared(&token.text);
            let word = Word { token, keyword: if is_name { "" } else { token.word() }, within };
            let is_in_procedures = self.procedure_start.is_some_and(|start| index > start);
            within = match word.keyword {
                "." if within != "PROGRAM-ID" || index > 0 && !tokens[index - 1].is(within) => "",
                "THEN" if within == "IF" => "THEN",
                "SD" => "FD",
                "SELECT" | "FD" | "PROGRAM-ID" | "ELSE" | "OTHERWISE" | "SENTENCE" | "UNTIL" => {
                    word.keyword
                }
                keyword
                    if is_in_procedures
                        && (word.starts_statement()
                            || keyword == "WHEN"
                            || keyword.starts_with("END-") && keyword != "END-OF-PAGE") =>
                {
                    keyword
                }
                _ => within,
            };
            self.words.push(word);
        }
    }

    fn is_declared(&self, name: &str) -> bool {
        self.program().procedure_names.contains(name)
            || self.model.enclosing(self.id).any(|id| self.model[id].names.contains(name))
    }

    pub fn program(&self) -> &'a Program {
        &self.model[self.id]
    }

    pub fn dialect(&self) -> Dialect {
        self.program().dialect
    }

    /// The words before the procedure division, with the first of its header.
    pub fn declaring_words(&self) -> &[Word<'a>] {
        self.procedure_start.map_or(&self.words, |start| &self.words[..=start])
    }

    pub fn procedure_words(&self) -> &[Word<'a>] {
        self.procedure_start.map_or(&[], |start| &self.words[start..])
    }

    pub fn statements(&self) -> impl Iterator<Item = &'a ast::Statement> + use<'a> {
        self.tree.procedure.statements()
    }

    pub fn entries(&self) -> impl Iterator<Item = &'a DataEntry> + use<'a> {
        self.tree.data.entry_lists().flatten()
    }

    /// The file and its copybooks, in the order in which they were read. They are given with the
    /// first program of the file only, so that their lines are judged once.
    pub fn files(&self) -> Vec<FileId> {
        let mut files: Vec<_> = self.text.formats.keys().copied().collect();
        files.retain(|_| self.tree.first_token == 0);
        files.sort_unstable();
        files
    }

    /// What was noticed in the margins of `files`.
    pub fn margin_findings(&self) -> impl Iterator<Item = MarginFinding> {
        let files = self.files();
        self.margin_findings.iter().copied().filter(move |it| files.contains(&it.span().file))
    }

    pub fn format_at(&self, span: Span) -> Format {
        self.text.formats.get(&span.file).copied().unwrap_or_default()
    }

    pub fn spelling(&self, span: Span) -> &'a str {
        self.sources.text(span)
    }

    /// What the name at a place stands for.
    pub fn symbol(&self, name: Span) -> Option<&'a Symbol> {
        Some(&self.model[(*self.meanings.uses.get(&name)?)?].symbol)
    }

    /// The data item that the name at a place stands for.
    pub fn item(&self, name: Span) -> Option<&'a Item> {
        let Symbol::Item(item) = self.symbol(name)? else { return None };
        Some(&self.model[*item])
    }

    pub fn item_of_entry(&self, entry: &DataEntry) -> Option<&'a Item> {
        *self.meanings.entries.get(&entry.span)?
    }

    /// The shape of a data item, or of the part that reference modification takes of it.
    pub fn shape(&self, reference: &Reference) -> Option<&'a Shape> {
        let item = self.item(reference.name.name.span)?;
        Some(if reference.slice.is_some() { &Shape::TEXT } else { &item.shape })
    }

    /// `None` unless the operand is a data item.
    pub fn operand_shape(&self, operand: &Expression) -> Option<&'a Shape> {
        let Expression::Reference(reference) = operand else { return None };
        self.shape(reference)
    }
}

/// Whether it is that of a fixed-point number with decimal places.
pub fn has_decimals(shape: &Shape) -> bool {
    shape.numeric().is_some_and(|numeric| numeric.scale > 0 && !numeric.is_float())
}
