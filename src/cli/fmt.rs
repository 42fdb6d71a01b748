//! `superpet fmt`: lays programs out in place, keeping each file's encoding and line ends.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::exit::{ExitResult, FAILURE, REFUSED, SUCCESS, print_error};
use super::loader::ProgramLoader;
use crate::cobol::files::describe_io_error;
use crate::cobol::format::format;
use crate::cobol::source::Format;
use crate::cobol::span::SourceFile;
use crate::disk::{Disk, write_atomically};
use crate::teletype::streams::Writer;
use crate::text::printable_line;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FmtMode {
    Rewrite,
    /// Only names the files that would change.
    Report,
}

pub fn fmt(
    loader: &ProgramLoader,
    files: &[PathBuf],
    to: Option<Format>,
    mode: FmtMode,
) -> ExitResult {
    let status_of = |file: &PathBuf| {
        lay_out(loader, file, to, mode).unwrap_or_else(|why| {
            print_error(why);
            REFUSED
        })
    };
    Ok(files.iter().map(status_of).fold(SUCCESS, u8::max))
}

fn lay_out(loader: &ProgramLoader, path: &Path, to: Option<Format>, mode: FmtMode) -> ExitResult {
    let name = path.display().to_string();
    let file = Disk::open(Path::new("."))?.with_host_files().location_for(&name)?.read_text()?;
    let source = SourceFile { name: name.clone(), text: file.text, encoding: file.form.encoding };
    let text = format(&source, loader.options.check.format, to, &loader.library())
        .map_err(|why| format!("`{name}` is left as it is: {why}"))?;
    let bytes = file.form.encode(&text)?;
    if bytes == file.form.encode(&source.text)? {
        return Ok(SUCCESS);
    }
    if mode == FmtMode::Report {
        writeln!(Writer::stdout(), "{} is not laid out", printable_line(&name))?;
        return Ok(FAILURE);
    }
    let saved = write_atomically(file.location.path().unwrap_or(path), bytes);
    saved.map_err(|why| format!("`{name}` cannot be saved: {}", describe_io_error(&why)))?;
    Ok(SUCCESS)
}
