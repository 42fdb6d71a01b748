//! `superpet check`: reports the errors and warnings of programs, for people or as JSON.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::exit::{ExitResult, REFUSED, SUCCESS, print_diagnostic, print_error, print_stderr};
use super::loader::ProgramLoader;
use crate::cobol;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::{Sources, Span};
use crate::disk::DiskError;
use crate::teletype::streams::Writer;
use crate::text::printable_line;
use crate::workstation::report;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OutputFormat {
    /// Reports, on standard error.
    Text,
    /// One array for all the files, on standard output.
    Json,
}

pub fn check(loader: &ProgramLoader, files: &[PathBuf], output: OutputFormat) -> ExitResult {
    let as_json = output == OutputFormat::Json;
    let mut status = SUCCESS;
    let mut findings = Findings { output: BufWriter::new(Writer::stdout()), count: 0 };
    for path in files {
        let source = match loader.read(path) {
            Ok(source) => source,
            Err(why) => {
                status = REFUSED;
                if as_json {
                    findings.write(&unreadable(path, &why))?
                } else {
                    print_error(why)
                }
                continue;
            }
        };
        let name = printable_line(&source.name).into_owned();
        let checked =
            cobol::check::check(source, Vec::new(), loader.options.check, &loader.library());
        if checked.is_refused() {
            status = REFUSED;
        }
        if as_json {
            let mut found = checked.diagnostics.iter().map(|it| finding(it, &checked.sources));
            found.try_for_each(|finding| findings.write(&finding))?;
        } else {
            checked.diagnostics.iter().for_each(|it| print_diagnostic(it, &checked.sources));
            let format = checked.format.name();
            let dialect = checked.dialect.name();
            let tally = report::tally(&checked.diagnostics);
            if !checked.diagnostics.is_empty() || io::IsTerminal::is_terminal(&io::stderr()) {
                print_stderr(&format!("{name}: {tally} ({format} format, {dialect} dialect)"));
            }
        }
        // Freeing the last one would add a fifth to the time, just before the process ends.
        if files.last() == Some(path) {
            std::mem::forget(checked);
        }
    }
    if as_json {
        findings.finish()?;
    }
    Ok(status)
}

/// A JSON array that is written as it grows, since its values take far more room than its text.
struct Findings {
    output: BufWriter<Writer>,
    count: usize,
}

impl Findings {
    fn write(&mut self, finding: &Value) -> io::Result<()> {
        let before = if self.count == 0 { '[' } else { ',' };
        self.count += 1;
        write!(self.output, "{before}\n  {}", format!("{finding:#}").replace('\n', "\n  "))
    }

    fn finish(mut self) -> io::Result<()> {
        writeln!(self.output, "{}", if self.count == 0 { "[]" } else { "\n]" })?;
        self.output.flush()
    }
}

fn finding(diagnostic: &Diagnostic, sources: &Sources) -> Value {
    let with = |span, key: &str, text: &str| {
        let mut place = place(span, sources);
        place[key] = text.into();
        place
    };
    let mut finding = with(diagnostic.span, "message", &printable_line(&diagnostic.message));
    finding["severity"] = if diagnostic.is_error() { "error" } else { "warning" }.into();
    finding["code"] = diagnostic.code.0.into();
    finding["help"] = diagnostic.help.as_ref().map(printable_line).into();
    let related = diagnostic.related.iter();
    finding["related"] =
        related.map(|it| with(it.span, "message", &printable_line(&it.label))).collect();
    finding["fix"] =
        diagnostic.fix.as_ref().map(|fix| with(fix.span, "replacement", &fix.replacement)).into();
    finding
}

fn place(span: Span, sources: &Sources) -> Value {
    let start = sources.locate(span);
    let end = sources.locate(Span { start: span.end, ..span });
    json!({
        "file": printable_line(&sources.file(span.file).name),
        "line": start.line,
        "column": start.column,
        "end_line": end.line,
        "end_column": end.column,
    })
}

fn unreadable(path: &Path, why: &DiskError) -> Value {
    json!({
        "file": printable_line(path.as_os_str().as_encoded_bytes()),
        "line": 1, "column": 1, "end_line": 1, "end_column": 1,
        "severity": "error",
        "code": null,
        "message": why.to_string(),
        "help": null,
        "related": [],
        "fix": null,
    })
}
