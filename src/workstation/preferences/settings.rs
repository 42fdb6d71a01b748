//! The settings, and their files: the user's overrides the machine's, which overrides the defaults.

use std::collections::BTreeMap;
use std::io;
use std::path::Path;

use serde::Deserialize;
use toml::{Spanned, Value};

use crate::disk::write_atomically;
use crate::text::{Decoded, StoredForm};
use crate::workstation::config_file::{self, ConfigError};
use crate::workstation::home::Home;
use crate::workstation::outbox::Outbox;

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    pub theme: String,
    pub line_numbers: bool,
    pub ruler: bool,
    pub mouse: bool,
    pub ascii: bool,
    pub colours: Colours,
    pub clipboard: bool,
    pub live_check: bool,
    pub notices: bool,
    /// The most that one person's disk may hold in a lab.
    pub quota_megabytes: u32,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            theme: "green".to_owned(),
            line_numbers: true,
            ruler: true,
            mouse: true,
            ascii: false,
            colours: Colours::Auto,
            clipboard: true,
            live_check: true,
            notices: true,
            quota_megabytes: 16,
        }
    }
}

/// How many colours the terminal is taken to have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Colours {
    Auto,
    True,
    #[serde(rename = "256")]
    Many,
    #[serde(rename = "8")]
    Eight,
    None,
}

impl Colours {
    pub const ALL: [Self; 5] = [Self::Auto, Self::True, Self::Many, Self::Eight, Self::None];

    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::True => "true",
            Self::Many => "256",
            Self::Eight => "8",
            Self::None => "none",
        }
    }
}

/// One of the settings that `set` can change.
#[derive(Clone, Copy)]
pub enum Setting {
    Theme,
    Colours,
    Switch(&'static Switch),
}

impl Setting {
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Theme, Self::Colours].into_iter().chain(SWITCHES.iter().map(Self::Switch))
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|setting| setting.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Theme => "theme",
            Self::Colours => "colours",
            Self::Switch(switch) => switch.name,
        }
    }

    pub fn meaning(self) -> &'static str {
        match self {
            Self::Theme => "the colours of the screen",
            Self::Colours => "how many the terminal has: auto, true, 256, 8, none",
            Self::Switch(switch) => switch.meaning,
        }
    }
}

/// A setting that `set` turns on or off.
pub struct Switch {
    pub name: &'static str,
    pub meaning: &'static str,
    pub value: fn(&mut Settings) -> &mut bool,
}

#[rustfmt::skip]
static SWITCHES: [Switch; 7] = [
    Switch { name: "line-numbers", meaning: "number the lines of the text", value: |s| &mut s.line_numbers },
    Switch { name: "ruler", meaning: "show the margins above the text", value: |s| &mut s.ruler },
    Switch { name: "mouse", meaning: "click, drag and scroll with the mouse", value: |s| &mut s.mouse },
    Switch { name: "ascii", meaning: "draw with ASCII characters only", value: |s| &mut s.ascii },
    Switch { name: "clipboard", meaning: "copy to the system's clipboard too", value: |s| &mut s.clipboard },
    Switch { name: "live-check", meaning: "mark errors and warnings as you type", value: |s| &mut s.live_check },
    Switch { name: "notices", meaning: "say when a run loses data silently", value: |s| &mut s.notices },
];

impl Settings {
    /// Each file overrides those before it. A faulty file is left out, and reported.
    pub fn load(homes: &[Home], outbox: &mut Outbox) -> Self {
        let mut settings = Self::default();
        for home in homes {
            match config_file::read::<SettingsFile>(&home.settings(), VERSION) {
                Ok(layer) => settings = layer.unwrap_or_default().over(settings),
                Err(fault) => outbox.warning(format!("{fault}. Its settings are not used.")),
            }
        }
        settings
    }
}

#[derive(Debug, thiserror::Error)]
pub enum StoreError {
    #[error(transparent)]
    Unreadable(#[from] ConfigError),
    #[error("the settings cannot be written: {0}")]
    Unwritable(#[from] io::Error),
}

/// Changes one value in a settings file and no other byte of it, so that its comments stay, and what
/// another workstation has set meanwhile. A file that cannot be understood is left alone.
pub fn store(file: &Path, name: &str, value: Value) -> Result<(), StoreError> {
    let new_file =
        || Decoded { text: format!("version = {VERSION}\n"), form: StoredForm::default() };
    let Decoded { mut text, form } = config_file::read_text(file)?.unwrap_or_else(new_file);
    config_file::parse::<SettingsFile>(&text, file, VERSION)?;
    let values: BTreeMap<String, Spanned<Value>> =
        toml::from_str(&text).map_err(io::Error::other)?;
    match values.get(name) {
        Some(old) => text.replace_range(old.span(), &value.to_string()),
        // At the very end, so that it comes between no comment and what that is about.
        None => {
            let lines = text.lines().map(|line| format!("{line}\n"));
            text = lines.chain([format!("{name} = {value}\n")]).collect();
        }
    }
    let bytes = form.encode(&text).or_else(|_| form.in_utf8().encode(&text));
    Ok(write_atomically(file, bytes.map_err(io::Error::other)?)?)
}

/// What one file says.
#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct SettingsFile {
    #[serde(rename = "version")]
    _version: Option<u32>,
    theme: Option<String>,
    line_numbers: Option<bool>,
    ruler: Option<bool>,
    mouse: Option<bool>,
    ascii: Option<bool>,
    colours: Option<Colours>,
    clipboard: Option<bool>,
    live_check: Option<bool>,
    notices: Option<bool>,
    quota_megabytes: Option<u32>,
}

impl SettingsFile {
    fn over(self, under: Settings) -> Settings {
        Settings {
            theme: self.theme.unwrap_or(under.theme),
            line_numbers: self.line_numbers.unwrap_or(under.line_numbers),
            ruler: self.ruler.unwrap_or(under.ruler),
            mouse: self.mouse.unwrap_or(under.mouse),
            ascii: self.ascii.unwrap_or(under.ascii),
            colours: self.colours.unwrap_or(under.colours),
            clipboard: self.clipboard.unwrap_or(under.clipboard),
            live_check: self.live_check.unwrap_or(under.live_check),
            notices: self.notices.unwrap_or(under.notices),
            quota_megabytes: self.quota_megabytes.unwrap_or(under.quota_megabytes),
        }
    }
}
