//! The dialects, and the ways in which they differ.
//!
//! All have one grammar. A difference in behaviour is a method here, so that other code asks about
//! the behaviour and this file lists them. `analysis` detects the dialect of a program.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    /// Waterloo microCOBOL, on the SuperPET.
    Waterloo,
    #[default]
    Standard,
    /// Microsoft's COBOL for early personal computers.
    Microsoft,
}

impl Dialect {
    pub const ALL: [Self; 3] = [Self::Waterloo, Self::Standard, Self::Microsoft];

    pub fn name(self) -> &'static str {
        match self {
            Self::Waterloo => "waterloo",
            Self::Standard => "standard",
            Self::Microsoft => "microsoft",
        }
    }

    /// Storage without VALUE holds no value, rather than blanks or zero.
    pub fn leaves_storage_undefined(self) -> bool {
        self == Self::Waterloo
    }

    /// In arithmetic a blank or a NUL is the digit 0, rather than an error.
    pub fn reads_blanks_as_zero(self) -> bool {
        self != Self::Waterloo
    }

    /// DISPLAY shows a number's stored characters, and ACCEPT stores the typed ones unpadded.
    pub fn has_raw_terminal(self) -> bool {
        self == Self::Waterloo
    }

    /// The sign in the last digit is `{A-I` or `}J-R`, rather than a digit or `p-y`.
    pub fn signs_with_letters(self) -> bool {
        self == Self::Waterloo
    }

    /// A sequential file of DISPLAY data has one record a line, rather than raw records.
    pub fn keeps_records_as_lines(self) -> bool {
        self == Self::Waterloo
    }

    /// File names have the form `(f:80)disk/1.name,rel`, and `terminal`, `keyboard` and
    /// `printer` are devices. The printer takes a record's first character as carriage control.
    pub fn has_superpet_devices(self) -> bool {
        self == Self::Waterloo
    }

    /// A missing file gives status 30 rather than 35, and OPEN EXTEND creates it.
    pub fn has_microsoft_open(self) -> bool {
        self == Self::Microsoft
    }
}
