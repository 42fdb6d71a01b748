//! `superpet fmt`.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::{Bench, FAILURE, REFUSED, SUCCESS, Status, complain};
use crate::cobol::files::plainly;
use crate::cobol::format::format;
use crate::cobol::source::Format;
use crate::cobol::span::SourceFile;
use crate::disk::{Disk, write_atomically};
use crate::teletype::streams::Writer;
use crate::text::printable_line;

pub fn fmt(bench: &Bench, files: &[PathBuf], to: Option<Format>, only_reports: bool) -> Status {
    let status_of = |file: &PathBuf| {
        lay_out(bench, file, to, only_reports).unwrap_or_else(|why| {
            complain(why);
            REFUSED
        })
    };
    Ok(files.iter().map(status_of).fold(SUCCESS, u8::max))
}

fn lay_out(bench: &Bench, path: &Path, to: Option<Format>, only_reports: bool) -> Status {
    let name = path.display().to_string();
    let file = Disk::open(Path::new("."))?.with_host_files().place_for(&name)?.read_text()?;
    let source = SourceFile { name: name.clone(), text: file.text, encoding: file.form.encoding };
    let text = format(&source, bench.options.check.format, to, &bench.library())
        .map_err(|why| format!("`{name}` is left as it is: {why}"))?;
    let bytes = file.form.encode(&text)?;
    if bytes == file.form.encode(&source.text)? {
        return Ok(SUCCESS);
    }
    if only_reports {
        writeln!(Writer::stdout(), "{} is not laid out", printable_line(&name))?;
        return Ok(FAILURE);
    }
    let saved = write_atomically(file.place.path().unwrap_or(path), bytes);
    saved.map_err(|why| format!("`{name}` cannot be saved: {}", plainly(&why)))?;
    Ok(SUCCESS)
}
