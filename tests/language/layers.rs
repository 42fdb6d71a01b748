//! Imports run down the lists of docs/architecture.md, and the interpreter stays off the host.

use std::fs;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 9] =
    ["cli", "tui", "teletype", "workstation", "course", "reference", "disk", "cobol", "text"];

const STAGES: [&str; 19] = [
    "debug",
    "run",
    "machine",
    "assist",
    "format",
    "check",
    "lint",
    "lower",
    "analysis",
    "syntax",
    "source",
    "host",
    "screen",
    "files",
    "data",
    "diagnostic",
    "dialect",
    "span",
    "testing",
];

/// The files of a module, without their tests.
fn sources(module: &str) -> Vec<(PathBuf, String)> {
    let start = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(module);
    let (mut waiting, mut found) = (vec![start.with_extension("rs"), start], Vec::new());
    while let Some(path) = waiting.pop() {
        if path.file_stem().is_some_and(|name| name == "tests") {
            continue;
        }
        waiting
            .extend(fs::read_dir(&path).into_iter().flatten().map(|entry| entry.unwrap().path()));
        if let Ok(text) = fs::read_to_string(&path) {
            found.push((path, text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned()));
        }
    }
    assert!(!found.is_empty(), "{module} has no files");
    found
}

fn assert_free_of(module: &str, forbidden: &[String]) {
    for (path, text) in sources(module) {
        for name in forbidden {
            assert!(!text.contains(name), "{} uses {name}", path.display());
        }
    }
}

#[test]
fn no_layer_imports_one_above_it() {
    for (depth, layer) in LAYERS.iter().enumerate() {
        assert_free_of(
            layer,
            &LAYERS[..depth].iter().map(|above| format!("crate::{above}")).collect::<Vec<_>>(),
        );
    }
}

#[test]
fn no_stage_of_the_interpreter_imports_a_later_one() {
    for (depth, stage) in STAGES.iter().enumerate().filter(|(_, stage)| **stage != "testing") {
        let paths = |later| [format!("crate::cobol::{later}::"), format!("use super::{later}::")];
        // Within a stage, `super` may name a file of its own.
        let is_own = |later: &&&str| {
            Path::new(env!("CARGO_MANIFEST_DIR"))
                .join(format!("src/cobol/{stage}/{later}.rs"))
                .exists()
        };
        let later = STAGES[..depth].iter().filter(|later| !is_own(later));
        assert_free_of(&format!("cobol/{stage}"), &later.flat_map(paths).collect::<Vec<_>>());
    }
}

#[test]
fn only_the_screen_draws_and_the_interpreter_touches_nothing() {
    for layer in &LAYERS[2..] {
        assert_free_of(layer, &["crossterm".into(), "ratatui::".into()]);
    }
    assert_free_of(
        "cobol",
        &["std::fs", "std::path", "std::env", "std::time", "chrono::", "println!"]
            .map(String::from),
    );
}
