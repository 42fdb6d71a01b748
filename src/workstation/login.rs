//! Who is using the workstation, and so where their work is kept.
//!
//! On a person's own machine there is one user, who never signs in. In a lab each name has a disk,
//! settings and progress of its own. A name is not checked: it keeps people's work apart, and is no
//! protection against someone who types another's.

use super::home::Home;
use super::launch::Launch;

const LONGEST_NAME: usize = 32;

/// It never changes. Signing in or out gives a new one, for which the workstation is made anew.
pub struct Login {
    launch: Launch,
    /// The name of the folder of whoever has signed in at a lab's machine.
    learner: Option<String>,
}

impl Login {
    pub fn new(launch: Launch) -> Self {
        Self { launch, learner: None }
    }

    pub fn signed_in(&self, typed_name: &str) -> Result<Self, String> {
        Ok(Self { launch: self.launch.clone(), learner: Some(folder_name(typed_name)?) })
    }

    pub fn signed_out(&self) -> Self {
        Self::new(self.launch.clone())
    }

    pub fn launch(&self) -> &Launch {
        &self.launch
    }

    pub fn learner(&self) -> Option<&str> {
        self.learner.as_deref()
    }

    pub fn is_in_lab(&self) -> bool {
        self.launch.is_lab
    }

    pub fn must_sign_in(&self) -> bool {
        self.is_in_lab() && self.learner.is_none()
    }

    /// Where this person's settings, progress and recovery files are.
    pub fn home(&self) -> Home {
        match self.learner() {
            Some(name) => self.launch.home.of_learner(name),
            None => self.launch.home.clone(),
        }
    }

    /// Where settings and themes are looked for: the machine's, the account's, and the learner's.
    /// A later one overrides those before it.
    pub fn homes(&self) -> Vec<Home> {
        let learners = self.learner().map(|_| self.home());
        Home::of_machine().into_iter().chain([self.launch.home.clone()]).chain(learners).collect()
    }
}

/// `Ada Lovelace` is `ada-lovelace`, however it is typed.
fn folder_name(typed: &str) -> Result<String, String> {
    let name = typed.split_whitespace().collect::<Vec<_>>().join("-").to_lowercase();
    let name = name.replace(['\'', '’'], "");
    if name.is_empty() || name == "bye" {
        Err("type your name, so that your work can be kept under it".to_owned())
    } else if name.chars().count() > LONGEST_NAME {
        Err(format!("a name can have at most {LONGEST_NAME} characters"))
    } else if name.starts_with(char::is_alphanumeric)
        && name.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c))
    {
        Ok(name)
    } else {
        Err("a name is made of letters, digits, blanks and hyphens".to_owned())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_one_plain_folder() {
        assert_eq!(folder_name(" Éamon  O'Neill ").unwrap(), "éamon-oneill");
        assert!(folder_name(&"a".repeat(LONGEST_NAME)).is_ok());
        for name in ["", "..", "a/b", "a\\b", ".hidden", "\x1b[2J", &"a".repeat(LONGEST_NAME + 1)] {
            assert!(folder_name(name).is_err(), "{name}");
        }
    }
}
