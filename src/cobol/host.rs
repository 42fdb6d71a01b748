//! The traits through which the interpreter reaches the world: the console, the library of source
//! files and the clock. Data files are reached through `files::FileStore`.

pub use super::data::calendar::{Clock, Moment};
use super::diagnostic::Diagnostic;
use super::screen::Screen;
use super::span::{SourceFile, Sources};

/// The program's terminal.
pub trait Console {
    /// Shows text that holds no control character but `\n` and form feed.
    fn write(&mut self, text: &str);

    /// The same, for UPON SYSERR.
    fn write_error(&mut self, text: &str);

    /// Reports something that does not stop the run, such as lost digits.
    fn notice(&mut self, notice: &Diagnostic, sources: &Sources);

    /// Never blocks: with no line ready, it gives `Input::Waiting`.
    fn read_line(&mut self) -> Input;

    /// The screen for positioned output, asked for only when the program first needs it.
    /// `None` in a pipe, where such output falls back to plain lines.
    fn screen(&mut self) -> Option<&mut Screen>;
}

/// The answer to a request for a line.
pub enum Input {
    /// A line without its line end.
    Line(Vec<u8>),
    /// Nothing is typed yet: the run stops with `Stop::NeedsInput`, and asks again when resumed.
    Waiting,
    /// There will be no more input.
    Ended,
}

/// Finds the other source files that a program names. `from` is the name of the file that asks.
/// An error says why a file that exists cannot be read as a program.
pub trait Library {
    /// The text that COPY names. `library` is the name after its OF or IN.
    fn copybook(
        &self,
        name: &str,
        library: Option<&str>,
        from: &str,
    ) -> Result<Option<SourceFile>, String>;

    /// The file that should hold the program that CALL names.
    fn subprogram(&self, name: &str, from: &str) -> Result<Option<SourceFile>, String>;
}
