//! The `superpet` binary.

fn main() -> std::process::ExitCode {
    superpet::main()
}
