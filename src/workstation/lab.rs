//! A shared machine, where each name has a disk, settings and progress of its own.

use super::Workstation;
use super::view::{Event, Tone};

const LONGEST_NAME: usize = 32;

impl Workstation {
    pub(super) fn admit(&mut self, typed: &str) {
        match folder_name(typed) {
            Ok(name) => {
                self.hand_over(Some(name.clone()));
                let is_message = |event: &Event| matches!(event, Event::Message(_));
                if self.learner.is_some() && !self.events.iter().any(is_message) {
                    self.say(Tone::Success, format!("Hello, {name}. `bye` signs you out."));
                }
            }
            Err(why) => self.say(Tone::Error, why),
        }
    }

    /// Starts afresh, so that nothing of one person's is left for the next to see.
    pub(super) fn hand_over(&mut self, learner: Option<String>) {
        match Self::open(self.launch.clone(), learner) {
            Ok(mut next) => {
                self.shut_down();
                next.page_width = self.page_width;
                next.greet();
                next.events.splice(..0, self.take_events());
                next.events.insert(0, Event::NewLearner);
                *self = next;
            }
            Err(why) => self.say(Tone::Error, why.to_string()),
        }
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
