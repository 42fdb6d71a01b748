//! A picture in plain words, and what it makes of a value.

use super::{Category, Picture, Symbol, SymbolRun};
use crate::cobol::data::{
    Clauses, Decimal, Loss, SizedShape, TextMask, display, move_text, typed_number,
};
use crate::cobol::dialect::Dialect;

/// One run of symbols, such as `9(5)`, and what it does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    pub symbols: String,
    pub meaning: String,
}

/// What comes of moving a value to an item, for the `pic` command.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MoveTrial {
    /// The characters in storage.
    pub stored: Vec<u8>,
    /// What DISPLAY shows.
    pub shown: Vec<u8>,
    /// A sentence for each thing that was lost.
    pub losses: Vec<&'static str>,
}

/// The longest item that a value is tried on.
const MAX_TRIAL_SIZE: usize = 4096;

impl Picture {
    pub fn explain(&self) -> Vec<Explanation> {
        let explain = |(at, run): (usize, &SymbolRun)| {
            let symbol = run.symbol.spelling(self.symbols);
            let symbols = match run.count {
                ..=4 => symbol.repeat(run.count),
                count => format!("{symbol}({count})"),
            };
            Explanation { symbols, meaning: self.meaning(at) }
        };
        self.runs.iter().enumerate().map(explain).collect()
    }

    /// Moves a typed value, a number or text with or without quotes, to an item of this picture.
    /// The error says why that cannot be done.
    pub fn try_value(&self, typed: &str, dialect: Dialect) -> Result<MoveTrial, String> {
        let SizedShape { shape, size } = SizedShape::of(self, Clauses::default());
        if size > MAX_TRIAL_SIZE {
            return Err(format!("a value can be tried on up to {MAX_TRIAL_SIZE} characters"));
        }
        let unquote = |quote| typed.strip_prefix(quote)?.strip_suffix(quote);
        let text = unquote('"').or_else(|| unquote('\'')).unwrap_or(typed);
        let mut stored = vec![b' '; size];
        let mut losses = Vec::new();
        if matches!(self.category, Category::Numeric | Category::NumericEdited) {
            let value = typed_number(text.as_bytes(), self.symbols)
                .ok_or_else(|| format!("this picture holds a number, and `{text}` is not one"))?;
            losses = self.losses(&value, shape.store(&value, &mut stored, dialect));
        } else {
            move_text(text.as_bytes(), &shape, &mut stored, dialect);
            if text.trim_end().len() > TextMask::new(self).places() {
                losses.push("the text is too long, so it is cut on the right");
            }
        }
        let mut shown = Vec::new();
        display(&shape, &stored, dialect, self.symbols, &mut shown);
        Ok(MoveTrial { stored, shown, losses })
    }

    fn losses(&self, value: &Decimal, loss: Loss) -> Vec<&'static str> {
        let losses = [
            (loss == Loss::HighDigits, "the number is too large, so its high digits are lost"),
            (value.truncate(self.scale()) != *value, "the low digits are dropped, not rounded"),
            (
                value.is_negative() && !self.is_signed(),
                "the picture has no sign, so the minus is lost",
            ),
        ];
        losses.into_iter().filter_map(|(happened, what)| happened.then_some(what)).collect()
    }

    fn meaning(&self, at: usize) -> String {
        let SymbolRun { symbol, count } = self.runs[at];
        let counted = |noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
        let name = symbol.spelling(self.symbols);
        let is_decimal = self.runs[..at].iter().any(|run| run.symbol.is_point());
        if Some(symbol) == self.floating() {
            let mark = match symbol {
                Symbol::Plus => "the sign, + or -,",
                Symbol::Minus => "a minus, if the number is negative,",
                _ => "the currency sign",
            };
            return if self.runs[..at].iter().any(|run| run.symbol == symbol) {
                format!("{} more for `{name}` to float over", counted("digit"))
            } else {
                format!("leading zeros become blanks, and {mark} floats up to the first digit")
            };
        }
        match symbol {
            Symbol::Letter => format!("{} (or blanks)", counted("letter")),
            Symbol::Character => format!("{} of any kind", counted("character")),
            Symbol::Digit if is_decimal => counted("decimal place"),
            Symbol::Digit => format!("{}, zeros included", counted("digit")),
            Symbol::Sign => "a sign, which takes no character of its own".into(),
            Symbol::ImpliedPoint => "where the decimal point is; it is not stored".into(),
            Symbol::Scaling => format!("{}, assumed and not stored", counted("zero")),
            Symbol::Suppress => format!("{}; a leading zero becomes a blank", counted("digit")),
            Symbol::Star => format!("{}; a leading zero becomes `*`", counted("digit")),
            Symbol::Plus => "the sign, + or -".into(),
            Symbol::Minus => "a minus if the number is negative, or else a blank".into(),
            Symbol::Currency => "the currency sign, always in this place".into(),
            Symbol::Credit | Symbol::Debit => {
                format!("`{name}` if the number is negative, or else two blanks")
            }
            Symbol::Point => "the decimal point, as a character".into(),
            Symbol::Insert(b' ') => format!("{} put in", counted("blank")),
            Symbol::Insert(b',' | b'.') => format!("`{name}` put in, unless it is among blanks"),
            Symbol::Insert(_) => format!("`{name}` put in"),
        }
    }
}
