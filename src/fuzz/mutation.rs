//! A short stand-in for the `source` target, which needs no fuzzer: it damages working programs at
//! random. `FUZZ_CASES` makes it longer.

use std::panic::catch_unwind;
use std::path::{Path, PathBuf};
use std::{env, fs};

use proptest::prelude::RngExt as _;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::cobol::testing::checked;

const ODD_WORDS: &str = "0 -1 1 99999999999999999999 0.5 ( ) (0) (1:0) (1:) (all) . , \" ' '' é 日 \t \n \n- *> ** / = not all zero \
    spaces high-values occurs redefines depending comp comp-3 comp-1 p v s x(99999) 9(38) 66 77 88 01 of function thru \u{1b} copy replace ==";

fn seeds() -> Vec<String> {
    let children = |folder: PathBuf| {
        fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path())
    };
    let folders = ["tests/programs", "tutorials"]
        .map(|name| Path::new(env!("CARGO_MANIFEST_DIR")).join(name));
    let files = folders.into_iter().flat_map(children).flat_map(children);
    let mut paths: Vec<_> =
        files.filter(|path| path.extension().is_some_and(|it| it == "cob")).collect();
    paths.sort();
    paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect()
}

fn damaged(seeds: &[String], random: &mut TestRng) -> String {
    let mut below = |count: usize| random.random_range(0..count);
    let pieces =
        |text: &'_ str| text.split_inclusive([' ', '\n']).map(String::from).collect::<Vec<_>>();
    let mut words = pieces(&seeds[below(seeds.len())]);
    let other = pieces(&seeds[below(seeds.len())]);
    let odd: Vec<_> = ODD_WORDS.split(' ').collect();
    for _ in 0..=below(3) {
        let marks: Vec<_> = (0..words.len()).filter(|&at| !words[at].trim().is_empty()).collect();
        let at = marks[below(marks.len())];
        let from = marks[below(marks.len())];
        let ending =
            words[at].trim_start_matches(|c: char| c != '.' && !c.is_whitespace()).to_owned();
        match below(7) {
            0 => words[at].clear(),
            1 => words[at] = words[from].trim_end_matches(['.', ' ', '\n']).to_owned() + &ending,
            2 => words[at] = odd[below(odd.len())].to_owned() + &ending,
            3 => words.insert(at, format!("{} ", odd[below(odd.len())])),
            4 => drop(
                words
                    .splice(at..at, other.iter().skip(below(other.len())).take(below(30)).cloned()),
            ),
            5 => {
                words[at] = words[at]
                    .replace(|c: char| c.is_ascii_digit(), ["0", "1", "99", "7777"][below(4)])
            }
            _ => words.truncate(at.max(marks[marks.len() / 2]) + 1),
        }
    }
    words.concat()
}

#[test]
fn no_damaged_program_causes_a_panic() {
    let cases = env::var("FUZZ_CASES").map_or(600, |cases| cases.parse().unwrap());
    let seeds = seeds();
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let texts: Vec<_> = (0..cases).map(|_| damaged(&seeds, &mut random)).collect();
    let panics = |text: &&String| catch_unwind(|| super::source(text.as_bytes())).is_err();
    let panicked: Vec<_> = texts.iter().filter(panics).collect();
    assert!(
        panicked.is_empty(),
        "{} panicked; the shortest:\n{}",
        panicked.len(),
        panicked.iter().min_by_key(|text| text.len()).unwrap()
    );
    let runnable = texts.iter().take(200).filter(|text| !checked(text).is_refused()).count();
    assert!(runnable > 20, "the damage is so heavy that only {runnable} programs in 200 can run");
}
