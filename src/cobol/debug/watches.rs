//! Watches, which pause the run after a statement that changes an item.
//!
//! Each keeps a copy of its item's bytes, and compares them after every statement. So it sees a
//! change made through any name, such as a group or a redefinition, and does not see a statement
//! that stores the value that was already there.

use super::inspector::{Inspector, ItemChange};
use crate::cobol::analysis::Place;
use crate::cobol::span::Span;

#[derive(Default)]
pub struct Watches(Vec<Watch>);

struct Watch {
    /// As the user typed it.
    item: String,
    place: Place,
    /// `None` while the item cannot be located, such as a parameter that has not been passed.
    last_seen: Option<Snapshot>,
}

struct Snapshot {
    address: usize,
    bytes: Vec<u8>,
}

impl Watches {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn add(&mut self, item: &str, place: Place) {
        self.0.push(Watch { item: item.into(), place, last_seen: None });
    }

    /// Looks at every watched item again, and gives the first that `statement` has changed.
    pub fn check(&mut self, inspector: &mut Inspector, statement: Span) -> Option<ItemChange> {
        let mut first_change = None;
        for watch in &mut self.0 {
            let change = watch.check(inspector, statement);
            first_change = first_change.or(change);
        }
        first_change
    }
}

impl Watch {
    fn check(&mut self, inspector: &mut Inspector, statement: Span) -> Option<ItemChange> {
        let Ok(range) = inspector.executor().locate(&self.place) else {
            self.last_seen = None;
            return None;
        };
        let address = range.start;
        let bytes = &inspector.core().bytes()[range];
        if self.last_seen.as_ref().is_some_and(|it| it.address == address && it.bytes == bytes) {
            return None;
        }
        let before = self.last_seen.replace(Snapshot { address, bytes: bytes.to_vec() })?;
        // When its subscript changes, the name means another element, which is no change of value.
        (before.address == address).then(|| ItemChange {
            item: self.item.clone(),
            statement,
            before: inspector.format_value(&self.place, &before.bytes),
            after: inspector.format_value(&self.place, bytes),
        })
    }
}
