//! The rules of replacement that are in force, and finding the one that applies.
//!
//! They are held in a trie of the texts that they replace, so the cost of a look-up does not grow
//! with their number. `REPLACE ALSO` adds a layer of rules and `REPLACE LAST OFF` takes one away.
//! Where several rules match, the newest layer wins, and within it the rule that was written first,
//! however short its text.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::token::{Token, TokenKind};

/// `from BY to`.
pub struct ReplacementRule {
    pub kind: MatchKind,
    pub from: Vec<Token>,
    pub to: Vec<Token>,
}

/// Whether a rule replaces whole tokens, or the start or the end of a word.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum MatchKind {
    Whole,
    Leading,
    Trailing,
}

pub struct RuleMatch<'a> {
    pub rule: &'a ReplacementRule,
    /// How many tokens it replaces.
    pub length: usize,
}

type Node = usize;

const ROOT: Node = 0;

#[derive(PartialEq, Eq, Hash)]
enum Edge {
    /// From a node, by way of one token.
    Token(Node, TokenKind, SmolStr),
    /// From the root, by way of the text of a LEADING or TRAILING rule.
    Affix(MatchKind, SmolStr),
}

struct RankedRule {
    rule: ReplacementRule,
    /// The node at which its text ends.
    node: Node,
}

/// Ordered by length, so that a search can stop at the length of the word.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct AffixLength {
    bytes: usize,
    kind: MatchKind,
}

#[derive(Default)]
pub struct RuleSet {
    /// A rule's index here is its rank, and the highest rank wins.
    ranked: Vec<RankedRule>,
    /// Where in `ranked` each layer starts.
    layers: Vec<usize>,
    edges: FxHashMap<Edge, Node>,
    /// For each node, the ranks of the rules that end there, in order.
    endings: FxHashMap<Node, Vec<usize>>,
    /// The lengths of the parts of words that LEADING and TRAILING rules have named.
    affixes: BTreeSet<AffixLength>,
}

impl RuleSet {
    pub fn push_layer(&mut self, rules: Vec<ReplacementRule>) {
        self.layers.push(self.ranked.len());
        for rule in rules.into_iter().rev() {
            let node = if rule.kind == MatchKind::Whole {
                let edge = |node, token: &Token| Edge::Token(node, token.kind, token.text.clone());
                rule.from.iter().fold(ROOT, |node, token| self.follow(edge(node, token)))
            } else {
                let affix = spelling(&rule.from);
                self.affixes.insert(AffixLength { bytes: affix.len(), kind: rule.kind });
                self.follow(Edge::Affix(rule.kind, affix.into()))
            };
            self.endings.entry(node).or_default().push(self.ranked.len());
            self.ranked.push(RankedRule { rule, node });
        }
    }

    pub fn pop_layer(&mut self) {
        for RankedRule { node, .. } in self.ranked.drain(self.layers.pop().unwrap_or(0)..) {
            self.endings.entry(node).or_default().pop();
        }
    }

    /// The rule that applies at the start of `tokens`. Commas are passed over, as the standard
    /// says.
    pub fn find(&self, tokens: &[Token]) -> Option<RuleMatch<'_>> {
        let first = tokens.first().filter(|first| first.kind != TokenKind::Comma)?;
        let words = tokens.iter().zip(1..).filter(|(token, _)| token.kind != TokenKind::Comma);
        let wholes = words.scan(ROOT, |node, (token, length)| {
            *node = *self.edges.get(&Edge::Token(*node, token.kind, token.text.clone()))?;
            Some((*node, length))
        });
        let word = first.text.as_str();
        let affixes =
            self.affixes.iter().take_while(|affix| first.is_word() && affix.bytes <= word.len());
        let parts = affixes.filter_map(|&AffixLength { bytes, kind }| {
            let start = if kind == MatchKind::Leading { 0 } else { word.len() - bytes };
            let affix = word.get(start..start + bytes)?;
            Some((*self.edges.get(&Edge::Affix(kind, affix.into()))?, 1))
        });
        let ranked = |(node, length)| Some((*self.endings.get(&node)?.last()?, length));
        let (rank, length) = wholes.chain(parts).filter_map(ranked).max()?;
        Some(RuleMatch { rule: &self.ranked[rank].rule, length })
    }

    /// The node that an edge leads to, which is made if need be.
    fn follow(&mut self, edge: Edge) -> Node {
        let new = self.edges.len() + 1;
        *self.edges.entry(edge).or_insert(new)
    }
}

/// The texts of some tokens, run together.
pub fn spelling(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.text.as_str()).collect()
}
