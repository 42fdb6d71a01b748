//! The screen under a shell: stops and `fg`, Ctrl+C in a loop, and limits.

use std::process::Command;

use super::program;
use super::pty::*;
use crate::support::Sandbox;

const ASK: &str = "display 'Word:' line 2 column 2.\naccept word line 2 column 9.\n\
                   display 'Got ' line 3 column 2.\ndisplay word line 3 column 6.";

fn with_form() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("a.cob", program("01 word pic x(5).", ASK));
    sandbox
}

fn send(signal: &str, sandbox: &Sandbox) {
    let kill = format!("kill -{signal} {}", sandbox.read("pid"));
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
}

/// A job that writes its number in `pid`. While it is stopped, the shell sets the terminal's modes
/// and clears it, as an interactive one would, and then does `afterwards`.
fn start_job(sandbox: &Sandbox, arguments: &str, afterwards: &str) -> Session {
    let script = format!(
        r#"set -m; modes=$(stty -g)
           sh -c 'echo $$ > pid; exec "$0" {arguments}' "$0"
           stty "$modes"; printf '\033[2Jthe shell is back\n'; read line; {afterwards}"#
    );
    Session::start_script(sandbox, &script)
}

#[test]
fn the_editor_goes_on_after_a_stop() {
    for signal in ["STOP", "TSTP"] {
        let sandbox = with_form();
        let mut session = start_job(&sandbox, "a.cob", "fg");
        session.wait_for("program-id");
        send(signal, &sandbox);
        session.wait_for("the shell is back");
        if signal == "TSTP" {
            let screen = session.screen();
            assert!(!screen.alternate_screen() && !screen.bracketed_paste());
            assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
        }
        session.press("\r").wait_for("program-id").wait_for_no("the shell is back");
        session.press("*> ").press(F2).wait_for("Saved");
        assert_ne!(session.screen().mouse_protocol_mode(), vt100::MouseProtocolMode::None);
        session.control('q');
        assert_eq!(session.finish(), 0);
        assert!(sandbox.read("a.cob").starts_with("*> identification"));
    }
}

#[test]
fn a_programs_screen_goes_on_after_a_stop() {
    for signal in ["STOP", "TSTP"] {
        let sandbox = with_form();
        let mut session = start_job(&sandbox, "run a.cob", "fg");
        session.wait_for("Word:").press("ab").wait_for("ab");
        send(signal, &sandbox);
        session.wait_for("the shell is back").press("\r").wait_for("Word:  ab");
        session.press("c").wait_for("abc").press("\r").wait_for("Got abc");
        assert_eq!(session.finish(), 0);
    }
}

#[test]
fn control_c_on_a_programs_screen_ends_the_shells_loop() {
    let sandbox = with_form();
    let script = r#"trap 'echo "status $?"; exit' INT; for n in 1 2; do "$0" run a.cob; done"#;
    let mut session = Session::start_script(&sandbox, script);
    session.wait_for("Word:").control('c').wait_for("status 130");
    session.finish();
}

#[test]
fn a_signal_that_was_ignored_does_not_end_the_editor() {
    let sandbox = with_form();
    let script = r#"trap '' HUP INT QUIT TERM TSTP; echo $$ > pid; exec "$0" a.cob"#;
    let mut session = Session::start_script(&sandbox, script);
    session.wait_for("program-id");
    ["HUP", "INT", "QUIT", "TERM", "TSTP"].into_iter().for_each(|signal| send(signal, &sandbox));
    session.press(F2).wait_for("Saved").control('q');
    assert_eq!(session.finish(), 0);
}

#[test]
fn a_limit_on_the_size_of_files_fails_a_save_and_not_the_editor() {
    let sandbox = Sandbox::new();
    let text = "*> a line of some length\n".repeat(1_000);
    sandbox.write("a.cob", &text);
    let session = Session::start_script(&sandbox, r#"ulimit -f 8; exec "$0" a.cob"#);
    session.wait_for("some length").press("x").press(F2).wait_for("large");
    session.press("y").wait_for("xy*>");
    assert_eq!(sandbox.read("a.cob"), text);
}
