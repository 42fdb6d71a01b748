//! The screen section, and the phrases of positioned DISPLAY and ACCEPT.
//!
//! Every entry, group or not, becomes one field in `Model::screen_fields`, in the order of the
//! source. So the name of an entry stands for a range of fields: its own and those of its parts.

use super::names::Scope;
use super::{Analyzer, DeclarationId, Operand, ScreenField, ScreenPosition, Symbol};
use crate::cobol::syntax::ast::{
    self, Attribute, Coordinate, Expression, Operator, Reference, ScreenEntry, ScreenPhrases,
};

/// A group of the screen section whose entries are still being read.
struct OpenGroup {
    level: u8,
    first_field: usize,
    declaration: Option<DeclarationId>,
}

/// A line and a column, both counted from 1.
#[derive(Clone, Copy)]
struct FieldStart {
    line: i64,
    column: i64,
}

const TOP_LEFT: FieldStart = FieldStart { line: 1, column: 1 };

impl Analyzer<'_> {
    pub(super) fn declare_screens(&mut self, tree: &ast::Program) {
        let special = &tree.environment.special_names;
        self.current_program().crt_status =
            special.crt_status.as_ref().and_then(|name| self.unsubscripted_place(name));
        self.current_program().cursor =
            special.cursor.as_ref().and_then(|name| self.unsubscripted_place(name));

        let mut open = Vec::<OpenGroup>::new();
        let mut next = Some(TOP_LEFT);
        for entry in &tree.data.screens {
            let level = entry.entry.level;
            self.close_groups(&mut open, level);
            let mut field = self.screen_entry(entry).unwrap_or_default();
            match open.last() {
                Some(group) => field.inherit(&self.model.screen_fields[group.first_field]),
                None => next = Some(TOP_LEFT),
            }
            next = field.settle_position(next);
            let first_field = self.model.screen_fields.len();
            self.model.screen_fields.push(field);
            let owner = open.iter().rev().find_map(|group| group.declaration);
            let scope = Scope { owner, is_global: entry.entry.is_global };
            // The range is filled in when the group is closed.
            let declaration = entry
                .entry
                .name
                .as_ref()
                .map(|name| self.declare(name, scope, Symbol::Screen(0..0)));
            open.push(OpenGroup { level, first_field, declaration });
        }
        self.close_groups(&mut open, 0);
    }

    fn close_groups(&mut self, open: &mut Vec<OpenGroup>, level: u8) {
        while let Some(group) = open.pop_if(|group| group.level >= level) {
            if let Some(declaration) = group.declaration {
                self.model[declaration].symbol =
                    Symbol::Screen(group.first_field..self.model.screen_fields.len());
            }
        }
    }

    fn screen_entry(&mut self, entry: &ScreenEntry) -> Option<ScreenField> {
        let mut field = self.screen_field(&entry.phrases)?;
        if let Some(shown) =
            entry.from.as_ref().or(entry.entry.values.first().map(|value| &value.first))
        {
            field.shown.push(self.operand(shown)?);
        }
        if let Some(to) = &entry.to {
            field.input = Some(self.target(to)?);
        }
        if entry.entry.picture.is_some() {
            field.picture = Some(self.elementary_shape(&entry.entry, None, entry.entry.sign)?);
        }
        Some(field)
    }

    pub fn screen_field(&mut self, phrases: &ScreenPhrases) -> Option<ScreenField> {
        let [foreground, background, size] =
            [&phrases.foreground, &phrases.background, &phrases.size]
                .map(|number| self.number(number.as_ref()?));
        let [mut line, mut column] =
            [&phrases.line, &phrases.column].map(|coordinate| match coordinate.as_ref()? {
                Coordinate::Absolute(number) => self.number(number).map(ScreenPosition::Absolute),
                Coordinate::Relative(number) => self.number(number).map(ScreenPosition::Relative),
            });
        if let Some(at) = &phrases.at {
            let at = self.operand(at)?;
            let digits = at.place().map_or(at.fixed_length(), |place| {
                Some(place.shape.numeric().map_or(place.size, |numeric| numeric.digits as usize))
            });
            // `AT 0405` has two digits each for the line and the column, and `AT 004005` three.
            let split = if digits > Some(4) { 1000 } else { 100 };
            line = Some(ScreenPosition::HighDigits(at.clone(), split));
            column = Some(ScreenPosition::LowDigits(at, split));
        }

        Some(ScreenField {
            line,
            column,
            erase: phrases.erase.clone(),
            foreground,
            background,
            attributes: phrases.attributes.clone(),
            size,
            ..ScreenField::default()
        })
    }

    pub fn is_screen(&self, expression: &Expression) -> bool {
        matches!(expression, Expression::Reference(reference) if self.names_screen(reference))
    }

    pub fn names_screen(&self, reference: &Reference) -> bool {
        matches!(self.find(&reference.name), Some(Symbol::Screen(_)))
    }

    /// The fields of a screen item, moved down and across by any position in `phrases`.
    pub fn screen(
        &mut self,
        reference: &Reference,
        phrases: Option<&ScreenPhrases>,
    ) -> Option<Vec<ScreenField>> {
        let Symbol::Screen(range) = self.lookup(&reference.name)? else { return None };
        let mut fields = self.model.screen_fields[range].to_vec();
        let Some(phrases) = phrases else { return Some(fields) };
        let origin = self.screen_field(phrases)?;
        for field in &mut fields {
            for (position, origin) in
                [(&mut field.line, &origin.line), (&mut field.column, &origin.column)]
            {
                if let (Some(ScreenPosition::Absolute(number)), Some(origin)) =
                    (position, origin.as_ref().and_then(ScreenPosition::number))
                {
                    *number = origin
                        .then(Operator::Add, number.clone())
                        .then(Operator::Subtract, Operand::integer(1));
                }
            }
        }
        Some(fields)
    }
}

impl ScreenPosition {
    fn number(&self) -> Option<Operand> {
        match self {
            Self::Absolute(number) | Self::Relative(number) => Some(number.clone()),
            Self::HighDigits(at, split) => Some(Operand::integer(at.as_integer()? / split)),
            Self::LowDigits(at, split) => Some(Operand::integer(at.as_integer()? % split)),
        }
    }
}

impl ScreenField {
    /// Takes the colours and attributes of its group. The bell rings once, for the group itself.
    fn inherit(&mut self, group: &Self) {
        self.foreground = self.foreground.take().or_else(|| group.foreground.clone());
        self.background = self.background.take().or_else(|| group.background.clone());
        self.attributes
            .extend(group.attributes.iter().filter(|&&attribute| attribute != Attribute::Bell));
    }

    /// Makes the position absolute where it can be, so that the field may be shown by itself.
    /// `next` is where the field before ends, if that is known; the same is returned for this one.
    fn settle_position(&mut self, next: Option<FieldStart>) -> Option<FieldStart> {
        let line = match &self.line {
            None => Some(next?.line),
            Some(ScreenPosition::Relative(lines)) => next?.line.checked_add(lines.as_integer()?),
            Some(position) => position.number()?.as_integer(),
        }?;
        let column = match &self.column {
            None if self.line.is_some() => Some(1),
            None => Some(next?.column),
            Some(ScreenPosition::Relative(columns)) => {
                next?.column.checked_add(columns.as_integer()?.checked_sub(1)?)
            }
            Some(position) => position.number()?.as_integer(),
        }?;
        let absolute = |number| Some(ScreenPosition::Absolute(Operand::integer(number)));
        self.line = absolute(line);
        self.column = absolute(column);
        let shown = self
            .shown
            .first()
            .or(self.input.clone().map(Operand::from).as_ref())
            .map_or(Some(0), Operand::fixed_length);
        let width = self.picture.as_ref().map(|picture| picture.size).or(shown)?;
        Some(FieldStart { line, column: column.checked_add(width as i64)? })
    }
}

#[cfg(test)]
mod tests {
    use super::ScreenPosition;
    use crate::cobol::analysis::tests::data;

    /// The line and column of each part of a screen.
    fn positions(parts: &str) -> Vec<[i64; 2]> {
        let model = data(&format!("screen section. 01 s. {parts}")).model();
        let number = |position: &Option<ScreenPosition>| position.as_ref()?.number()?.as_integer();
        let parts = model.screen_fields[1..].iter();
        parts.map(|field| [&field.line, &field.column].map(|it| number(it).unwrap())).collect()
    }

    #[test]
    fn a_field_with_no_position_follows_the_one_before() {
        assert_eq!(positions("05 line 2 column 5 value 'abc'. 05 value 'd'."), [[2, 5], [2, 8]]);
    }

    #[test]
    fn a_line_with_no_column_starts_at_the_left() {
        assert_eq!(
            positions("05 line 2 column 5 value 'a'. 05 line plus 2 value 'b'."),
            [[2, 5], [4, 1]]
        );
    }

    #[test]
    fn column_plus_counts_from_the_last_character_before() {
        assert_eq!(
            positions("05 line 1 column 1 value 'abc'. 05 column plus 2 value 'd'."),
            [[1, 1], [1, 5]]
        );
    }
}
