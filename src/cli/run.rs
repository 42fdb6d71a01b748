//! `superpet run`.

use std::io;
use std::path::{Path, PathBuf};

use super::console::StandardConsole;
use super::{Bench, FAILURE, REFUSED, Status, complain, tell_of};
use crate::cobol::check::check;
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::run::{Run, Stop};
use crate::teletype::Signal;
use crate::workstation::report;

enum Ending {
    Returned(i32),
    Failed(Box<Diagnostic>),
    Stopped(Signal),
}

pub fn run(bench: &Bench, file: &Path, more: &[PathBuf], arguments: Vec<String>) -> Status {
    let main = bench.read(file)?;
    let more = more.iter().map(|path| bench.read(path)).collect::<Result<_, _>>()?;
    let checked = check(main, more, bench.options.check, &bench.library());
    let warnings = checked.diagnostics.clone();
    let files = bench.disk.store().protecting(checked.sources.names());
    let environment = bench.options.environment(files, bench.library(), arguments);
    let mut run = match Run::new(checked, environment) {
        Ok(run) => run,
        Err(checked) => {
            checked.diagnostics.iter().for_each(|it| tell_of(it, &checked.sources));
            complain(format!("the program was not run: {}", report::tally(&checked.diagnostics)));
            return Ok(REFUSED);
        }
    };

    let mut console = StandardConsole::new(bench.options.hides_notices)?;
    let ending = drive(&mut run, &mut console);
    console.close(run.sources());
    let troubles = run.close_files();
    let status = match ending {
        // The status is one byte wide, as it is for any process.
        Ok(Ending::Returned(code)) => code as u8,
        Ok(Ending::Failed(failure)) => {
            // A warning often names the cause of a failure.
            warnings.iter().chain([&*failure]).for_each(|it| tell_of(it, run.sources()));
            FAILURE
        }
        Ok(Ending::Stopped(signal)) => {
            let place = run
                .position()
                .map(|span| format!(" at {}", report::quotation(span, run.sources())));
            complain(format!("the run was interrupted{}", place.unwrap_or_default()));
            signal.exit_status()
        }
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {
            Signal::BROKEN_PIPE.exit_status()
        }
        Err(error) => {
            complain(error);
            FAILURE
        }
    };
    troubles.iter().for_each(complain);
    Ok(if troubles.is_empty() { status } else { status.max(FAILURE) })
}

fn drive(run: &mut Run, console: &mut StandardConsole) -> io::Result<Ending> {
    loop {
        let stop = run.resume(console);
        let signal = console.serve()?;
        match (stop, signal) {
            // With a signal, some of its output may have been given up.
            (Stop::Ended(code), None) => return Ok(Ending::Returned(code)),
            (Stop::Failed(failure), _) => return Ok(Ending::Failed(failure)),
            (_, Some(signal)) => {
                run.interrupt();
                return Ok(Ending::Stopped(signal));
            }
            (Stop::NeedsInput | Stop::SliceUsed, None) => {}
        }
    }
}
