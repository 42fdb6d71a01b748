//! Colours as a theme file writes them, and what a terminal can make of them.

use ratatui::style::Color;
use serde::Deserialize;

use crate::workstation::Colours;

/// The 256-colour palette has 16 colours that users may change, a cube of 6 by 6 by 6, and 24
/// greys.
const FIRST_OF_CUBE: u8 = 16;
const FIRST_GREY: u8 = 232;

/// How many colours the terminal shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColourDepth {
    /// 24 bits.
    True,
    /// 256 colours.
    Many,
    Eight,
    None,
}

impl ColourDepth {
    /// What the settings ask for, or else what the environment tells of the terminal.
    pub fn choose(setting: Colours, variable: impl Fn(&str) -> String) -> Self {
        let term = variable("TERM");
        match setting {
            Colours::True => Self::True,
            Colours::Many => Self::Many,
            Colours::Eight => Self::Eight,
            Colours::None => Self::None,
            Colours::Auto if !variable("NO_COLOR").is_empty() => Self::None,
            Colours::Auto if term == "dumb" || term.starts_with("vt") => Self::None,
            Colours::Auto if term == "linux" => Self::Eight,
            Colours::Auto if matches!(&*variable("COLORTERM"), "truecolor" | "24bit") => Self::True,
            Colours::Auto if term.ends_with("direct") => Self::True,
            Colours::Auto if term.contains("256") => Self::Many,
            Colours::Auto => Self::Eight,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub struct Rgb(pub [u8; 3]);

impl TryFrom<String> for Rgb {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let digits = text.strip_prefix('#').filter(|digits| digits.len() == 6);
        let value = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
        let [_, channels @ ..] = value
            .ok_or_else(|| format!("`{text}` is not a colour; write one as \"#33ff66\""))?
            .to_be_bytes();
        Ok(Self(channels))
    }
}

impl Rgb {
    pub fn exact(self) -> Color {
        let [red, green, blue] = self.0;
        Color::Rgb(red, green, blue)
    }

    /// The colour that lies `percent` of the way to `other`.
    pub fn towards(self, other: Self, percent: u16) -> Self {
        Self([0, 1, 2].map(|channel| {
            let from = u16::from(self.0[channel]);
            let to = u16::from(other.0[channel]);
            ((from * (100 - percent) + to * percent) / 100) as u8
        }))
    }

    /// The nearest of the 240 colours that are the same on every 256-colour terminal.
    pub fn indexed(self) -> Color {
        let distance = |index: &u8| {
            let pairs = Self::of_index(*index).0.into_iter().zip(self.0);
            pairs.map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum::<u32>()
        };
        Color::Indexed((FIRST_OF_CUBE..=u8::MAX).min_by_key(distance).unwrap_or_default())
    }

    /// The colour of an index from 16 on, as xterm defines it.
    pub fn of_index(index: u8) -> Self {
        if let Some(grey) = index.checked_sub(FIRST_GREY) {
            return Self([8 + 10 * grey; 3]);
        }
        let cube = index.saturating_sub(FIRST_OF_CUBE);
        Self(
            [cube / 36, cube / 6 % 6, cube % 6]
                .map(|step| if step == 0 { 0 } else { 55 + 40 * step }),
        )
    }
}

/// One of the eight colours that every colour terminal has, in their order there.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum BasicColour {
    Black,
    Red,
    Green,
    Yellow,
    Blue,
    Magenta,
    Cyan,
    White,
}

impl From<BasicColour> for Color {
    fn from(basic: BasicColour) -> Self {
        Self::Indexed(basic as u8)
    }
}
