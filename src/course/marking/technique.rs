//! Whether an answer really uses the technique that its exercise is about.
//!
//! A phrase can be there for show. So for each place that has it, variants of the answer are made
//! in which that place does nothing: the statement is dropped, the IF always goes one way, the data
//! entry is gone. If one of them passes every check too, the place is idle.
//!
//! Doubt goes to the learner. A variant that does not compile proves nothing, and a phrase that is
//! in no statement or data entry, as in the environment division, counts as it stands.

use std::ops::Range;

use super::compiled::CompiledAnswer;
use super::edit::Edit;
use super::phrases::occurrences;
use crate::cobol::source::Token;
use crate::cobol::span::Span;
use crate::cobol::syntax::ast::{
    DataEntry, If, Perform, PerformBody, Repetition, Statement, StatementKind, level,
};

/// With more places than this, a phrase counts without a trial of each.
const MAX_PLACES_TRIED: usize = 100;

/// The words that bring in the statements of an exception, as `NOT ON SIZE ERROR` does.
const HANDLER_WORDS: [&str; 12] = [
    "NOT",
    "ON",
    "AT",
    "END",
    "SIZE",
    "ERROR",
    "INVALID",
    "KEY",
    "OVERFLOW",
    "EXCEPTION",
    "END-OF-PAGE",
    "EOP",
];

/// Changes the output if it is reached, for a place whose work is only to be reached.
const TRACER: &str = "DISPLAY 'reached'";

/// The edits that make one variant.
type Variant = Vec<Edit>;

/// How an answer uses a phrase.
pub struct PhraseUse {
    /// How many places the results depend on, counted no further than was asked.
    pub real: usize,
    pub first_idle: Option<Span>,
}

/// `passes` tells whether the answer passes every check when it is so edited.
pub fn phrase_use(
    answer: &CompiledAnswer,
    phrase: &str,
    needed: usize,
    passes: &dyn Fn(&[Edit]) -> bool,
) -> PhraseUse {
    let places = answer.files.iter().flat_map(|file| {
        let tokens = &file.tokens;
        occurrences(tokens, phrase).into_iter().map(move |words| Place { answer, tokens, words })
    });
    let mut usage = PhraseUse { real: 0, first_idle: None };
    let mut harmless = Vec::new();
    for (index, place) in places.enumerate() {
        if usage.real >= needed {
            return usage;
        }
        let variants = if index < MAX_PLACES_TRIED { place.variants() } else { Vec::new() };
        match variants.into_iter().find(|variant| passes(variant)) {
            Some(variant) => {
                usage.first_idle = usage.first_idle.or(place.span());
                harmless.push(variant);
            }
            None => usage.real += 1,
        }
    }
    // Places that stand in for one another can each be spared, but not all of them.
    if usage.real < needed && harmless.len() > 1 && !passes(&harmless.concat()) {
        usage.real += 1;
    }
    usage
}

/// One place that has the phrase.
struct Place<'a> {
    answer: &'a CompiledAnswer,
    /// Those of its file.
    tokens: &'a [Token],
    words: Range<usize>,
}

impl Place<'_> {
    fn span(&self) -> Option<Span> {
        let words = &self.tokens[self.words.clone()];
        Some(words.first()?.span.to(words.last()?.span))
    }

    fn ends_with(&self, words: &[&str]) -> bool {
        self.tokens[self.words.clone()].last().is_some_and(|last| last.is_any(words))
    }

    fn variants(&self) -> Vec<Variant> {
        let Some(span) = self.span() else { return Vec::new() };
        match self.answer.innermost_statement(span) {
            Some(statement) => self.variants_of_statement(statement, span),
            None => self.variants_of_entry(span),
        }
    }

    fn variants_of_statement(&self, statement: &Statement, phrase: Span) -> Vec<Variant> {
        let dropped = Edit::drop_statement(statement.span);
        let edits = match &statement.kind {
            StatementKind::If(it) => return self.variants_of_if(it, statement, phrase),
            StatementKind::StopRun(_) | StatementKind::Exit(_) | StatementKind::Continue => {
                vec![Edit::replace(statement.span, TRACER)]
            }
            StatementKind::Perform(it) if !self.ends_with(&["PERFORM"]) => {
                [dropped].into_iter().chain(without_repetition(it, statement.span)).collect()
            }
            // Every other statement is idle if it can be dropped.
            _ => {
                vec![self.handler(statement).map_or(dropped, |first| Edit::replace(first, TRACER))]
            }
        };
        edits.into_iter().map(|edit| vec![edit]).collect()
    }

    /// The first statement of the exception that the phrase brings in, if it does.
    fn handler(&self, statement: &Statement) -> Option<Span> {
        let rest = &self.tokens[self.words.start..];
        let after = rest.iter().find(|token| !token.is_any(&HANDLER_WORDS))?;
        let mut firsts = statement.blocks().into_iter().filter_map(|block| block.first());
        firsts.find(|first| first.span.start == after.span.start).map(|first| first.span)
    }

    /// A test is idle if its outcome can be fixed, and an ELSE also if all after it can be dropped.
    fn variants_of_if(&self, it: &If, statement: &Statement, phrase: Span) -> Vec<Variant> {
        let branch = it.branches.iter().rfind(|branch| branch.keyword.start < phrase.end);
        let Some((branch, first)) = branch.and_then(|it| Some((it, it.body.first()?))) else {
            return Vec::new();
        };
        let condition = Span { start: branch.keyword.end, end: first.span.start, ..branch.keyword };
        let never = vec![Edit::replace(condition, "1 = 0")];
        if !self.ends_with(&["ELSE"]) {
            return vec![never, vec![Edit::replace(condition, "1 = 1")]];
        }
        let inner = statement.blocks().into_iter().flatten();
        let after = inner.filter(|inner| inner.span.start >= phrase.end);
        vec![never, after.map(|inner| Edit::drop_statement(inner.span)).collect()]
    }

    /// An entry is idle if its whole record can be spared, or it can; and a clause if it can.
    fn variants_of_entry(&self, phrase: Span) -> Vec<Variant> {
        let entries: Vec<&DataEntry> = self.answer.entries().collect();
        let Some(index) = entries.iter().position(|entry| entry.span.contains(phrase)) else {
            return Vec::new();
        };
        let record = entries[..=index].iter().rposition(|entry| depth(entry) == 1);
        let mut variants = Vec::from_iter(
            [record, Some(index)].into_iter().flatten().map(|at| self.without(&entries[at..])),
        );
        let entry = entries[index];
        let value = entry.values.last().filter(|_| self.ends_with(&["VALUE"]));
        let redefined = entry.redefines.as_ref().filter(|_| self.ends_with(&["REDEFINES"]));
        let clause_end = value.map(|it| it.first.span()).or(redefined.map(|it| it.span));
        variants.extend(clause_end.map(|end| vec![Edit::delete(phrase.to(end))]));
        variants.dedup();
        variants
    }

    /// Takes out the first of `entries`, those under it, and each statement that names one of them.
    fn without(&self, entries: &[&DataEntry]) -> Variant {
        let under = entries[1..].iter().take_while(|entry| depth(entry) > depth(entries[0]));
        let removed = &entries[..=under.count()];
        let names = Vec::from_iter(removed.iter().flat_map(|entry| {
            let indexes = entry.occurs.iter().flat_map(|occurs| &occurs.indexes);
            entry.name.iter().chain(indexes).map(|name| name.text.as_str())
        }));
        let mentions = self.tokens.iter().filter(|token| token.is_any(&names));
        let uses = mentions.filter_map(|token| {
            Some(without_mention(self.answer.innermost_statement(token.span)?, token.span, &names))
        });
        removed.iter().map(|entry| Edit::delete(entry.span)).chain(uses).collect()
    }
}

/// Drops a statement that mentions one of `names`; but one that sets other items too goes on
/// setting those.
fn without_mention(statement: &Statement, mention: Span, names: &[&str]) -> Edit {
    let targets = match &statement.kind {
        StatementKind::Move { targets, .. } => &targets[..],
        StatementKind::Initialize(it) => &it.targets,
        _ => &[],
    };
    let sets_others = targets.iter().any(|it| !names.contains(&it.name.name.text.as_str()));
    match targets.iter().find(|target| target.span.start == mention.start) {
        Some(target) if sets_others => Edit::delete(target.span),
        _ => Edit::drop_statement(statement.span),
    }
}

/// Makes a loop run its body just once.
fn without_repetition(perform: &Perform, statement: Span) -> Option<Edit> {
    if matches!(perform.repetition, Repetition::Once) {
        return None;
    }
    Some(match &perform.body {
        PerformBody::Procedures(range) => {
            let names = range.last.as_ref().unwrap_or(&range.first).span();
            Edit::delete(Span { start: names.end, ..statement })
        }
        PerformBody::Inline(body) => {
            Edit::replace(Span { end: body.first()?.span.start, ..statement }, "PERFORM")
        }
    })
}

/// The level number, with 1 for every entry that is under no other.
fn depth(entry: &DataEntry) -> u8 {
    if level::is_outermost(entry.level) { 1 } else { entry.level }
}
