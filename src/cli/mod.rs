//! Arguments, and the headless commands.

pub fn main() -> std::process::ExitCode {
    std::process::ExitCode::FAILURE
}
