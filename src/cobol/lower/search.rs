//! SEARCH and SEARCH ALL, as loops of ordinary tests and moves.
//!
//! SEARCH steps its index from where it stands. SEARCH ALL halves a range that two temporaries
//! hold. Where it is safe, a `RunAhead` stands before the loop, so that the fast path can skip
//! turns.

use super::{Label, Lowerer, Operation, Search, SearchMethod};
use crate::cobol::analysis::{Condition, Operand, OrderKey, Place, Table, codes};
use crate::cobol::diagnostic::Diagnostic;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{self, Direction, Operator, Relation};

struct SearchedTable {
    table: Table,
    /// The first of its indexes.
    index: Place,
}

impl Lowerer<'_> {
    pub(super) fn search(&mut self, search: &ast::Search) -> Option<()> {
        let at_end = self.new_label();
        let done = self.new_label();
        let searched = self.searched_table(search).and_then(|SearchedTable { table, index }| {
            if search.is_binary {
                self.binary_search(search, &table, index, at_end, done)
            } else {
                self.serial_search(search, &table, index, at_end, done)
            }
        });
        self.bind(at_end);
        self.block(&search.at_end);
        self.bind(done);
        searched
    }

    fn searched_table(&mut self, search: &ast::Search) -> Option<SearchedTable> {
        let span = search.table.span();
        let table = self.analyzer.table(&search.table)?;
        let Some(&index) = table.indexes.first() else {
            let message = format!("`{}` has no index to search with", self.analyzer.spelling(span));
            let help = "Add `INDEXED BY` and a new name to its `OCCURS` clause.";
            return self
                .analyzer
                .report(Diagnostic::error(codes::BAD_SEARCH, span, message).help(help));
        };
        Some(SearchedTable { table, index: self.analyzer.model.place(index, span) })
    }

    fn serial_search(
        &mut self,
        search: &ast::Search,
        table: &Table,
        first_index: Place,
        at_end: Label,
        done: Label,
    ) -> Option<()> {
        let varying =
            self.lower_all(&search.varying, |this, varying| this.analyzer.numeric_target(varying))?;
        // VARYING one of the table's own indexes searches with that. Any other item is stepped too.
        let own_index =
            varying.iter().find(|varying| table.indexes.contains(&varying.item)).cloned();
        let index = own_index.clone().unwrap_or(first_index);
        let count = self.analyzer.occurrences(table, self.span);

        self.emit(Operation::Continue);
        let start = self.code.instructions.len() - 1;
        let again = self.label_here();
        self.jump_if(
            Condition::Numbers(index.clone().into(), Relation::Greater, count.clone()),
            at_end,
        );
        for branch in &search.branches {
            let condition = self.analyzer.condition(&branch.condition);
            if let (Some(test), [_]) = (condition.clone(), &search.branches[..])
                && (varying.is_empty() || own_index.is_some())
            {
                self.allow_running_ahead(
                    start,
                    Search {
                        index: index.clone(),
                        count: count.clone(),
                        test,
                        method: SearchMethod::Serial,
                    },
                );
            }
            self.emit_branch(condition, &branch.body, done);
        }
        for counter in
            std::iter::once(index).chain(varying.into_iter().filter(|_| own_index.is_none()))
        {
            self.emit_update(counter, Operator::Add, Operand::integer(1));
        }
        self.emit_last(Operation::Jump(again))
    }

    fn binary_search(
        &mut self,
        search: &ast::Search,
        table: &Table,
        index: Place,
        at_end: Label,
        done: Label,
    ) -> Option<()> {
        let [branch] = &search.branches[..] else {
            return self.bad_key_test(self.span, "`SEARCH ALL` takes exactly one `WHEN`");
        };
        let [low, high] =
            [(); 2].map(|()| self.analyzer.temporary(index.shape.clone(), index.size));
        let count = self.analyzer.occurrences(table, self.span);
        self.emit_move(Operand::integer(1), low.clone());
        self.emit_move(count.clone(), high.clone());
        let start = self.code.instructions.len();
        self.emit(Operation::Continue);

        let again = self.label_here();
        let earlier = self.new_label();
        let later = self.new_label();
        self.jump_if(
            Condition::Numbers(low.clone().into(), Relation::Greater, high.clone().into()),
            at_end,
        );
        let sum = Operand::from(low.clone()).then(Operator::Add, high.clone().into());
        self.emit_move(sum.then(Operator::Divide, Operand::integer(2)), index.clone());
        let tests = self.key_tests(table, &branch.condition);
        if let Some(major) = tests.iter().flatten().next() {
            let method = SearchMethod::Binary {
                low: Box::new(low.clone()),
                high: Box::new(high.clone()),
                direction: table.keys[major.rank].direction,
            };
            self.allow_running_ahead(
                start,
                Search {
                    index: index.clone(),
                    count,
                    test: major.with_relation(Relation::Equal),
                    method,
                },
            );
        }
        for test in tests.iter().flatten() {
            let (below, above) = match table.keys[test.rank].direction {
                Direction::Ascending => (later, earlier),
                Direction::Descending => (earlier, later),
            };
            self.jump_if(test.with_relation(Relation::Less), below);
            self.jump_if(test.with_relation(Relation::Greater), above);
        }
        self.block(&branch.body);
        self.emit(Operation::Jump(done));

        for (label, bound, operator) in
            [(earlier, high, Operator::Subtract), (later, low, Operator::Add)]
        {
            self.bind(label);
            self.emit_move(Operand::from(index.clone()).then(operator, Operand::integer(1)), bound);
            self.emit(Operation::Jump(again));
        }
        tests.map(drop)
    }

    /// Replaces the `Continue` at `start`. Turns must not be skipped if each calls a user-defined
    /// function or may run a debugging section.
    fn allow_running_ahead(&mut self, start: usize, search: Search) {
        if self.analyzer.user_calls.is_empty() && self.analyzer.item_references.is_none() {
            self.code.instructions[start].operation = Operation::RunAhead(Box::new(search));
        }
    }

    /// The comparisons of a WHEN, each with its key on the left, major key first.
    fn key_tests(&mut self, table: &Table, condition: &ast::Condition) -> Option<Vec<KeyTest>> {
        if table.keys.is_empty() {
            let message = "`SEARCH ALL` needs to know the order that the table is in";
            let help = "Add `ASCENDING KEY IS` and the name of the item that it is sorted by to its `OCCURS` clause.";
            return self
                .analyzer
                .report(Diagnostic::error(codes::BAD_SEARCH, self.span, message).help(help));
        }
        let parts = match self.analyzer.condition(condition)? {
            Condition::All(parts) => parts,
            single => vec![single],
        };

        let Some(mut tests) = parts
            .into_iter()
            .map(|part| KeyTest::of(part, &table.keys))
            .collect::<Option<Vec<_>>>()
        else {
            return self.bad_key_test(
                condition.span,
                "`SEARCH ALL` can only look for keys that equal a value",
            );
        };
        tests.sort_by_key(|test| test.rank);
        Some(tests)
    }

    fn bad_key_test<T>(&mut self, span: Span, message: &str) -> Option<T> {
        let help = "Write `WHEN key (index) = value`, with `AND` between keys. A plain `SEARCH` can test anything.";
        self.analyzer.report(Diagnostic::error(codes::BAD_SEARCH, span, message).help(help))
    }
}

/// One `key = value` of the WHEN of SEARCH ALL.
struct KeyTest {
    /// The key's place among the table's keys.
    rank: usize,
    key: Operand,
    value: Operand,
    /// `Condition::Numbers` or `Condition::Texts`.
    compare: fn(Operand, Relation, Operand) -> Condition,
}

impl KeyTest {
    fn of(condition: Condition, keys: &[OrderKey]) -> Option<Self> {
        let (compare, left, right): (fn(_, _, _) -> _, _, _) = match condition {
            Condition::Numbers(left, Relation::Equal, right) => (Condition::Numbers, left, right),
            Condition::Texts(left, Relation::Equal, right) => (Condition::Texts, left, right),
            _ => return None,
        };
        let rank_of = |operand: &Operand| {
            keys.iter().position(|key| operand.place().is_some_and(|place| place.item == key.item))
        };
        match rank_of(&left) {
            Some(rank) => Some(Self { rank, key: left, value: right, compare }),
            None => Some(Self { rank: rank_of(&right)?, key: right, value: left, compare }),
        }
    }

    fn with_relation(&self, relation: Relation) -> Condition {
        (self.compare)(self.key.clone(), relation, self.value.clone())
    }
}

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::data;
    use crate::cobol::lower::tests::listing;

    const TABLE: &str = "01 n pic 9. 01 r. 05 e occurs 9 ascending a descending b indexed i j. \
        10 a pic 9. 10 b pic 9.";

    fn lowered(statement: &str) -> Vec<String> {
        listing(data(TABLE).doing(statement))
    }

    #[test]
    fn a_serial_search_starts_where_the_index_stands() {
        assert_eq!(
            lowered("search e at end display 0 when a (i) = 7 display 1."),
            [
                "RunAhead",
                "if i > 9 go 7",
                "if a <> 7 go 5",
                "display 1",
                "go 8",
                "i += 1",
                "go 1",
                "display 0"
            ]
        );
    }

    #[test]
    fn varying_another_item_steps_it_with_the_index() {
        let lines = lowered("search e varying n when a (i) = 7 continue.");
        assert_eq!(lines[0], "Continue");
        assert_eq!(lines[5..7], ["i += 1", "n += 1"]);
    }

    #[test]
    fn varying_an_index_of_the_table_searches_with_that_one() {
        let lines = lowered("search e varying j when a (j) = 7 continue.");
        assert_eq!(lines[1], "if j > 9 go 7");
        assert_eq!(lines[5..], ["j += 1", "go 1"]);
    }

    #[test]
    fn a_binary_search_tests_the_major_key_first_and_heeds_each_direction() {
        assert_eq!(
            lowered("search all e when b (i) = 2 and a (i) = 1 display 1."),
            [
                "t1 := 1",
                "t2 := 9",
                "RunAhead",
                "if t1 > t2 go 15",
                "i := ((t1 + t2) / 2)",
                "if a < 1 go 13",
                "if a > 1 go 11",
                "if b < 2 go 11",
                "if b > 2 go 13",
                "display 1",
                "go 15",
                "t2 := (i - 1)",
                "go 3",
                "t1 := (i + 1)",
                "go 3"
            ]
        );
    }

    #[test]
    fn a_binary_search_looks_only_for_equal_keys() {
        data(TABLE)
            .doing("search all e when a (i) > 1 continue.")
            .refused(codes::BAD_SEARCH, "a (i) > 1");
        data(TABLE).doing("search all e when n = 1 continue.").refused(codes::BAD_SEARCH, "n = 1");
    }

    #[test]
    fn a_binary_search_needs_a_key() {
        data("01 r. 05 e pic 9 occurs 9 indexed i.")
            .doing("search all e when e (i) = 1 continue.")
            .refused(codes::BAD_SEARCH, "search all");
    }

    #[test]
    fn a_search_needs_a_table_with_an_index() {
        let sample = data("01 r. 05 e pic 9 occurs 9.");
        sample.doing("search r when 1 = 1 continue.").refused(codes::BAD_SEARCH, "r");
        sample.doing("search e when 1 = 1 continue.").refused(codes::BAD_SEARCH, "e");
    }
}
