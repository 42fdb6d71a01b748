//! INITIALIZE, which becomes a list of what to store in each elementary item of its target.

use super::{Fill, FillValue, Lowerer, Operation, Repetition};
use crate::cobol::analysis::{self, Constant, ItemId, ItemRole, Operand, Place};
use crate::cobol::data;
use crate::cobol::syntax::ast::{self, Category};

/// An INITIALIZE statement with its replacements resolved.
struct Initialization<'a> {
    statement: &'a ast::Initialize,
    replacements: Vec<CategoryValue>,
}

struct CategoryValue {
    category: Category,
    value: Operand,
}

impl Lowerer<'_> {
    pub(super) fn initialize(&mut self, statement: &ast::Initialize) -> Option<()> {
        let replacements = self.lower_all(&statement.replacing, |this, phrase| {
            let value = this.analyzer.operand(&phrase.value)?;
            Some(CategoryValue { category: phrase.category, value })
        });
        let places =
            self.lower_all(&statement.targets, |this, target| this.analyzer.target(target));
        let initialization = Initialization { statement, replacements: replacements? };
        for (place, target) in places?.into_iter().zip(&statement.targets) {
            // A reference modification is one alphanumeric item, whatever it is a part of.
            if target.slice.is_some() {
                let replacement = initialization.replacement(Category::Alphanumeric).cloned();
                self.emit_move(replacement.unwrap_or(Operand::Constant(Constant::spaces())), place);
                continue;
            }
            let mut fills = Vec::new();
            self.collect_fills(&initialization, &place, place.item, Vec::new(), &mut fills);
            self.emit(Operation::Initialize(Box::new(place), fills));
        }
        Some(())
    }

    /// Adds the fills for `id`, which is `whole` or a part of it. Redefinitions and index items are
    /// passed over, and so are elementary FILLERs unless the statement asks for them.
    fn collect_fills(
        &self,
        how: &Initialization,
        whole: &Place,
        id: ItemId,
        repeats: Vec<Repetition>,
        fills: &mut Vec<Fill>,
    ) {
        let model = &*self.analyzer.model;
        let item = &model[id];
        for &child_id in &item.children {
            let child = &model[child_id];
            let is_filler = child.declaration.is_none() && child.children.is_empty();
            if child.redefines.is_none()
                && child.role == ItemRole::Data
                && (how.statement.with_filler || !is_filler)
            {
                let table = child
                    .table
                    .as_ref()
                    .map(|table| Repetition { stride: child.size, count: table.most });
                self.collect_fills(
                    how,
                    whole,
                    child_id,
                    repeats.iter().copied().chain(table).collect(),
                    fills,
                );
            }
        }
        let Some(category) = item.shape.category() else { return };
        let mut bytes = vec![0; item.size];
        let value = match (&item.value, how.replacement(category)) {
            (Some(value), _) if how.statement.to_value => {
                analysis::store_value(value, &item.shape, &mut bytes, self.analyzer.dialect());
                FillValue::Bytes(bytes)
            }
            (_, Some(replacement)) => FillValue::Moved(replacement.clone(), item.shape.clone()),
            _ if how.uses_defaults() => {
                data::initialize(&item.shape, &mut bytes, self.analyzer.dialect());
                FillValue::Bytes(bytes)
            }
            _ => return,
        };
        fills.push(Fill {
            offset: item.offset - model[whole.item].offset,
            size: item.size,
            repeats,
            value,
        });
    }
}

impl Initialization<'_> {
    fn replacement(&self, category: Category) -> Option<&Operand> {
        self.replacements.iter().find(|each| each.category == category).map(|found| &found.value)
    }

    fn uses_defaults(&self) -> bool {
        self.statement.to_default || (self.replacements.is_empty() && !self.statement.to_value)
    }
}

#[cfg(test)]
mod tests {
    use super::Operation;
    use crate::cobol::analysis::tests::data;

    /// Where the items start that the statement fills.
    fn offsets(statement: &str) -> Vec<usize> {
        let record = "01 r. 05 a pic xx. 05 b redefines a pic 99. 05 filler pic x. 05 c pic 9.";
        let code = data(record).doing(statement).accepted().code;
        let fills = code.instructions.iter().find_map(|instruction| match &instruction.operation {
            Operation::Initialize(_, fills) => Some(fills),
            _ => None,
        });
        fills.unwrap().iter().map(|fill| fill.offset).collect()
    }

    #[test]
    fn fillers_and_redefinitions_are_passed_over() {
        assert_eq!(offsets("initialize r."), [0, 3]);
    }

    #[test]
    fn with_filler_takes_the_fillers_too() {
        assert_eq!(offsets("initialize r with filler."), [0, 2, 3]);
    }

    #[test]
    fn replacing_touches_only_its_category() {
        assert_eq!(offsets("initialize r replacing numeric by 7."), [3]);
    }
}
