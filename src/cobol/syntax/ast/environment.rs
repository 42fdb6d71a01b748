//! The environment division.

use super::{Literal, Name, QualifiedName};
pub use crate::cobol::files::Access;

#[derive(Debug, Default)]
pub struct EnvironmentDivision {
    /// The words of SOURCE-COMPUTER and OBJECT-COMPUTER.
    pub computers: Vec<Name>,
    pub collating_sequence: Option<Name>,
    pub special_names: SpecialNames,
    pub files: Vec<Select>,
    /// Each SAME RECORD AREA clause.
    pub same_record_areas: Vec<Vec<Name>>,
}

#[derive(Debug, Default)]
pub struct SpecialNames {
    pub mnemonics: Vec<Mnemonic>,
    pub alphabets: Vec<AlphabetClause>,
    pub symbolic_characters: Vec<SymbolicCharacter>,
    pub classes: Vec<ClassClause>,
    pub currency: Option<u8>,
    pub decimal_comma: bool,
    pub crt_status: Option<QualifiedName>,
    pub cursor: Option<QualifiedName>,
}

#[derive(Debug)]
pub struct AlphabetClause {
    pub name: Name,
    pub alphabet: Alphabet,
}

#[derive(Debug)]
pub struct ClassClause {
    pub name: Name,
    pub ranges: Vec<LiteralRange>,
}

/// `SYSOUT IS name`, or `SWITCH-1 IS name ON STATUS IS … OFF STATUS IS …`.
#[derive(Debug)]
pub struct Mnemonic {
    /// `SWITCH 1` is given as `SWITCH-1`.
    pub device: Name,
    pub name: Option<Name>,
    pub on: Option<Name>,
    pub off: Option<Name>,
}

#[derive(Debug)]
pub enum Alphabet {
    /// NATIVE, ASCII, STANDARD-1 and STANDARD-2.
    Native,
    Ebcdic,
    Listed(Vec<AlphabetEntry>),
}

#[derive(Debug)]
pub enum AlphabetEntry {
    Range(LiteralRange),
    /// `a ALSO b ALSO c`.
    Equal(Vec<Literal>),
}

#[derive(Debug)]
pub struct LiteralRange {
    pub first: Literal,
    pub last: Option<Literal>,
}

#[derive(Debug)]
pub struct SymbolicCharacter {
    pub name: Name,
    pub ordinal: u32,
    pub alphabet: Option<Name>,
}

#[derive(Debug, Default)]
pub struct Select {
    pub name: Name,
    pub is_optional: bool,
    pub assign: Assign,
    pub organization: Organization,
    pub access: Access,
    pub relative_key: Option<QualifiedName>,
    pub record_key: Option<QualifiedName>,
    pub alternate_keys: Vec<AlternateKey>,
    pub status: Option<QualifiedName>,
}

/// `ASSIGN TO [device] [name]`.
#[derive(Debug, Default)]
pub struct Assign {
    pub device: Option<Device>,
    pub name: Option<FileName>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Device {
    /// DISK, RANDOM, TAPE, MAGNETIC-TAPE-UNIT, CARD-READER, SORT and their kin.
    Disk,
    Printer,
    Keyboard,
    Display,
}

#[derive(Clone, Debug)]
pub enum FileName {
    Literal(Vec<u8>),
    /// A data item if there is one of this name, or else the name of the file.
    Word(QualifiedName),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Organization {
    #[default]
    Sequential,
    LineSequential,
    Relative,
    Indexed,
}

#[derive(Debug)]
pub struct AlternateKey {
    pub name: QualifiedName,
    pub has_duplicates: bool,
}
