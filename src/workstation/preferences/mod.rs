//! The settings and the theme that are in force, and changing them.
//!
//! A change takes effect at once, and is written to the user's own settings file. If that fails, it
//! lasts for the session.

mod settings;
mod themes;

use std::path::PathBuf;

pub use settings::{Colours, Setting, Settings};
pub use themes::ThemeSource;
use themes::Themes;

use super::home::Home;
use super::launch::LaunchError;
use super::login::Login;
use super::outbox::Outbox;

pub struct Preferences {
    settings: Settings,
    themes: Themes,
    /// It is not the one that the settings name if that is missing, or `--theme` chose another.
    theme: ThemeSource,
    /// The user's own settings file.
    file: PathBuf,
}

impl Preferences {
    /// A missing theme is a warning if the settings name it, and an error if `--theme` does.
    pub fn new(
        settings: Settings,
        login: &Login,
        outbox: &mut Outbox,
    ) -> Result<Self, LaunchError> {
        let themes = Themes { folders: login.homes().iter().map(Home::themes).collect() };
        let mut theme = themes.find(&settings.theme).unwrap_or_else(|why| {
            outbox.warning(why);
            themes.find(&Settings::default().theme).unwrap_or_default()
        });
        if let Some(name) = &login.launch().theme {
            theme = themes.find(name).map_err(LaunchError::Theme)?;
        }
        Ok(Self { settings, themes, theme, file: login.home().settings() })
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn theme(&self) -> &ThemeSource {
        &self.theme
    }

    /// All that a setting can be, as `set` takes them.
    pub fn values_of(&self, setting: Setting) -> Vec<String> {
        match setting {
            Setting::Theme => self.themes.names().into_iter().collect(),
            Setting::Colours => Colours::ALL.map(|colours| colours.name().to_owned()).into(),
            Setting::Switch(_) => vec!["on".into(), "off".into()],
        }
    }

    pub fn value_of(&self, setting: Setting) -> &str {
        match setting {
            Setting::Theme => &self.theme.name,
            Setting::Colours => self.settings.colours.name(),
            Setting::Switch(switch) if *(switch.value)(&mut self.settings.clone()) => "on",
            Setting::Switch(_) => "off",
        }
    }

    /// Changes a setting and says so, or gives the reason why it cannot have that value.
    pub fn set(
        &mut self,
        setting: Setting,
        value: &str,
        outbox: &mut Outbox,
    ) -> Result<(), String> {
        let name = setting.name();
        let stored: toml::Value = match setting {
            Setting::Theme => {
                self.theme = self.themes.find(value)?;
                self.settings.theme = self.theme.name.clone();
                self.settings.theme.as_str().into()
            }
            Setting::Colours => {
                let found = Colours::ALL.into_iter().find(|colours| colours.name() == value);
                self.settings.colours =
                    found.ok_or("`colours` is one of auto, true, 256, 8 and none")?;
                value.into()
            }
            Setting::Switch(switch) => {
                let is_on = match value {
                    "on" | "yes" | "true" => true,
                    "off" | "no" | "false" => false,
                    _ => return Err(format!("`{name}` is either on or off")),
                };
                *(switch.value)(&mut self.settings) = is_on;
                is_on.into()
            }
        };
        let report = format!("`{name}` is now {}", self.value_of(setting));
        match settings::store(&self.file, name, stored) {
            Ok(()) => outbox.success(report + "."),
            Err(why) => outbox.warning(format!("{report}, until you leave: {why}")),
        }
        Ok(())
    }
}
