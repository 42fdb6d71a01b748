//! Colours and attributes.

/// A phrase of one word that changes how a field looks or behaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attribute {
    Highlight,
    Lowlight,
    Reverse,
    Underline,
    Blink,
    Bell,
    Auto,
    /// SECURE or NO-ECHO.
    Secure,
    Required,
    Full,
    Update,
    Upper,
    Lower,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CellStyle {
    /// `None` leaves the colour to the theme or the terminal.
    pub foreground: Option<Colour>,
    pub background: Option<Colour>,
    pub intensity: Intensity,
    pub reverse: bool,
    pub underline: bool,
    pub blink: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    Black,
    Blue,
    Green,
    Cyan,
    Red,
    Magenta,
    Yellow,
    White,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Intensity {
    Low,
    #[default]
    Normal,
    High,
}

impl CellStyle {
    /// Colours are COBOL's numbers, 0 to 7. A foreground of 8 to 15 is one of those, highlighted.
    pub fn new(foreground: Option<i64>, background: Option<i64>, attributes: &[Attribute]) -> Self {
        let has = |attribute| attributes.contains(&attribute);
        let intensity = if has(Attribute::Highlight) || matches!(foreground, Some(8..=15)) {
            Intensity::High
        } else if has(Attribute::Lowlight) {
            Intensity::Low
        } else {
            Intensity::Normal
        };
        Self {
            foreground: foreground.and_then(Colour::numbered),
            background: background.and_then(Colour::numbered),
            intensity,
            reverse: has(Attribute::Reverse),
            underline: has(Attribute::Underline),
            blink: has(Attribute::Blink),
        }
    }

    pub(super) fn colours_only(self) -> Self {
        Self { foreground: self.foreground, background: self.background, ..Self::default() }
    }

    /// With the colours of `usual` where it has none.
    pub(super) fn over(self, usual: Self) -> Self {
        Self {
            foreground: self.foreground.or(usual.foreground),
            background: self.background.or(usual.background),
            ..self
        }
    }
}

impl Colour {
    fn numbered(number: i64) -> Option<Self> {
        use Colour::{Black, Blue, Cyan, Green, Magenta, Red, White, Yellow};
        let colours = [Black, Blue, Green, Cyan, Red, Magenta, Yellow, White];
        (0..16).contains(&number).then(|| colours[number as usize % colours.len()])
    }
}
