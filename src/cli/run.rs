//! `superpet run`: runs a program on the standard streams, with no debugger.

use std::io;
use std::path::{Path, PathBuf};

use super::console::StandardConsole;
use super::exit::{ExitResult, FAILURE, REFUSED, print_diagnostic, print_error};
use super::loader::ProgramLoader;
use crate::cobol::check::check;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::run::{Run, Stop};
use crate::teletype::Signal;
use crate::workstation::report;

enum RunEnding {
    Returned(i32),
    Failed(Box<Diagnostic>),
    Stopped(Signal),
}

pub fn run(
    loader: &ProgramLoader,
    file: &Path,
    more: &[PathBuf],
    arguments: Vec<String>,
) -> ExitResult {
    let main = loader.read(file)?;
    let more = more.iter().map(|path| loader.read(path)).collect::<Result<_, _>>()?;
    let checked = check(main, more, loader.options.check, &loader.library());
    let warnings = checked.diagnostics.clone();
    let mut run = match loader.library().start_run(checked, loader.options.for_run(arguments)) {
        Ok(run) => run,
        Err(checked) => {
            checked.diagnostics.iter().for_each(|it| print_diagnostic(it, &checked.sources));
            print_error(format!(
                "the program was not run: {}",
                report::tally(&checked.diagnostics)
            ));
            return Ok(REFUSED);
        }
    };

    let mut console = StandardConsole::new(&loader.options)?;
    let ending = run_to_end(&mut run, &mut console);
    console.close(run.sources());
    let troubles = run.close_files();
    let status = match ending {
        // The status is one byte wide, as it is for any process.
        Ok(RunEnding::Returned(code)) => code as u8,
        Ok(RunEnding::Failed(failure)) => {
            // A warning often names the cause of a failure.
            warnings.iter().chain([&*failure]).for_each(|it| print_diagnostic(it, run.sources()));
            FAILURE
        }
        Ok(RunEnding::Stopped(signal)) => {
            let place = run
                .position()
                .map(|span| format!(" at {}", report::quotation(span, run.sources())));
            print_error(format!("the run was interrupted{}", place.unwrap_or_default()));
            signal.exit_status()
        }
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {
            Signal::BROKEN_PIPE.exit_status()
        }
        Err(error) => {
            print_error(error);
            FAILURE
        }
    };
    troubles.iter().for_each(print_error);
    Ok(if troubles.is_empty() { status } else { status.max(FAILURE) })
}

/// Runs slices until the program ends or a signal comes.
fn run_to_end(run: &mut Run, console: &mut StandardConsole) -> io::Result<RunEnding> {
    loop {
        let stop = run.resume(console);
        let signal = console.serve()?;
        match (stop, signal) {
            // With a signal, some of its output may have been given up.
            (Stop::Ended(code), None) => return Ok(RunEnding::Returned(code)),
            (Stop::Failed(failure), _) => return Ok(RunEnding::Failed(failure)),
            (_, Some(signal)) => {
                run.interrupt();
                return Ok(RunEnding::Stopped(signal));
            }
            (Stop::NeedsInput | Stop::SliceUsed, None) => {}
        }
    }
}
