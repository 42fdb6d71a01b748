//! Error recovery: what the parser says when the grammar refuses something, and where it goes on
//! from.
//!
//! The aim is one message for each mistake, placed at its cause and worded for a beginner. So
//! wherever the mistake can be named, the parse goes on as if it had been put right. There are four
//! lines of defence:
//!
//! 1. Before parsing, `repair` replaces the tokens that are wrong wherever they stand, such as
//!    `==`.
//! 2. When a rule fails, `spelling` runs it again with each unknown word nearby changed to a word
//!    of COBOL that it resembles. If the rule then succeeds, the misspelling is the mistake.
//! 3. Otherwise the rule's error is reported, in the words of `expected`, `statements`, `divisions`
//!    or `unsupported`, and tokens are skipped up to the next statement, entry or header. That is
//!    panic-mode recovery: the faulty statement or entry is left out of the tree.
//! 4. What was skipped is remembered, so that it causes no more messages. The names in a faulty
//!    entry are noted as damaged, and their uses are not errors. A statement that a mistake or a
//!    period cut short is kept by `scopes`, and its ELSE or END-IF is not reported as stray.
//!
//! Indentation has no meaning in COBOL, but it is the best evidence of what was meant, and is used
//! to guess where a statement or a paragraph starts when a period or a verb is missing.
//!
//! # What it cannot do
//!
//! Only one word is respelt for each failure of a rule. A misspelt word that still parses, as a
//! name, is left for `analysis` to report. A missing END-IF is no error at all, since a period ends
//! the IF. And two mistakes on one line give one message.

mod divisions;
mod expected;
mod help;
mod scopes;
mod spelling;
mod statements;
mod unsupported;
