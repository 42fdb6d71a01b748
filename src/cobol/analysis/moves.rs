//! Which moves are allowed, and which items of two groups correspond.

use super::{AccessKind, Analyzer, Constant, ItemId, ItemRole, Operand, Pair, Place, codes};
use crate::cobol::data::{Category, Shape};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::Reference;

/// Which pairs of items with one name CORRESPONDING takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pairing {
    /// For ADD and SUBTRACT: both are numeric.
    Numbers,
    /// For MOVE: one at least is elementary, and the move is allowed.
    Moves,
}

impl Analyzer<'_> {
    /// Reports a move between categories that the standard does not allow. `span` is that of the
    /// source.
    pub fn check_move(&mut self, source: &Operand, span: Span, target: &Place) -> Option<()> {
        let from = match source {
            Operand::Place(place) => place.shape.category(),
            Operand::Constant(Constant::Number { .. }) => Some(Category::Numeric),
            _ => None,
        };
        let Some((from, to)) =
            from.zip(target.shape.category()).filter(|&(from, to)| !can_move(from, to))
        else {
            return Some(());
        };
        let message = format!(
            "`{}` is {}, and cannot be moved to `{}`, which is {}",
            self.spelling(span),
            from.name(),
            self.spelling(target.span),
            to.name()
        );
        let help = "An item with a picture of `A` holds only letters. One with a picture of `X` can give and take anything.";
        self.report(Diagnostic::error(codes::BAD_MOVE, span.to(target.span), message).help(help))
    }

    /// The items of two groups that have the same name and qualifiers within them. FILLERs, tables,
    /// redefinitions and index items take no part.
    pub fn corresponding(
        &mut self,
        source: &Reference,
        target: &Reference,
        pairing: Pairing,
    ) -> Option<Vec<Pair<Place>>> {
        let from = self.group(source, AccessKind::Read);
        let to = self.group(target, AccessKind::Write);
        let from = from?;
        let to = to?;
        let mut pairs = Vec::new();
        self.collect_pairs(from.item, to.item, pairing, &mut pairs);
        self.model.corresponding.extend(&pairs);
        Some(
            pairs
                .into_iter()
                .map(|pair| Pair {
                    source: self.part_of(&from, pair.source),
                    target: self.part_of(&to, pair.target),
                })
                .collect(),
        )
    }

    fn group(&mut self, reference: &Reference, access: AccessKind) -> Option<Place> {
        let place = self.place(reference, access)?;
        if place.shape != Shape::Group {
            let message = format!("`{}` is not a group", self.spelling(reference.span));
            let help = "`CORRESPONDING` pairs the items of two groups by their names. For one item, leave the word out.";
            return self
                .report(Diagnostic::error(codes::WRONG_KIND, reference.span, message).help(help));
        }
        Some(place)
    }

    fn collect_pairs(
        &self,
        from: ItemId,
        to: ItemId,
        pairing: Pairing,
        pairs: &mut Vec<Pair<ItemId>>,
    ) {
        let model = &*self.model;
        let named_parts = |group: ItemId| {
            model[group].children.iter().filter_map(|&id| {
                let item = &model[id];
                let takes_part =
                    item.role == ItemRole::Data && item.redefines.is_none() && item.table.is_none();
                Some((&model[item.declaration.filter(|_| takes_part)?].name, id))
            })
        };
        let targets: rustc_hash::FxHashMap<_, _> = named_parts(to).collect();
        for (name, source) in named_parts(from) {
            let Some(&target) = targets.get(name) else { continue };
            match (model[source].shape.category(), model[target].shape.category(), pairing) {
                (None, None, _) => self.collect_pairs(source, target, pairing, pairs),
                (Some(from), Some(to), Pairing::Moves) if !can_move(from, to) => {}
                (Some(Category::Numeric), Some(Category::Numeric), _) | (_, _, Pairing::Moves) => {
                    pairs.push(Pair { source, target })
                }
                _ => {}
            }
        }
    }

    /// An item within a group, in the same element of any table.
    fn part_of(&self, group: &Place, part: ItemId) -> Place {
        let offset = group.offset + self.model[part].offset - self.model[group.item].offset;
        Place { offset, subscripts: group.subscripts.clone(), ..self.model.place(part, group.span) }
    }
}

fn can_move(from: Category, to: Category) -> bool {
    let is_number = |category| matches!(category, Category::Numeric | Category::NumericEdited);
    match from {
        Category::Alphabetic | Category::AlphanumericEdited => !is_number(to),
        Category::Numeric | Category::NumericEdited => to != Category::Alphabetic,
        Category::Alphanumeric => true,
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;
    use crate::cobol::lower::tests::listing;

    #[test]
    fn a_number_cannot_be_moved_to_an_alphabetic_item() {
        data("01 n pic 9. 01 a pic a.").doing("move n to a.").refused(codes::BAD_MOVE, "n to a");
    }

    #[test]
    fn alphabetic_and_edited_text_cannot_be_moved_to_a_number() {
        data("01 n pic 9. 01 a pic a.").doing("move a to n.").refused(codes::BAD_MOVE, "a to n");
        data("01 n pic 9. 01 e pic xbx.").doing("move e to n.").refused(codes::BAD_MOVE, "e to n");
    }

    #[test]
    fn corresponding_items_have_the_same_qualifiers() {
        let groups = "01 p. 05 a pic x. 05 g. 10 b pic x. 10 c pic x. 01 q. 05 g. 10 b pic x. 05 c pic x. 05 a pic x.";
        assert_eq!(listing(data(groups).doing("move corr p to q.")), ["a := a", "b := b"]);
    }

    #[test]
    fn tables_and_redefinitions_do_not_correspond() {
        let parts = "05 a pic x. 05 b redefines a pic x. 05 c pic x occurs 2.";
        let groups = format!("01 p. {parts} 01 q. {parts}");
        assert_eq!(listing(data(&groups).doing("move corr p to q.")), ["a := a"]);
    }

    #[test]
    fn only_numbers_correspond_in_arithmetic() {
        let groups = "01 p. 05 a pic 9. 05 b pic 9. 01 q. 05 a pic x. 05 b pic 9.";
        assert_eq!(listing(data(groups).doing("add corr p to q.")), ["b += b"]);
    }

    #[test]
    fn corresponding_needs_groups() {
        data("01 a pic x. 01 q. 05 b pic x.")
            .doing("move corr a to q.")
            .refused(codes::WRONG_KIND, "a");
    }
}
