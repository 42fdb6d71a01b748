//! What the name in an ASSIGN clause means: a file on the disk, or a device.

use crate::cobol::dialect::Dialect;
use crate::text;

/// The printer's paper, on the disk.
const PRINTER_FILE: &str = "printer.txt";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Assignment {
    Disk(String),
    Printer,
    /// Shows what is written to it, and reads from the keyboard.
    Terminal,
    Keyboard,
}

impl Assignment {
    /// The meaning of a literal, or of what a data item holds when the file is opened.
    pub fn from_name(name: &[u8], dialect: Dialect) -> Self {
        let name = text::from_any_bytes(name);
        let name = name.trim_matches([' ', '\0']);
        if !dialect.has_superpet_devices() {
            return match name {
                "/dev/stdin" => Self::Keyboard,
                "/dev/stdout" | "/dev/tty" => Self::Terminal,
                _ => Self::Disk(name.into()),
            };
        }
        let name = without_superpet_options(name);
        match name.to_ascii_lowercase().as_str() {
            "terminal" => Self::Terminal,
            "keyboard" => Self::Keyboard,
            "printer" => Self::Printer,
            _ => Self::Disk(name.into()),
        }
    }

    /// The meaning of a bare word that names no data item.
    pub fn from_word(word: &str, dialect: Dialect) -> Self {
        match word.to_ascii_uppercase().as_str() {
            "DISPLAY" => Self::Terminal,
            "KEYBOARD" => Self::Keyboard,
            "PRINTER" => Self::Printer,
            _ => Self::from_name(word.as_bytes(), dialect),
        }
    }

    pub(super) fn name(&self) -> &str {
        match self {
            Self::Disk(name) => name,
            Self::Printer => PRINTER_FILE,
            Self::Terminal => "terminal",
            Self::Keyboard => "keyboard",
        }
    }
}

/// Takes `disk/1.name` out of `(f:80)disk/1.name,rel`. The format and the file type that a SuperPET
/// name may carry only repeat what the FD says.
fn without_superpet_options(name: &str) -> &str {
    let after_format = name.strip_prefix('(').and_then(|rest| rest.split_once(')'));
    let name = after_format.map_or(name, |(_, rest)| rest);
    let is_type =
        |word: &str| ["seq", "rel", "prg", "usr"].contains(&&*word.trim().to_ascii_lowercase());
    name.rsplit_once(',').filter(|(_, word)| is_type(word)).map_or(name, |(name, _)| name).trim()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_waterloo_names_have_options_and_devices() {
        let waterloo = |name: &str| Assignment::from_name(name.as_bytes(), Dialect::Waterloo);
        let disk = |name: &str| Assignment::Disk(name.into());
        assert_eq!(waterloo("(f:80)disk/1.marks,REL  "), disk("disk/1.marks"));
        assert_eq!(waterloo("marks,old"), disk("marks,old"));
        assert_eq!(waterloo("(t)Printer"), Assignment::Printer);
        assert_eq!(Assignment::from_name(b"printer ", Dialect::Standard), disk("printer"));
        assert_eq!(Assignment::from_word("printer", Dialect::Standard), Assignment::Printer);
    }
}
