//! Which symbols may stand together in a picture, and in what order.
//!
//! The standard gives this as a table of which symbol may precede which. Here it is separate rules,
//! so that each mistake gets its own message. They are tried in order, and the first that fails is
//! reported.

use super::{Category, MAX_DIGITS, MAX_EDITED_SIZE, Picture, PictureError, Symbol};

type RuleResult = Result<(), PictureError>;

pub(super) fn check(picture: &Picture) -> RuleResult {
    if !matches!(picture.category, Category::Numeric | Category::NumericEdited) {
        return check_text(picture);
    }
    if picture.runs.len() > MAX_EDITED_SIZE
        || (picture.category == Category::NumericEdited && picture.size() > MAX_EDITED_SIZE)
    {
        return refuse(
            "this picture is too long for a number",
            format!("an edited number can take up to {MAX_EDITED_SIZE} characters"),
        );
    }
    check_point(picture)?;
    check_operational_sign(picture)?;
    check_suppression(picture)?;
    check_edited_sign(picture)?;
    check_currency(picture)?;
    check_scaling(picture)?;
    check_digits(picture)
}

fn check_text(picture: &Picture) -> RuleResult {
    use Symbol::{Character, Digit, Insert, Letter};
    let suits_text =
        |symbol| matches!(symbol, Letter | Character | Digit | Insert(b' ' | b'0' | b'/'));
    let Some(run) = picture.runs.iter().find(|run| !suits_text(run.symbol)) else { return Ok(()) };
    let text = if picture.count(Character) > 0 { "X" } else { "A" };
    refuse(
        format!("`{}` cannot be in a picture with `{text}`", run.symbol.spelling(picture.symbols)),
        format!(
            "`{text}` makes this text, where only `B`, `0` and `/` can be inserted; \
                 for a number, use `9`"
        ),
    )
}

fn check_point(picture: &Picture) -> RuleResult {
    let point = char::from(picture.symbols.point());
    match (picture.count(Symbol::ImpliedPoint), picture.count(Symbol::Point)) {
        (1.., 1..) => refuse(
            format!("this picture has both `V` and `{point}`"),
            format!("use `V` in a number to calculate with, and `{point}` in one to show"),
        ),
        (2.., _) | (_, 2..) => refuse(
            "this picture has more than one decimal point",
            format!("keep one; `{}` separates thousands", char::from(picture.symbols.separator())),
        ),
        _ => Ok(()),
    }
}

/// `S`, as against the signs that are edited in.
fn check_operational_sign(picture: &Picture) -> RuleResult {
    match picture.count(Symbol::Sign) {
        0 => Ok(()),
        _ if picture.category == Category::NumericEdited => refuse(
            "`S` cannot be in an edited picture",
            "to calculate, use only `S`, `9` and `V`, as in `S999V99`; \
             to show a sign, use `-` or `+`, as in `-ZZ9.99`",
        ),
        1 if picture.runs[0].symbol == Symbol::Sign => Ok(()),
        _ => refuse("`S` must come once, at the start of the picture", "write it as in `S9(5)V99`"),
    }
}

/// At most one symbol replaces leading zeros, and it comes before every `9`.
fn check_suppression(picture: &Picture) -> RuleResult {
    use Symbol::{Currency, Digit, Minus, Plus, Star, Suppress};
    let spell = |symbol: Symbol| symbol.spelling(picture.symbols);
    let mut kinds = [(Suppress, 1), (Star, 1), (Currency, 2), (Plus, 2), (Minus, 2)]
        .into_iter()
        .filter_map(|(symbol, least)| (picture.count(symbol) >= least).then_some(symbol));
    let Some(kind) = kinds.next() else { return Ok(()) };
    let name = spell(kind);
    if let Some(other) = kinds.next() {
        return refuse(
            format!("both `{name}` and `{}` replace leading zeros here", spell(other)),
            "choose one of them for all the leading digits",
        );
    }
    let first = |symbol| picture.runs.iter().position(|run| run.symbol == symbol);
    let last = picture.runs.iter().rposition(|run| run.symbol == kind);
    let point = picture.runs.iter().position(|run| run.symbol.is_point());
    if first(Digit).is_some() && first(Digit) < last {
        return refuse(
            format!("`{name}` cannot come after `9` here"),
            match kind {
                Plus | Minus => "a number has one sign; to part digits, use `/` or `B`".into(),
                _ => format!("`{name}` stands for leading zeros, so it goes before every `9`"),
            },
        );
    }
    if point.is_some() && point < last && first(Digit).is_some() {
        return refuse(
            format!("`{name}` is after the decimal point, but not every digit is `{name}`"),
            "use `9` for all the decimals",
        );
    }
    if point.is_some() && point < first(kind) && picture.floating().is_some() {
        return refuse(
            format!("a floating `{name}` must start before the decimal point"),
            format!("write it as in `{name}{name}9.99`"),
        );
    }
    Ok(())
}

fn check_edited_sign(picture: &Picture) -> RuleResult {
    let mut signs = picture.runs.iter().enumerate().filter(|(_, run)| run.symbol.is_edited_sign());
    let Some((at, run)) = signs.next() else { return Ok(()) };
    let name = run.symbol.spelling(picture.symbols);
    let is_word = matches!(run.symbol, Symbol::Credit | Symbol::Debit);
    if signs.any(|(_, other)| other.symbol != run.symbol)
        || (is_word && picture.count(run.symbol) > 1)
    {
        return refuse(
            "this picture has more than one sign",
            "keep one of `+`, `-`, `CR` and `DB`",
        );
    }
    let leads = picture.digit_positions(&picture.runs[..at]) == 0;
    let trails = picture.digit_positions(&picture.runs[at..]) == 0;
    if is_word && !trails {
        return refuse(
            format!("`{name}` must be at the end of the picture"),
            format!("write it as in `ZZ9.99{name}`"),
        );
    }
    if !leads && !trails {
        return refuse(
            format!("`{name}` is a sign, so it cannot be between digits"),
            "put it first or last; to part digits, use `/` or `B`",
        );
    }
    Ok(())
}

fn check_currency(picture: &Picture) -> RuleResult {
    match picture.runs.iter().position(|run| run.symbol == Symbol::Currency) {
        Some(at) if is_between_digits(picture, at) => {
            let name = Symbol::Currency.spelling(picture.symbols);
            refuse(format!("`{name}` cannot be between digits"), format!("write `{name}ZZ9.99`"))
        }
        _ => Ok(()),
    }
}

fn check_scaling(picture: &Picture) -> RuleResult {
    let runs = &picture.runs;
    let Some(at) = runs.iter().position(|run| run.symbol == Symbol::Scaling) else { return Ok(()) };
    let point_is_outside = runs
        .iter()
        .position(|run| run.symbol.is_point())
        .is_none_or(|point| if picture.scales_on_the_left() { point < at } else { point > at });
    let is_one_run = runs[at].count == picture.count(Symbol::Scaling);
    if is_one_run && point_is_outside && !is_between_digits(picture, at) {
        return Ok(());
    }
    refuse(
        "`P` must be at one end of the digits, between them and the decimal point",
        "write `999PPP` for thousands, or `VPP99` for a small fraction",
    )
}

/// A number needs from 1 to `MAX_DIGITS` digit positions, and `P` counts as one although it is not
/// stored. So a picture of nothing but `P` is allowed, which goes beyond the standard. Such an item
/// takes no storage with USAGE DISPLAY, and its value is always zero.
fn check_digits(picture: &Picture) -> RuleResult {
    let stored = picture.digit_positions(&picture.runs) - usize::from(picture.floating().is_some());
    let digits = stored + picture.count(Symbol::Scaling);
    if digits == 0 {
        return refuse(
            "this picture has no place for a digit or a character",
            "use `9` for each digit or `X` for each character, as in `9(5)` or `X(20)`",
        );
    }
    if digits > MAX_DIGITS as usize {
        return refuse(
            format!("this picture has {digits} digits, but a number can have at most {MAX_DIGITS}"),
            "use fewer digits, or `X` if you never calculate with it",
        );
    }
    Ok(())
}

fn is_between_digits(picture: &Picture, at: usize) -> bool {
    let (before, after) = picture.runs.split_at(at);
    picture.digit_positions(before) > 0 && picture.digit_positions(after) > 0
}

fn refuse(message: impl Into<String>, help: impl Into<String>) -> RuleResult {
    Err(PictureError::new(message, help))
}
