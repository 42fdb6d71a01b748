//! A row of the table of commands, and the methods that fill one in.

use super::invocation::{CommandResult, Invocation};
use crate::workstation::Workstation;

/// The commands under one heading of the help.
pub struct Group {
    pub title: &'static str,
    pub commands: &'static [Command],
}

pub struct Command {
    pub name: &'static str,
    /// The name may be cut down to this.
    pub short: &'static str,
    pub aliases: &'static [&'static str],
    /// `[LINE]` or `[LINES]`, as help writes it. If it is empty, an address is refused.
    pub address: &'static str,
    /// What follows it, as help writes it. Operands are refused if it is empty, and required unless
    /// it starts with a bracket. With none, an address may follow the name, as in `list 3,9`.
    pub operands: &'static str,
    /// It follows "This command" in help.
    pub summary: &'static str,
    pub operand_kind: OperandKind,
    /// It may ask a question, which `!` answers.
    pub asks: bool,
    /// A `?` after its name makes it ask before each change.
    pub can_ask_at_each: bool,
    pub handler: Handler,
}

/// Lends the command's function the parts of the workstation that it needs.
pub type Handler = fn(&mut Workstation, &Invocation) -> CommandResult;

/// What Tab offers after the command's name.
#[derive(Clone, Copy)]
pub enum OperandKind {
    Nothing,
    Files,
    Names,
    Topics,
    Themes,
    Settings,
    Words(&'static [&'static str]),
}

impl Command {
    /// `word` is in lower case.
    pub fn answers_to(&self, word: &str) -> bool {
        (self.name.starts_with(word) && word.starts_with(self.short))
            || self.aliases.contains(&word)
    }

    pub fn usage(&self) -> String {
        [self.address, self.name, self.operands].join(" ").trim().to_owned()
    }

    pub const fn short(self, short: &'static str) -> Self {
        Self { short, ..self }
    }

    pub const fn aliases(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    /// Sets `address`.
    pub const fn addressed(self, address: &'static str) -> Self {
        Self { address, ..self }
    }

    /// Sets `operand_kind`.
    pub const fn completes(self, operand_kind: OperandKind) -> Self {
        Self { operand_kind, ..self }
    }

    pub const fn asks(self) -> Self {
        Self { asks: true, ..self }
    }

    pub const fn can_ask_at_each(self) -> Self {
        Self { can_ask_at_each: true, ..self }
    }

    /// Sets `summary`.
    pub const fn does(self, summary: &'static str) -> Self {
        Self { summary, ..self }
    }
}

/// Starts a row of the table.
pub const fn command(name: &'static str, operands: &'static str, handler: Handler) -> Command {
    Command {
        name,
        short: name,
        aliases: &[],
        address: "",
        operands,
        summary: "",
        operand_kind: OperandKind::Nothing,
        asks: false,
        can_ask_at_each: false,
        handler,
    }
}
