//! The devices and switches that SPECIAL-NAMES gives mnemonic names to.
//!
//! Every compiler had device names of its own, so no word is refused as one. In `word IS name`, a
//! word that is not in `DEVICES` and is not a switch is an ordinary device. Some books write the
//! clause the other way round, with the program's own name first, and an unknown word does not show
//! which way was meant. So that word stands for the device too, unless something is declared by it.

use super::names::Scope;
use super::{Analyzer, Device, Symbol};
use crate::cobol::syntax::ast::{Mnemonic, Name, Reference};

/// The devices that are built in, and so need no mnemonic name.
const DEVICES: [(&str, Device); 20] = [
    ("CONSOLE", Device::Ordinary),
    ("CRT", Device::Ordinary),
    ("TERMINAL", Device::Ordinary),
    ("SYSIN", Device::Ordinary),
    ("SYSIPT", Device::Ordinary),
    ("STDIN", Device::Ordinary),
    ("SYSOUT", Device::Ordinary),
    ("SYSLST", Device::Ordinary),
    ("SYSLIST", Device::Ordinary),
    ("STDOUT", Device::Ordinary),
    ("SYSERR", Device::ErrorStream),
    ("STDERR", Device::ErrorStream),
    ("PRINTER", Device::Ordinary),
    ("ODT", Device::Ordinary),
    ("SPO", Device::Ordinary),
    ("TOP", Device::Ordinary),
    ("FORMFEED", Device::Ordinary),
    ("C01", Device::Ordinary),
    ("CSP", Device::NoSpacing),
    ("TOP-OF-PAGE", Device::Ordinary),
];

/// A switch is one of these followed by its number.
const SWITCH_PREFIXES: [&str; 5] = ["SWITCH-", "SWITCH", "SW-", "SW", "UPSI-"];

impl Analyzer<'_> {
    pub(super) fn declare_mnemonic(&mut self, mnemonic: &Mnemonic) {
        let switch = switch_number(&mnemonic.device);
        let owner = mnemonic.name.as_ref().map(|name| {
            let symbol = match switch {
                Some(switch) => Symbol::Switch(switch),
                None => Symbol::Device(self.introduce_device(&mnemonic.device, name)),
            };
            self.declare(name, Scope::GLOBAL, symbol)
        });
        // ON and OFF after any other word test switch 0.
        let switch = switch.unwrap_or(0);
        for (name, is_on) in [(&mnemonic.on, true), (&mnemonic.off, false)] {
            if let Some(name) = name {
                self.declare(
                    name,
                    Scope::GLOBAL.within(owner),
                    Symbol::SwitchStatus { switch, is_on },
                );
            }
        }
    }

    /// The device that `word IS name` gives a name to.
    fn introduce_device(&mut self, word: &Name, name: &Name) -> Device {
        built_in_device(word).unwrap_or_else(|| {
            let if_reversed = built_in_device(name).unwrap_or(Device::Ordinary);
            self.current_program().own_devices.insert(word.text.clone(), if_reversed);
            Device::Ordinary
        })
    }

    /// Whether the operand of ADVANCING is a device, and not a number of lines.
    pub fn names_device(&self, reference: &Reference) -> bool {
        let name = &reference.name.name;
        match self.find(&reference.name) {
            Some(symbol) => matches!(symbol, Symbol::Device(_)),
            None => built_in_device(name).or_else(|| self.own_device(name)).is_some(),
        }
    }

    /// The device that a name is, or stands for.
    pub fn device(&mut self, name: &Name) -> Option<Device> {
        let is_mnemonic = matches!(self.find(&name.clone().into()), Some(Symbol::Device(_)));
        if !is_mnemonic
            && let Some(device) = built_in_device(name).or_else(|| self.own_device(name))
        {
            return Some(device);
        }
        match self.lookup(&name.clone().into())? {
            Symbol::Device(device) => Some(device),
            other => self.wrong_kind(name.span, &other, "a device such as `CONSOLE`"),
        }
    }

    fn own_device(&self, name: &Name) -> Option<Device> {
        let mut programs = self.model.enclosing(self.program);
        let device =
            programs.find_map(|program| self.model[program].own_devices.get(&name.text))?;
        (!self.is_declared(name)).then_some(*device)
    }
}

fn built_in_device(name: &Name) -> Option<Device> {
    DEVICES.iter().find(|(known, _)| name.text == *known).map(|&(_, device)| device)
}

fn switch_number(name: &Name) -> Option<u8> {
    SWITCH_PREFIXES.iter().find_map(|prefix| name.text.strip_prefix(prefix)?.parse().ok())
}
