//! The grammar: a method of the parser for each rule.
//!
//! A rule that fails returns its diagnostic. The rules for lists of entries and statements report
//! it and go on.

mod arithmetic;
mod condition;
mod control;
mod data;
mod entry;
mod environment;
mod expression;
mod files;
mod literal;
mod procedure;
mod program;
mod report;
mod screen;
mod select;
mod statement;
mod terminal;
mod text;

/// Most lists in the tree have one element, and `Vec::push` would make room for four.
fn push<T>(list: &mut Vec<T>, element: T) {
    if list.is_empty() {
        list.reserve_exact(1);
    }
    list.push(element);
}
