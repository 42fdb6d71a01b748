//! Rebuilds the binary when a file that is built into it is added, changed or removed.

fn main() {
    for folder in ["disk", "themes", "tutorials", "docs/reference", "docs/messages"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
