//! What is stored stays readable: after a kill, beside another process, and in later versions.

#[cfg(unix)]
mod failed_runs;
#[cfg(unix)]
mod failed_saves;
mod images;
mod journals;
#[cfg(unix)]
mod kills;
mod layouts;
#[cfg(unix)]
mod size_limit;

use crate::support::Sandbox;

fn with_home_file(name: &str, text: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let path = sandbox.home.path().join(name);
    std::fs::create_dir_all(path.parent().unwrap()).unwrap();
    std::fs::write(path, text).unwrap();
    sandbox
}

fn said(sandbox: &Sandbox, commands: &str) -> String {
    let outcome = sandbox.superpet(&["--line"], commands);
    outcome.stdout + &outcome.stderr
}

const SETTINGS: &str = include_str!("settings-format-1.toml");
const RECOVERY: &str = include_str!("recovery-format-1.toml");

#[test]
fn settings_of_format_1_open() {
    let listed = said(&with_home_file("settings.toml", SETTINGS), "set\n");
    let value = |name| {
        listed
            .lines()
            .find(|line| line.trim().starts_with(name))
            .and_then(|line| line.split_whitespace().nth(1))
    };
    assert_eq!(
        [value("theme"), value("colours"), value("mouse")],
        [Some("amber"), Some("256"), Some("off")],
        "{listed}"
    );
}

#[test]
fn a_recovery_file_of_format_1_opens() {
    let listed = said(&with_home_file("recovery/1.toml", RECOVERY), "recover\nlist\n");
    assert!(
        listed.contains("Brought back pay.cob") && listed.contains("display \"café\"."),
        "{listed}"
    );
}

#[test]
fn a_newer_format_is_refused_and_left_alone() {
    for (name, text) in [("settings.toml", SETTINGS), ("recovery/1.toml", RECOVERY)] {
        let newer = text.replace("version = 1", "version = 99");
        let sandbox = with_home_file(name, &newer);
        let output = said(&sandbox, "set theme blue\nrecover\nrecover discard\n");
        assert!(output.contains("newer"), "{output}");
        assert_eq!(std::fs::read_to_string(sandbox.home.path().join(name)).unwrap(), newer);
    }
}
