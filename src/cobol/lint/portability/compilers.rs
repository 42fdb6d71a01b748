//! The compilers that remarks are about.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compiler {
    /// Waterloo microCOBOL, a subset of COBOL-74.
    Waterloo,
    /// GnuCOBOL 3.1, with no options but the source format.
    GnuCobol,
    /// IBM Enterprise COBOL, as far as `cobc -std=ibm-strict` stands for it.
    Ibm,
}

impl Compiler {
    const ALL: [Self; 3] = [Self::Waterloo, Self::GnuCobol, Self::Ibm];

    /// As a message names it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Waterloo => "the SuperPET",
            Self::GnuCobol => "GnuCOBOL",
            Self::Ibm => "IBM COBOL",
        }
    }
}

/// A set of compilers. It is displayed as a list in words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Compilers(u8);

impl Compilers {
    pub const NONE: Self = Self(0);
    pub const WATERLOO: Self = Self::only(Compiler::Waterloo);
    pub const GNUCOBOL: Self = Self::only(Compiler::GnuCobol);
    pub const IBM: Self = Self::only(Compiler::Ibm);
    pub const MODERN: Self = Self::GNUCOBOL.with(Compiler::Ibm);
    /// What breaks a rule of standard COBOL that GnuCOBOL does not enforce.
    pub const STRICT: Self = Self::WATERLOO.with(Compiler::Ibm);
    pub const ALL: Self = Self::MODERN.with(Compiler::Waterloo);

    const fn only(compiler: Compiler) -> Self {
        Self(1 << compiler as u8)
    }

    pub const fn with(self, compiler: Compiler) -> Self {
        Self(self.0 | Self::only(compiler).0)
    }

    pub const fn without(self, compiler: Compiler) -> Self {
        Self(self.0 & !Self::only(compiler).0)
    }

    pub fn contains(self, compiler: Compiler) -> bool {
        self.with(compiler) == self
    }

    pub fn iter(self) -> impl Iterator<Item = Compiler> {
        Compiler::ALL.into_iter().filter(move |&compiler| self.contains(compiler))
    }
}

impl fmt::Display for Compilers {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let names: Vec<_> = self.iter().map(Compiler::name).collect();
        match &names[..] {
            [] => formatter.write_str("no compiler"),
            _ if *self == Self::WATERLOO => formatter.write_str("the SuperPET's own compiler"),
            [only] => formatter.write_str(only),
            [others @ .., last] => write!(formatter, "{} and {last}", others.join(", ")),
        }
    }
}
