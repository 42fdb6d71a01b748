//! PICTURE strings: parsing one, and what it says about an item.
//!
//! A picture is kept as runs of one symbol, so that `X(1000000)` costs no more than `X`. `rules`
//! refuses the combinations that have no meaning, so everything that takes a `Picture` may assume a
//! valid one. `explain` puts one into words for the user.

mod explain;
mod rules;

/// The most digits that a number may have, those of `P` included.
pub const MAX_DIGITS: u32 = 38;

/// The most characters that a picture may describe.
pub(super) const MAX_SIZE: usize = 256 << 20;

/// The most characters in an edited number.
const MAX_EDITED_SIZE: usize = 255;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    runs: Vec<SymbolRun>,
    symbols: Symbols,
    category: Category,
}

/// What SPECIAL-NAMES says of the currency sign and the decimal point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Symbols {
    pub currency: u8,
    pub decimal_comma: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Category {
    Alphabetic,
    Alphanumeric,
    AlphanumericEdited,
    Numeric,
    NumericEdited,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct PictureError {
    pub message: String,
    pub help: String,
}

/// A symbol and how often it is repeated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct SymbolRun {
    pub symbol: Symbol,
    pub count: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Symbol {
    /// `A`
    Letter,
    /// `X`
    Character,
    /// `9`
    Digit,
    /// `S`
    Sign,
    /// `V`
    ImpliedPoint,
    /// `P`
    Scaling,
    /// `Z`
    Suppress,
    /// `*`
    Star,
    /// `+`
    Plus,
    /// `-`
    Minus,
    /// `$`, or what CURRENCY SIGN names.
    Currency,
    /// `CR`
    Credit,
    /// `DB`
    Debit,
    /// `.`, or `,` under DECIMAL-POINT IS COMMA.
    Point,
    /// `B`, `0`, `/` or the thousands separator, as the character that it inserts.
    Insert(u8),
}

impl Picture {
    pub fn parse(text: &str, symbols: Symbols) -> Result<Self, PictureError> {
        let runs = read_runs(text, symbols)?;
        let picture = Self { category: category_of(&runs), runs, symbols };
        rules::check(&picture)?;
        Ok(picture)
    }

    pub fn category(&self) -> Category {
        self.category
    }

    /// The characters that the item takes with USAGE DISPLAY, a separate sign aside.
    pub fn size(&self) -> usize {
        self.runs.iter().map(|run| run.count * run.symbol.width()).sum()
    }

    /// The digits that a numeric or numeric-edited item stores.
    pub fn digits(&self) -> u32 {
        (self.digit_positions(&self.runs) - usize::from(self.floating().is_some())) as u32
    }

    /// The number of decimals: negative for `99PP`, and 4 for `VPP99`.
    pub fn scale(&self) -> i32 {
        let scaling = self.count(Symbol::Scaling) as i32;
        if self.scales_on_the_left() {
            return scaling + self.digits() as i32;
        }
        let point = self.runs.iter().position(|run| run.symbol.is_point());
        point.map_or(0, |point| self.digit_positions(&self.runs[point..]) as i32) - scaling
    }

    /// Whether it has `S`, or a sign to edit.
    pub fn is_signed(&self) -> bool {
        self.runs.iter().any(|run| run.symbol == Symbol::Sign || run.symbol.is_edited_sign())
    }

    pub(super) fn runs(&self) -> &[SymbolRun] {
        &self.runs
    }

    pub(super) fn symbols(&self) -> Symbols {
        self.symbols
    }

    pub(super) fn count(&self, symbol: Symbol) -> usize {
        self.runs.iter().filter(|run| run.symbol == symbol).map(|run| run.count).sum()
    }

    /// The symbol that floats up to the first digit, as in `$$$9`.
    pub(super) fn floating(&self) -> Option<Symbol> {
        [Symbol::Currency, Symbol::Plus, Symbol::Minus].into_iter().find(|&it| self.count(it) > 1)
    }

    fn holds_digit(&self, symbol: Symbol) -> bool {
        matches!(symbol, Symbol::Digit | Symbol::Suppress | Symbol::Star)
            || Some(symbol) == self.floating()
    }

    fn digit_positions(&self, runs: &[SymbolRun]) -> usize {
        runs.iter().filter(|run| self.holds_digit(run.symbol)).map(|run| run.count).sum()
    }

    /// Whether it has `P` before all its digits, as in `VPP99`.
    fn scales_on_the_left(&self) -> bool {
        let scaling = self.runs.iter().position(|run| run.symbol == Symbol::Scaling);
        scaling.is_some_and(|at| self.digit_positions(&self.runs[..at]) == 0)
    }
}

impl Symbols {
    pub fn point(self) -> u8 {
        if self.decimal_comma { b',' } else { b'.' }
    }

    /// The character between thousands.
    pub fn separator(self) -> u8 {
        if self.decimal_comma { b'.' } else { b',' }
    }
}

impl Default for Symbols {
    fn default() -> Self {
        Self { currency: b'$', decimal_comma: false }
    }
}

impl Category {
    pub fn name(self) -> &'static str {
        match self {
            Self::Alphabetic => "alphabetic",
            Self::Alphanumeric => "alphanumeric",
            Self::AlphanumericEdited => "alphanumeric-edited",
            Self::Numeric => "numeric",
            Self::NumericEdited => "numeric-edited",
        }
    }
}

impl PictureError {
    fn new(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { message: message.into(), help: help.into() }
    }
}

impl Symbol {
    /// The characters that it takes in the item.
    fn width(self) -> usize {
        match self {
            Self::Sign | Self::ImpliedPoint | Self::Scaling => 0,
            Self::Credit | Self::Debit => 2,
            Self::Letter
            | Self::Character
            | Self::Digit
            | Self::Suppress
            | Self::Star
            | Self::Plus
            | Self::Minus
            | Self::Currency
            | Self::Point
            | Self::Insert(_) => 1,
        }
    }

    fn is_point(self) -> bool {
        matches!(self, Self::Point | Self::ImpliedPoint)
    }

    fn is_edited_sign(self) -> bool {
        matches!(self, Self::Plus | Self::Minus | Self::Credit | Self::Debit)
    }

    fn spelling(self, symbols: Symbols) -> String {
        let byte = match self {
            Self::Credit => return "CR".into(),
            Self::Debit => return "DB".into(),
            Self::Letter => b'A',
            Self::Character => b'X',
            Self::Digit => b'9',
            Self::Sign => b'S',
            Self::ImpliedPoint => b'V',
            Self::Scaling => b'P',
            Self::Suppress => b'Z',
            Self::Star => b'*',
            Self::Plus => b'+',
            Self::Minus => b'-',
            Self::Currency => symbols.currency,
            Self::Point => symbols.point(),
            Self::Insert(b' ') => b'B',
            Self::Insert(byte) => byte,
        };
        char::from(byte).into()
    }
}

fn read_runs(text: &str, symbols: Symbols) -> Result<Vec<SymbolRun>, PictureError> {
    let mut runs: Vec<SymbolRun> = Vec::new();
    let mut size = 0usize;
    let mut rest = text;
    while !rest.is_empty() {
        let symbol = read_symbol(&mut rest, symbols)?;
        let count = read_count(&mut rest)?;
        size = size.saturating_add(count);
        if size > MAX_SIZE {
            return Err(PictureError::new(
                "this picture describes too many characters",
                format!("an item can hold up to {MAX_SIZE} characters"),
            ));
        }
        match runs.last_mut() {
            Some(last) if last.symbol == symbol => last.count += count,
            // A `Z` straight after a floating currency sign counts as more of it, as COBOL-68
            // programs write it: `$$$Z.99` is `$$$$.99`.
            Some(SymbolRun { symbol: Symbol::Currency, count: floating @ 2.. })
                if symbol == Symbol::Suppress =>
            {
                *floating += count;
            }
            _ => runs.push(SymbolRun { symbol, count }),
        }
    }
    Ok(runs)
}

fn read_symbol(rest: &mut &str, symbols: Symbols) -> Result<Symbol, PictureError> {
    for (word, symbol) in [("CR", Symbol::Credit), ("DB", Symbol::Debit)] {
        if let Some((start, after)) = rest.split_at_checked(2)
            && start.eq_ignore_ascii_case(word)
        {
            *rest = after;
            return Ok(symbol);
        }
    }
    let mut characters = rest.chars();
    let written = characters.next().unwrap_or_default();
    *rest = characters.as_str();
    Ok(match u8::try_from(written).unwrap_or_default().to_ascii_uppercase() {
        byte if byte == symbols.currency.to_ascii_uppercase() => Symbol::Currency,
        byte if byte == symbols.point() => Symbol::Point,
        b'A' => Symbol::Letter,
        b'X' => Symbol::Character,
        b'9' => Symbol::Digit,
        b'S' => Symbol::Sign,
        b'V' => Symbol::ImpliedPoint,
        b'P' => Symbol::Scaling,
        b'Z' => Symbol::Suppress,
        b'*' => Symbol::Star,
        b'+' => Symbol::Plus,
        b'-' => Symbol::Minus,
        b'B' => Symbol::Insert(b' '),
        byte @ (b'0' | b'/' | b',' | b'.') => Symbol::Insert(byte),
        _ => return Err(unknown_symbol(written)),
    })
}

fn read_count(rest: &mut &str) -> Result<usize, PictureError> {
    const HELP: &str = "the count says how many times the symbol repeats: `X(20)` is 20 characters";
    let Some(inside) = rest.strip_prefix('(') else { return Ok(1) };
    let Some((count, after)) = inside.split_once(')') else {
        return Err(PictureError::new("the `(` in this picture is never closed", HELP));
    };
    *rest = after;
    if count.is_empty() || !count.bytes().all(|byte| byte.is_ascii_digit()) {
        let message = format!("`({})` is not a count", count.escape_debug());
        return Err(PictureError::new(message, HELP));
    }
    match count.parse().unwrap_or(usize::MAX) {
        0 => Err(PictureError::new("a symbol cannot be repeated 0 times", HELP)),
        count => Ok(count),
    }
}

fn unknown_symbol(written: char) -> PictureError {
    let help = match written.to_ascii_uppercase() {
        '(' | ')' => "a count in parentheses follows a symbol, as in `X(20)` or `9(5)`",
        '1'..='8' => "write `9` for each digit, or put a count in parentheses, as in `9(5)`",
        'O' => "to insert a zero, write the digit `0`, not the letter `O`",
        'N' | 'G' => "national characters are not supported; use `X` for text",
        'E' => "floating-point pictures are not supported; use `COMP-2` with no picture",
        '$' | '£' | '€' | '¥' => "the currency symbol is `$`, or what `CURRENCY SIGN` names",
        ':' | '%' | '#' => "put this character in a `FILLER` of its own, with a `VALUE`",
        _ => "use `X` for any character, `9` for a digit, `V` for the point and `S` for a sign",
    };
    PictureError::new(format!("`{}` is not a picture symbol", written.escape_debug()), help)
}

fn category_of(runs: &[SymbolRun]) -> Category {
    use Symbol::{Character, Digit, ImpliedPoint, Insert, Letter, Scaling, Sign};
    let only = |allowed: &[Symbol]| runs.iter().all(|run| allowed.contains(&run.symbol));
    if only(&[Digit, Sign, ImpliedPoint, Scaling]) {
        Category::Numeric
    } else if !runs.iter().any(|run| matches!(run.symbol, Letter | Character)) {
        Category::NumericEdited
    } else if only(&[Letter]) {
        Category::Alphabetic
    } else if runs.iter().any(|run| matches!(run.symbol, Insert(_))) {
        Category::AlphanumericEdited
    } else {
        Category::Alphanumeric
    }
}
