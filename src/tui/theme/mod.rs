//! From a theme file to the styles that the screen is drawn in.
//!
//! A file has a palette of exact colours, used as they are or matched to a 256-colour terminal's,
//! and a second for terminals with eight. With no colour at all, every theme looks the same.

mod colour;
#[cfg(test)]
mod tests;

use ratatui::style::{Color, Style};
use serde::Deserialize;

use crate::cobol::source::TokenClass;
use crate::workstation::{ThemeSource, Tone, config_file};
pub use colour::ColourDepth;
use colour::{BasicColour, Rgb};

const VERSION: u32 = 1;
const DEFAULT: &str = include_str!("../../../themes/green.toml");

/// A style of text (an ink) is patched over that of its surface, so each sets only what it must.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Theme {
    pub depth: ColourDepth,
    /// Plain text on the background.
    pub base: Style,
    /// The surface of pop-ups, the lesson and the cursor's line.
    pub panel: Style,
    /// The surface of the lines that a lesson talks about, and of the paused line.
    pub lit: Style,
    /// The status line, and whatever is selected.
    pub bar: Style,
    /// A match of the search.
    pub found: Style,
    pub bright: Style,
    pub faint: Style,
    pub keyword: Style,
    pub literal: Style,
    pub number: Style,
    pub comment: Style,
    pub error: Style,
    pub warning: Style,
    pub success: Style,
}

impl Theme {
    /// A fault is named with its file and line.
    pub fn read(
        source: &ThemeSource,
        depth: ColourDepth,
    ) -> Result<Self, config_file::ConfigError> {
        let file: ThemeFile = config_file::parse(&source.text, source.file.as_ref(), VERSION)?;
        Ok(match depth {
            ColourDepth::True => file.colours.theme(depth, Rgb::exact),
            ColourDepth::Many => file.colours.theme(depth, Rgb::indexed),
            ColourDepth::Eight => file.eight.theme(),
            ColourDepth::None => Self::COLOURLESS,
        })
    }

    /// The default theme.
    pub fn green(depth: ColourDepth) -> Self {
        let source = ThemeSource { text: DEFAULT.to_owned(), ..ThemeSource::default() };
        Self::read(&source, depth).unwrap_or(Self::COLOURLESS)
    }

    pub fn tone(&self, tone: Tone) -> Style {
        match tone {
            Tone::Info => Style::new(),
            Tone::Success => self.success,
            Tone::Warning => self.warning,
            Tone::Error => self.error,
        }
    }

    /// As `tone`, for a line of a help page or a listing, where `Info` marks an example.
    pub fn listed(&self, tone: Tone) -> Style {
        if tone == Tone::Info { self.literal } else { self.tone(tone) }
    }

    pub fn token(&self, class: TokenClass) -> Style {
        match class {
            TokenClass::Verb => self.keyword,
            TokenClass::Keyword | TokenClass::Directive => self.keyword.not_bold(),
            TokenClass::Name => Style::new(),
            // A period can change what a program means, so it must not be missed.
            TokenClass::Punctuation => self.bright.not_bold(),
            TokenClass::Number | TokenClass::Picture => self.number,
            TokenClass::Text => self.literal,
            TokenClass::Comment => self.comment,
            TokenClass::Margin => self.faint,
        }
    }

    pub const COLOURLESS: Self = Self {
        depth: ColourDepth::None,
        base: Style::new(),
        panel: Style::new(),
        lit: Style::new().bold(),
        bar: Style::new().reversed(),
        found: Style::new().bold().underlined(),
        bright: Style::new().bold(),
        faint: Style::new(),
        keyword: Style::new().bold(),
        literal: Style::new(),
        number: Style::new(),
        comment: Style::new(),
        error: Style::new().bold(),
        warning: Style::new().bold(),
        success: Style::new().bold(),
    };
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ThemeFile {
    #[serde(rename = "version")]
    _version: Option<u32>,
    colours: Palette,
    #[serde(default)]
    eight: BasicPalette,
}

/// Only `background` and `text` are needed: the rest are mixed from them.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Palette {
    background: Rgb,
    text: Rgb,
    panel: Option<Rgb>,
    lit: Option<Rgb>,
    bar: Option<Rgb>,
    bright: Option<Rgb>,
    faint: Option<Rgb>,
    keyword: Option<Rgb>,
    literal: Option<Rgb>,
    number: Option<Rgb>,
    comment: Option<Rgb>,
    error: Option<Rgb>,
    warning: Option<Rgb>,
    success: Option<Rgb>,
}

impl Palette {
    fn theme(&self, depth: ColourDepth, shown: fn(Rgb) -> Color) -> Theme {
        // A colour that the file leaves out lies `percent` of the way from background to text.
        let mixed = |given: Option<Rgb>, percent| {
            shown(given.unwrap_or(self.background.towards(self.text, percent)))
        };
        let ink = |given| Style::new().fg(mixed(given, 100));
        let inverse = |given| Style::new().fg(shown(self.background)).bg(mixed(given, 100));
        Theme {
            depth,
            base: ink(None).bg(shown(self.background)),
            panel: Style::new().bg(mixed(self.panel, 8)),
            lit: Style::new().bg(mixed(self.lit, 18)),
            bar: inverse(self.bar),
            found: inverse(self.warning).underlined(),
            bright: ink(self.bright).bold(),
            faint: Style::new().fg(mixed(self.faint, 70)),
            keyword: ink(self.keyword).bold(),
            literal: ink(self.literal),
            number: ink(self.number),
            comment: Style::new().fg(mixed(self.comment, 75)),
            error: ink(self.error).bold(),
            warning: ink(self.warning),
            success: ink(self.success).bold(),
        }
    }
}

/// The colours for a terminal that has only eight.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, default)]
struct BasicPalette {
    background: BasicColour,
    text: BasicColour,
    accent: BasicColour,
    alert: BasicColour,
}

impl Default for BasicPalette {
    fn default() -> Self {
        Self {
            background: BasicColour::Black,
            text: BasicColour::White,
            accent: BasicColour::Cyan,
            alert: BasicColour::Yellow,
        }
    }
}

impl BasicPalette {
    fn theme(&self) -> Theme {
        let ink = |colour: BasicColour| Style::new().fg(colour.into());
        // A console shows bold as a lighter colour, which fades on a light ground.
        let is_light = matches!(self.background, BasicColour::White);
        let accent = if is_light { ink(self.accent).not_bold() } else { ink(self.accent) };
        let alert =
            if is_light { ink(self.alert).not_bold().underlined() } else { ink(self.alert).bold() };
        Theme {
            depth: ColourDepth::Eight,
            base: ink(self.text).bg(self.background.into()),
            bar: ink(self.background).bg(self.text.into()).not_bold(),
            found: ink(self.background).bg(self.accent.into()).not_bold().underlined(),
            literal: accent,
            number: accent,
            error: alert,
            warning: alert,
            ..Theme::COLOURLESS
        }
    }
}
