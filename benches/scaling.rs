//! How cost grows with ten times the work, and what history costs: `cargo bench --bench scaling`.
//! Each time is the median of five runs of the real binary. With `-- checking`, only large programs
//! of awkward shapes are timed.

#![allow(clippy::unwrap_used, dead_code)]

#[path = "../tests/language/large.rs"]
mod large;
#[path = "../tests/screen/pty.rs"]
mod pty;
#[path = "../tests/support.rs"]
mod support;

use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use support::Sandbox;

fn main() {
    println!("{:<34}{:>10}{:>12}{:>12}{:>8}", "", "size", "time", "at 10 times", "ratio");
    awkward_shapes();
    if std::env::args().any(|argument| argument == "checking") {
        return;
    }
    time_growth("check: a statement a line", "check", 10_000, |lines| {
        long_program(1000, lines - 1000)
    });
    time_growth("check: lines of the workloads", "check", 10_000, repeated_workloads);
    time_growth("run: data items", "run", 10_000, |items| long_program(items, 100));
    for organization in ["line sequential", "sequential", "relative", "indexed record key k"] {
        time_growth(organization, "run", 200_000, |records| file_program(organization, records));
    }
    time_growth("sort: records of 100 bytes", "run", 300_000, sort_program);
    flood();
    history();
}

/// The two take turns, so that a change in the machine's load falls on both.
fn medians(runs: [&dyn Fn(); 2]) -> [Duration; 2] {
    let timed = |run: &dyn Fn()| {
        let start = Instant::now();
        run();
        start.elapsed()
    };
    let mut rounds = [(); 5].map(|()| runs.map(timed));
    [0, 1].map(|side| {
        rounds.sort_by_key(|round| round[side]);
        rounds[2][side]
    })
}

fn runner(program: &str, arguments: [&str; 2], input: &str) -> impl Fn() {
    let sandbox = Sandbox::new();
    sandbox.write("a.cob", program);
    move || assert_eq!(sandbox.superpet(&arguments, input).status, Some(0))
}

fn row(name: &str, size: usize, [small, large]: [Duration; 2]) {
    println!(
        "{name:<34}{size:>10}{small:>12.1?}{large:>12.1?}{:>8.1}",
        large.div_duration_f64(small)
    );
}

fn time_growth(name: &str, command: &str, size: usize, program: impl Fn(usize) -> String) {
    let [small, large] = [size, size * 10].map(program);
    row(
        name,
        size,
        medians([&runner(&small, [command, "a.cob"], ""), &runner(&large, [command, "a.cob"], "")]),
    );
}

/// The larger size of each must be checked within two seconds.
fn awkward_shapes() {
    let check = |name: &str, size: usize, files: fn(usize) -> large::Files| {
        let [small, large] = [size, size * 10].map(|size| {
            let sandbox = Sandbox::new();
            files(size).iter().for_each(|(name, text)| sandbox.write(name, text));
            move || assert!(matches!(sandbox.superpet(&["check", "a.cob"], "").status, Some(0 | 2)))
        });
        row(&format!("check: {name}"), size, medians([&small, &large]));
    };
    check("lines, 1 in 200 warned of", 10_000, large::warnings);
    check("warnings on one line", 1000, large::warnings_on_one_line);
    check("qualified names", 2000, large::qualified_names);
    check("keys and RENAMES alike", 2000, large::keys_and_renames);
    check("paragraphs alike", 2000, large::sections);
    check("REDEFINES of one item", 5000, large::redefinitions);
    check("REPLACE pairs", 1000, large::replace_pairs);
    check("layers of REPLACE ALSO", 1000, large::replace_layers);
    check("overlapping PERFORM ranges", 2000, large::overlapping_ranges);
    check("programs in one file", 2000, large::programs);
    check("misplaced statements", 2000, large::misplaced_statements);
    // At the larger size these are refused, so their ratios say nothing.
    check("nested COPY REPLACING", 3, large::nested_copies);
    check("uses of a 1 MB literal", 100, large::huge_literal);
    check("uses of a 1 MB constant", 100, large::huge_constant);
}

fn long_program(items: usize, statements: usize) -> String {
    let entries = (0..items).map(|item| format!("01 amount-{item} pic s9(7)v99 value 1.\n"));
    let statement = |line: usize| match (line % 10, line % items, line * 7 % items) {
        (0, ..) => format!("part-{line}.\n"),
        (1..4, a, b) => format!("    move amount-{a} to amount-{b}.\n"),
        (4..6, a, b) => format!("    if amount-{a} > 5 add 1 to amount-{b}.\n"),
        (_, a, b) => format!("    compute amount-{a} = amount-{b} / 2 + 1.\n"),
    };
    let entries: String = entries.collect();
    let statements: String = (0..statements).map(statement).collect();
    format!(
        "program-id. long.\ndata division.\nworking-storage section.\n{entries}procedure division.\n{statements}"
    )
}

fn file_program(organization: &str, records: usize) -> String {
    format!(
        "program-id. a. environment division. input-output section. file-control. select f assign 'f' {organization}.
         data division. file section. fd f. 1 r. 5 k pic 9(8). 5 filler pic x(42).
         working-storage section. 1 n pic 9(8).
         procedure division. open output f perform varying n from 1 by 1 until n > {records} write r from n end-perform
         close f open input f perform {records} times read f end-perform close f."
    )
}

fn sort_program(records: usize) -> String {
    format!(
        "program-id. a. environment division. input-output section. file-control. select w assign 'w'.
         data division. file section. sd w. 1 r. 5 k pic 9(8). 5 filler pic x(92).
         working-storage section. 1 n pic 9(8).
         procedure division. sort w ascending k input procedure feed output procedure drain. stop run.
         feed. perform varying n from 1 by 1 until n > {records}
           compute k = function mod (n * 7654321, 99999989) release r end-perform.
         drain. perform {records} times return w at end continue end-return end-perform."
    )
}

/// Lines shown in the run pane, and how soon Ctrl+C is answered in a flood of them.
fn flood() {
    let start = |repetition: &str| {
        let sandbox = Sandbox::new();
        let program = format!(
            "program-id. a.\nprocedure division.\nperform {repetition} display 'a line of output' end-perform.\n"
        );
        sandbox.write("a.cob", program);
        let session = pty::Session::start(&sandbox, &["a.cob"]);
        session.wait_for("program-id").press(pty::F5);
        (sandbox, session)
    };
    let flood = |lines: usize| _ = start(&format!("{lines} times")).1.wait_for("Execution ends");
    row("lines in the run pane", 200_000, medians([&|| flood(200_000), &|| flood(2_000_000)]));
    let (_sandbox, session) = start("forever");
    std::thread::sleep(Duration::from_secs(2));
    let pressed = Instant::now();
    session.control('c').wait_for("paused >");
    println!("Ctrl+C in a flood is answered in {:.1?}", pressed.elapsed());
}

fn history() {
    println!("\n{:<34}{:>22}{:>12}{:>8}", "history", "superpet run", "workstation", "ratio");
    for Workload { name, program } in workloads() {
        let [bare, kept] = medians([
            &runner(&program, ["run", "a.cob"], ""),
            &runner(&program, ["--line", "a.cob"], "run\n"),
        ]);
        println!("{name:<34}{bare:>22.1?}{kept:>12.1?}{:>8.2}", kept.div_duration_f64(bare));
    }
}

struct Workload {
    name: String,
    program: String,
}

fn workloads() -> Vec<Workload> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/workloads");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let named = |path: PathBuf| Workload {
        name: path.file_stem().unwrap().to_string_lossy().into_owned(),
        program: fs::read_to_string(path).unwrap(),
    };
    let mut programs: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|it| it == "cob")).map(named).collect();
    programs.sort_by(|one, other| one.name.cmp(&other.name));
    programs
}

/// Whole programs one after another, to at least this many lines.
fn repeated_workloads(lines: usize) -> String {
    let all: String =
        workloads().into_iter().filter(|it| it.name != "calls").map(|it| it.program).collect();
    all.repeat(lines.div_ceil(all.lines().count()))
}
