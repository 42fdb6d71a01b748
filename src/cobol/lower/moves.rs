//! MOVE, SET and INITIALIZE.

use super::{Construct, Fill, FillValue, Lowerer, Operation};
use crate::cobol::analysis::{
    self, Constant, ItemId, ItemRole, Operand, Pairing, Place, Symbol, codes,
};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::syntax::ast::{self, Category, Expression, Operator, Reference, SetAction};

/// An INITIALIZE statement with its replacements resolved.
struct Initialization<'a> {
    statement: &'a ast::Initialize,
    replacements: Vec<(Category, Operand)>,
}

impl Lowerer<'_> {
    pub(super) fn move_statement(
        &mut self,
        source: &Expression,
        targets: &[Reference],
    ) -> Option<()> {
        let value = self.analyzer.operand(source);
        let mut places = Vec::with_capacity(targets.len());
        for target in targets {
            if let (Some(place), Some(value)) = (self.analyzer.target(target), &value)
                && self.analyzer.check_move(value, source.span(), &place).is_some()
            {
                places.push(place);
            }
        }
        // After an error in one target the code never runs, but the lints still see the others.
        self.emit(Operation::Move(value?, places));
        self.annotate(Construct::MoveSource, source.span());
        Some(())
    }

    pub(super) fn move_corresponding(
        &mut self,
        source: &Reference,
        targets: &[Reference],
    ) -> Option<()> {
        let groups = self.each(targets, |this, target| {
            this.analyzer.corresponding(source, target, Pairing::Moves)
        })?;
        for (from, to) in groups.into_iter().flatten() {
            self.emit_move(from.into(), to);
        }
        Some(())
    }

    pub(super) fn set(&mut self, set: &ast::Set) -> Option<()> {
        let targets = &set.targets;
        let (operator, amount) = match &set.action {
            SetAction::To(value) => return self.move_statement(value, targets),
            SetAction::Truth(truth) => {
                return self.each(targets, |this, name| this.set_condition(name, *truth)).map(drop);
            }
            SetAction::Switch(is_on) => {
                return self.each(targets, |this, name| this.set_switch(name, *is_on)).map(drop);
            }
            SetAction::UpBy(amount) => (Operator::Add, amount),
            SetAction::DownBy(amount) => (Operator::Subtract, amount),
        };
        let value = self.analyzer.number(amount);
        let targets = self.each(targets, |this, target| {
            this.analyzer.counter(target).map(super::Target::truncated)
        });
        let assignment =
            super::Computation { value: value?, update: Some(operator), targets: targets? };
        self.finish(Operation::Compute(vec![assignment], None))
    }

    fn set_condition(&mut self, name: &Reference, truth: bool) -> Option<()> {
        let symbol = self.analyzer.lookup(&name.name)?;
        let Symbol::Condition(condition) = &symbol else {
            return self.analyzer.wrong_kind(
                name.name.span(),
                &symbol,
                "a level 88 condition name",
            );
        };
        let value = if truth {
            condition.values.first().map(|(first, _)| first)
        } else {
            condition.false_value.as_ref()
        };
        let Some(value) = value else {
            let message =
                format!("`{}` has no value that makes it false", self.analyzer.spelling(name.span));
            let help = "Add `FALSE IS` and a value to the end of its level 88 entry.";
            return self
                .analyzer
                .report(Diagnostic::error(codes::BAD_VALUE, name.span, message).help(help));
        };
        let place = self.analyzer.place_of(condition.item, name, analysis::AccessKind::Write)?;
        self.finish(Operation::Move(Operand::Constant(value.clone()), vec![place]))
    }

    fn set_switch(&mut self, name: &Reference, is_on: bool) -> Option<()> {
        match self.analyzer.lookup(&name.name)? {
            Symbol::Switch(switch) => self.finish(Operation::SetSwitch { switch, is_on }),
            other => self.analyzer.wrong_kind(name.span, &other, "a switch"),
        }
    }

    pub(super) fn initialize(&mut self, statement: &ast::Initialize) -> Option<()> {
        let replacements = self.each(&statement.replacing, |this, (category, value)| {
            Some((*category, this.analyzer.operand(value)?))
        });
        let places = self.each(&statement.targets, |this, target| this.analyzer.target(target));
        let initialization = Initialization { statement, replacements: replacements? };
        for (place, target) in places?.into_iter().zip(&statement.targets) {
            if target.slice.is_some() {
                let replacement = initialization.replacement(Category::Alphanumeric).cloned();
                self.emit_move(
                    replacement.unwrap_or(Operand::Constant(Constant::Repeated(vec![b' ']))),
                    place,
                );
                continue;
            }
            let mut fills = Vec::new();
            self.collect_fills(&initialization, &place, place.item, Vec::new(), &mut fills);
            self.emit(Operation::Initialize(Box::new(place), fills));
        }
        Some(())
    }

    fn collect_fills(
        &self,
        how: &Initialization,
        whole: &Place,
        id: ItemId,
        repeats: Vec<(usize, usize)>,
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
                let table = child.table.as_ref().map(|table| (child.size, table.most));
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
                crate::cobol::data::initialize(&item.shape, &mut bytes, self.analyzer.dialect());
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
        self.replacements.iter().find(|(each, _)| *each == category).map(|(_, value)| value)
    }

    fn uses_defaults(&self) -> bool {
        self.statement.to_default || (self.replacements.is_empty() && !self.statement.to_value)
    }
}
