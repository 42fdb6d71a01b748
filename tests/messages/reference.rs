//! Every entry of the reference has an example that prints what the page says.

use super::pages::entries;

#[test]
fn every_example_prints_its_output_and_draws_no_message() {
    let mut faults = Vec::new();
    for entry in entries("docs/reference") {
        let run = entry.superpet("run", "cobol");
        let printed: String = run.stdout.lines().flat_map(|line| [line.trim_end(), "\n"]).collect();
        if Some(printed.as_str()) != entry.block("text output") || !run.stderr.is_empty() {
            faults.push(format!("{}:\n{printed}{}", entry.title, run.stderr));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
