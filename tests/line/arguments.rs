//! The headless commands: their streams and exit statuses.

use super::with_file;
use crate::support::Sandbox;

fn program(procedure: &str) -> Sandbox {
    let head = "identification division.\nprogram-id. a.\ndata division.\nworking-storage section.";
    with_file("a.cob", &format!("{head}\n01 n pic 9 value 0.\nprocedure division.\n{procedure}\n"))
}

#[test]
fn run_leaves_stdout_to_the_program_and_exits_with_its_return_code() {
    let outcome = program("accept n.\ndisplay n.\nmove n to return-code.\nstop run.")
        .superpet(&["run", "a.cob"], "7\n");
    assert_eq!((outcome.status, &*outcome.stdout, &*outcome.stderr), (Some(7), "7\n", ""));
}

#[test]
fn a_run_time_error_exits_with_1() {
    let outcome = program("display 'before'.\ncall 'nowhere'.").superpet(&["run", "a.cob"], "");
    assert_eq!((outcome.status, &*outcome.stdout), (Some(1), "before\n"));
    assert!(outcome.stderr.contains("a.cob:8:"), "{outcome:?}");
}

#[test]
fn a_refused_program_exits_with_2_and_names_the_place() {
    let sandbox = program("display m.");
    for command in ["run", "check"] {
        let outcome = sandbox.superpet(&[command, "a.cob"], "");
        assert_eq!((outcome.status, &*outcome.stdout), (Some(2), ""));
        assert!(outcome.stderr.contains("a.cob:7:9"), "{outcome:?}");
    }
    let json = sandbox.superpet(&["check", "--json", "a.cob"], "").stdout;
    let findings: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!((&findings[0]["line"], &findings[0]["column"]), (&7.into(), &9.into()));
}

#[test]
fn a_wrong_call_exits_with_2_and_names_its_cause() {
    let calls: [(&[&str], &str); 4] = [
        (&["run", "missing.cob"], "missing.cob"),
        (&["--theme", "ambr"], "amber"),
        (&["--disk", "nowhere"], "nowhere"),
        (&["--dialect", "klingon"], "klingon"),
    ];
    for (arguments, cause) in calls {
        let outcome = Sandbox::new().superpet(arguments, "");
        assert!(outcome.status == Some(2) && outcome.stderr.contains(cause), "{outcome:?}");
    }
}

#[test]
fn there_are_completions_and_a_manual_page() {
    let sandbox = Sandbox::new();
    assert!(sandbox.superpet(&["completions", "bash"], "").stdout.contains("--host-files"));
    assert!(sandbox.superpet(&["man"], "").stdout.contains(".TH superpet"));
}
