//! Takes source files through every stage before the run: parsing, analysis, lowering and the
//! lints.
//!
//! The files that were named are compiled together. Then each CALL of a literal name that none of
//! them answers is looked for in the library, and what is found is compiled in turn. A name that is
//! known only in the run is compiled then, by `Checked::load`, which reports errors but runs no
//! lint.
//!
//! Every stage goes on after an error, so that one check finds as many as it can.

use rustc_hash::FxHashSet;

use super::analysis::{self, Analyzer, Constant, Model, Operand, ProgramId, codes};
use super::diagnostic::Diagnostic;
use super::dialect::Dialect;
use super::host::Library;
use super::lint::portability::{self, ParsedText, Remark};
use super::lint::{self, LintContext};
use super::lower::{self, Callee, LoweredCode, Operation};
use super::source::{Format, FoundCopybooks, LongLines, MarginFinding};
use super::span::{FileId, SourceFile, Sources, Span};
use super::syntax::{self, FormatChoice, ast};

/// What the user chose in place of detection.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub dialect: Option<Dialect>,
    pub format: Option<Format>,
    /// The format that the main file is meant to have, as a lesson's texts are. `format` overrides
    /// it.
    pub presumed_format: Option<Format>,
}

impl Options {
    fn format_choice(self, file: FileId) -> FormatChoice {
        match (self.format, self.presumed_format) {
            (Some(format), _) => FormatChoice::Given(format),
            (None, Some(format)) if file == FileId::MAIN => FormatChoice::Presumed(format),
            (None, _) => FormatChoice::Detected,
        }
    }
}

/// All that is known about a program before it runs.
#[derive(Default)]
pub struct Checked {
    pub sources: Sources,
    /// Errors and warnings, in the order of the source.
    pub diagnostics: Vec<Diagnostic>,
    /// How the main file was read.
    pub format: Format,
    pub long_lines: LongLines,
    pub dialect: Dialect,
    /// The outermost programs, in the order in which they were read.
    pub trees: Vec<ast::Program>,
    /// The tokens of debugging lines that are turned off, which are in no tree.
    pub inactive_tokens: Vec<Span>,
    pub model: Model,
    pub code: LoweredCode,
    margin_findings: Vec<MarginFinding>,
    /// One for each file that was compiled, in the order of `trees`.
    texts: Vec<ParsedText>,
    options: Options,
}

/// Checks `main` with the subprograms in `more` and those that `library` finds.
pub fn check(
    main: SourceFile,
    more: Vec<SourceFile>,
    options: Options,
    library: &dyn Library,
) -> Checked {
    let mut checked = Checked { options, ..Checked::default() };
    checked.compile_with_callees(std::iter::once(main).chain(more).collect(), library);
    let warnings = lint::warnings(&checked.lint_context());
    // Where a warning and an error start at one place, the warning may explain the error.
    checked.diagnostics.splice(..0, warnings);
    let is_listed = |found: &Diagnostic| found.is_error() || lint::tier(found.code).is_some();
    debug_assert!(
        checked.diagnostics.iter().all(is_listed),
        "a warning has no row in the table of lints"
    );
    let diagnostics = &mut checked.diagnostics;
    diagnostics.sort_by_key(|diagnostic| (diagnostic.span.file, diagnostic.span.start));
    // The phrases of a loop are lowered more than once, and so report their errors more than once.
    diagnostics.dedup();
    checked.drop_errors_beside_unclosed_literals();
    checked
}

/// Whether a fixed-format text with no copybooks has an error, or is invalid elsewhere.
fn is_invalid_alone(file: SourceFile, dialect: Dialect) -> bool {
    let library = FoundCopybooks { sources: &Sources::default(), copybooks: &[] };
    let options =
        Options { dialect: Some(dialect), format: Some(Format::Fixed), ..Options::default() };
    let checked = check(file, Vec::new(), options, &library);
    checked.is_refused() || checked.portability().iter().any(Remark::is_invalid)
}

impl Checked {
    /// Whether there is an error, so that the program cannot run.
    pub fn is_refused(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// What other compilers would refuse or run differently, in the order of the source. A program
    /// with an error has no remarks.
    pub fn portability(&self) -> Vec<Remark> {
        if self.is_refused() {
            Vec::new()
        } else {
            portability::remarks(&self.lint_context(), &self.texts, is_invalid_alone)
        }
    }

    fn lint_context(&self) -> LintContext<'_> {
        LintContext {
            sources: &self.sources,
            trees: &self.trees,
            margin_findings: &self.margin_findings,
            model: &self.model,
            code: &self.code,
            has_errors: self.is_refused(),
        }
    }

    /// The warnings of code that lies outside the margins of its format.
    pub fn margin_warnings(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|it| lint::MARGIN_CODES.contains(&it.code))
    }

    /// Every program with its tree, contained ones included.
    pub fn programs(&self) -> impl Iterator<Item = (ProgramId, &ast::Program)> {
        self.trees
            .iter()
            .flat_map(ast::Program::with_nested)
            .enumerate()
            .map(|(index, tree)| (ProgramId::new(index), tree))
    }

    /// The program that a run starts with, unless there is an error. Functions may stand before it.
    pub fn runnable_program(&mut self) -> Option<ProgramId> {
        let main = self
            .programs()
            .find(|(_, tree)| tree.kind == ast::ProgramKind::Program)
            .map(|(id, _)| id);
        if main.is_none() && !self.is_refused() {
            let span = self.trees.first().map(|tree| tree.name.span).unwrap_or_default();
            let error = Diagnostic::error(
                codes::UNREADABLE_PROGRAM,
                span,
                "there is a function here, but no program to run",
            );
            self.diagnostics.push(
                error.help("Run the program that uses it, and name this file after that one."),
            );
        }
        main.filter(|_| !self.is_refused())
    }

    /// An apostrophe in `'Don't go'` turns the rest of the text into names that nothing declares.
    fn drop_errors_beside_unclosed_literals(&mut self) {
        let line = |found: &Diagnostic| (found.span.file, self.sources.line_number(found.span));
        let is_unclosed = |found: &Diagnostic| found.code == syntax::codes::UNCLOSED_LITERAL;
        let lines =
            FxHashSet::from_iter(self.diagnostics.iter().filter(|it| is_unclosed(it)).map(line));
        self.diagnostics
            .retain(|it| !it.is_error() || is_unclosed(it) || !lines.contains(&line(it)));
    }

    /// Compiles some files, and those whose programs they call by a literal name.
    fn compile_with_callees(&mut self, files: Vec<SourceFile>, library: &dyn Library) {
        let mut next = self.code.instructions.len();
        self.compile(files, library);
        // Compiling a callee appends to the code, so this loop comes to its calls too.
        while let Some(instruction) = self.code.instructions.get(next) {
            if let Operation::Call(call) = &instruction.operation
                && let Callee::Named(Operand::Constant(Constant::Text(name))) = &call.callee
            {
                let name = String::from_utf8_lossy(name).trim().to_owned();
                let caller = instruction.program;
                let span = instruction.span;
                let found = self.find_subprogram(&name, caller, span, library, |checked, file| {
                    checked.compile(vec![file], library)
                });
                if let (Some(callee), Operation::Call(call)) =
                    (found, &mut self.code.instructions[next].operation)
                {
                    call.callee = Callee::Known(callee);
                }
            }
            next += 1;
        }
    }

    /// Finds a program whose name is known only in the run. Any errors join the diagnostics.
    pub fn load(
        &mut self,
        name: &str,
        caller: ProgramId,
        span: Span,
        library: &dyn Library,
    ) -> Option<ProgramId> {
        self.find_subprogram(name, caller, span, library, |checked, file| {
            checked.compile_with_callees(vec![file], library)
        })
    }

    /// The program that a CALL means. If none is known by that name, its file is fetched from the
    /// library and given to `compile`.
    fn find_subprogram(
        &mut self,
        name: &str,
        caller: ProgramId,
        span: Span,
        library: &dyn Library,
        compile: impl FnOnce(&mut Self, SourceFile),
    ) -> Option<ProgramId> {
        if let Some(callee) = self.model.callee(caller, name) {
            return Some(callee);
        }
        let file =
            library.subprogram(name, &self.sources.file(span.file).name).unwrap_or_else(|why| {
                self.diagnostics.push(Diagnostic::error(codes::UNREADABLE_PROGRAM, span, why));
                None
            })?;
        let file_name = file.name.clone();
        if self.sources.find(&file_name).is_none() {
            compile(self, file);
        }
        // A file may be called by its own name, whatever its PROGRAM-ID says.
        let file = self.sources.find(&file_name);
        let first_in_file = || {
            self.programs()
                .find(|(_, tree)| {
                    Some(tree.span.file) == file && tree.kind == ast::ProgramKind::Program
                })
                .map(|(id, _)| id)
        };
        self.model.callee(caller, name).or_else(first_in_file)
    }

    /// Every program is declared before any is lowered, so that each may call the others.
    fn compile(&mut self, files: Vec<SourceFile>, library: &dyn Library) {
        let first_tree = self.trees.len();
        let first_program = self.model.programs.len();
        for file in files {
            let file = self.sources.add(file);
            let format = self.options.format_choice(file);
            let parsed = syntax::parse(&mut self.sources, file, format, library);
            self.diagnostics.extend(parsed.diagnostics);
            self.inactive_tokens.extend(parsed.inactive_tokens);
            self.margin_findings.extend(parsed.margin_findings);
            let detected = analysis::detect_dialect(&parsed.programs, parsed.format);
            // A subprogram with no marks of its own is in the dialect of its caller.
            let dialect = self.options.dialect.unwrap_or(if detected == Dialect::Standard {
                self.dialect
            } else {
                detected
            });
            if file == FileId::MAIN {
                self.format = parsed.format;
                self.dialect = dialect;
                self.long_lines = parsed.long_lines;
            }
            for tree in &parsed.programs {
                analysis::declare(
                    &mut self.model,
                    &self.sources,
                    &mut self.diagnostics,
                    tree,
                    None,
                    dialect,
                );
            }
            self.texts.push(ParsedText {
                file,
                format: parsed.format,
                copybooks: parsed.copybooks,
                formats: parsed.formats,
                long_lines: parsed.long_lines,
                trees: self.trees.len()..self.trees.len() + parsed.programs.len(),
            });
            self.trees.extend(parsed.programs);
        }
        for (index, tree) in (first_program..)
            .zip(self.trees[first_tree..].iter().flat_map(ast::Program::with_nested))
        {
            let analyzer = Analyzer::new(
                &mut self.model,
                &self.sources,
                &mut self.diagnostics,
                ProgramId::new(index),
            );
            lower::program(analyzer, &mut self.code, tree);
        }
    }
}
