//! `course mutate`: measures how many mistakes in the solution the checks of a lesson catch.
//!
//! A mutant that passes has survived. Either the lesson needs another check, or the mistake changes
//! nothing that the task asks for. Only a person can tell which, and says so in mutants.toml.

use std::collections::BTreeMap;
use std::fmt;

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::mutants::mutants;
use crate::course::error::CourseError;
use crate::course::lesson::{Lesson, SOLUTION_FILE};
use crate::course::marking::edit::edited;
use crate::course::marking::{Rejection, slices_for_variants};
use crate::course::sandbox::{MAX_SLICES, RunEnding};

pub const MUTANTS_FILE: &str = "mutants.toml";
const VERSION: u32 = 1;

/// What became of the mutants that compile.
#[derive(Debug, Default)]
pub struct MutationResult {
    pub caught: usize,
    /// Survivors that mutants.toml explains.
    pub harmless: usize,
    /// The names of the other survivors.
    pub survivors: Vec<String>,
    /// The names in mutants.toml that no survivor has.
    pub stale: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct MutantsToml {
    #[serde(rename = "version")]
    _version: IgnoredAny,
    /// The reason for each, by its name.
    #[serde(default)]
    harmless: BTreeMap<String, String>,
}

impl MutationResult {
    /// Whether every survivor has its reason, and every reason its survivor.
    pub fn is_settled(&self) -> bool {
        self.survivors.is_empty() && self.stale.is_empty()
    }

    pub fn add(&mut self, other: Self) {
        self.caught += other.caught;
        self.harmless += other.harmless;
        self.survivors.extend(other.survivors);
        self.stale.extend(other.stale);
    }
}

impl fmt::Display for MutationResult {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { caught, harmless, survivors, .. } = self;
        let survived = survivors.len();
        let count = caught + harmless + survived;
        write!(
            formatter,
            "{caught} of {count} mutants caught, {harmless} harmless, {survived} unexplained"
        )
    }
}

impl Lesson {
    pub fn mutate_solution(&self) -> Result<MutationResult, CourseError> {
        let solution = self.answer(&self.solution);
        if !self.submit(&solution).passed() {
            return Err(self
                .folder
                .error_in(SOLUTION_FILE, "it does not pass; `course check` says why"));
        }
        let runs = (self.manifest.checks.iter())
            .map(|check| Ok(self.run_check(check, &solution, MAX_SLICES)?.run))
            .collect::<Result<Vec<_>, CourseError>>()?;
        let compiled = self.compile(&solution)?;
        let mut reasons = self.harmless_mutants()?;
        let mut result = MutationResult::default();
        for mutant in mutants(&compiled) {
            let answer = edited(&solution, &compiled.checked.sources, &[mutant.edit]);
            match self.mark(&answer, slices_for_variants(&runs)).result {
                Ok(_) if reasons.remove(&mutant.name).is_some_and(|it| !it.trim().is_empty()) => {
                    result.harmless += 1;
                }
                Ok(_) => result.survivors.push(mutant.name),
                Err(Rejection::CannotMark(error)) => return Err(error),
                Err(Rejection::Refused(_) | Rejection::Invalid(_)) => {}
                Err(Rejection::FailedCheck(failed))
                    if matches!(failed.run.ending, RunEnding::Refused(_)) => {}
                Err(
                    Rejection::FailedCheck(_) | Rejection::Phrase(_) | Rejection::WrongFormat(..),
                ) => {
                    result.caught += 1;
                }
            }
        }
        result.stale = reasons.into_keys().collect();
        Ok(result)
    }

    fn harmless_mutants(&self) -> Result<BTreeMap<String, String>, CourseError> {
        if !self.folder.list()?.contains_key(MUTANTS_FILE) {
            return Ok(BTreeMap::new());
        }
        Ok(self.folder.read_text(MUTANTS_FILE)?.parse_toml::<MutantsToml>(VERSION)?.harmless)
    }
}
