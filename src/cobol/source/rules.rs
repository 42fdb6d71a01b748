//! The rules of replacement that are in force, and finding the one that applies.
//!
//! They are held in a trie of the texts that they replace, so the cost of a look-up does not grow
//! with their number. Sets of rules are layered: the newest set wins, and within it the first rule.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::token::{Kind, Token};

pub struct Rule {
    pub part: Part,
    pub from: Vec<Token>,
    pub to: Vec<Token>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Part {
    Whole,
    Leading,
    Trailing,
}

pub struct Match<'a> {
    pub rule: &'a Rule,
    /// How many tokens it replaces.
    pub length: usize,
}

type Node = usize;

const ROOT: Node = 0;

#[derive(PartialEq, Eq, Hash)]
enum Edge {
    Token(Node, Kind, SmolStr),
    Affix(Part, SmolStr),
}

#[derive(Default)]
pub struct Rules {
    /// With the node at which each ends. A later rule wins over an earlier one.
    ranked: Vec<(Rule, Node)>,
    /// Where in `ranked` each layer starts.
    layers: Vec<usize>,
    edges: FxHashMap<Edge, Node>,
    /// For each node, the ranks of the rules that end there, in order.
    endings: FxHashMap<Node, Vec<usize>>,
    /// The lengths of the parts of words that LEADING and TRAILING rules have named.
    affixes: BTreeSet<(usize, Part)>,
}

impl Rules {
    pub fn push_layer(&mut self, rules: Vec<Rule>) {
        self.layers.push(self.ranked.len());
        for rule in rules.into_iter().rev() {
            let node = if rule.part == Part::Whole {
                let edge = |node, token: &Token| Edge::Token(node, token.kind, token.text.clone());
                rule.from.iter().fold(ROOT, |node, token| self.follow(edge(node, token)))
            } else {
                let affix = spelling(&rule.from);
                self.affixes.insert((affix.len(), rule.part));
                self.follow(Edge::Affix(rule.part, affix.into()))
            };
            self.endings.entry(node).or_default().push(self.ranked.len());
            self.ranked.push((rule, node));
        }
    }

    pub fn pop_layer(&mut self) {
        for (_, node) in self.ranked.drain(self.layers.pop().unwrap_or(0)..) {
            self.endings.entry(node).or_default().pop();
        }
    }

    /// The rule that replaces the first of some tokens.
    pub fn find(&self, tokens: &[Token]) -> Option<Match<'_>> {
        let first = tokens.first().filter(|first| first.kind != Kind::Comma)?;
        let words = tokens.iter().zip(1..).filter(|(token, _)| token.kind != Kind::Comma);
        let wholes = words.scan(ROOT, |node, (token, length)| {
            *node = *self.edges.get(&Edge::Token(*node, token.kind, token.text.clone()))?;
            Some((*node, length))
        });
        let word = first.text.as_str();
        let affixes =
            self.affixes.iter().take_while(|&&(it, _)| first.is_word() && it <= word.len());
        let parts = affixes.filter_map(|&(length, part)| {
            let start = if part == Part::Leading { 0 } else { word.len() - length };
            let affix = word.get(start..start + length)?;
            Some((*self.edges.get(&Edge::Affix(part, affix.into()))?, 1))
        });
        let ranked = |(node, length)| Some((*self.endings.get(&node)?.last()?, length));
        let (rank, length) = wholes.chain(parts).filter_map(ranked).max()?;
        Some(Match { rule: &self.ranked[rank].0, length })
    }

    /// The node that an edge leads to, which is made if need be.
    fn follow(&mut self, edge: Edge) -> Node {
        let new = self.edges.len() + 1;
        *self.edges.entry(edge).or_insert(new)
    }
}

pub fn spelling(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.text.as_str()).collect()
}
