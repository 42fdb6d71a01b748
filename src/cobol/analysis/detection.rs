//! Guesses which dialect a source file is in, from marks that a standard program would not have.
//!
//! A file is Waterloo COBOL if it names a SuperPET as its computer, or if it is in the Waterloo
//! format and has a file name that is empty or means something else there. It is Microsoft COBOL if
//! it has screen positions in that compiler's form. A file with no such mark is standard.

use crate::cobol::dialect::Dialect;
use crate::cobol::files::Assignment;
use crate::cobol::source::Format;
use crate::cobol::syntax::ast::{FileName, Program};

pub fn detect_dialect(programs: &[Program], format: Format) -> Dialect {
    let any = |test: fn(&Program) -> bool| programs.iter().flat_map(Program::with_nested).any(test);
    if any(names_a_superpet) || (format == Format::Waterloo && any(uses_superpet_files)) {
        Dialect::Waterloo
    } else if any(|program| program.has_microsoft_positions) {
        Dialect::Microsoft
    } else {
        Dialect::Standard
    }
}

fn names_a_superpet(program: &Program) -> bool {
    program.environment.computers.iter().any(|word| word.text.replace('-', "").contains("SUPERPET"))
}

fn uses_superpet_files(program: &Program) -> bool {
    let assigned =
        program.environment.files.iter().filter_map(|select| select.assign.name.as_ref());
    let valued = program.data.files.iter().filter_map(|file| file.file_id.as_ref());
    assigned.chain(valued).any(|name| match name {
        FileName::Literal(name) => {
            name.is_empty()
                || Assignment::from_name(name, Dialect::Waterloo)
                    != Assignment::from_name(name, Dialect::Standard)
        }
        FileName::Word(_) => false,
    })
}
