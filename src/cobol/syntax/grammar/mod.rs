//! The grammar: a method of the parser for each rule, named for what it reads.
//!
//! A rule that fails returns its diagnostic, and leaves the parser where it failed. The rules for
//! lists of entries and statements report it and go on (see `mistakes`). The rule for a statement
//! starts after its verb.
//!
//! The grammar is wider than the standard's. Clauses may come in any order, optional words are
//! skipped without a check that they belong together, and clauses that have no effect here are read
//! and dropped. Whatever needs to know what a name is, is left to `analysis`.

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
