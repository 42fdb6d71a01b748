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

#[cfg(test)]
mod tests {
    use crate::cobol::analysis::codes;
    use crate::cobol::analysis::tests::{Sample, data, file, special_names};
    use crate::cobol::lower::{FileAction, Operation};

    /// The lines that `ADVANCING operand` moves down, or `None` for a new page. `gap` is a
    /// constant.
    fn advances(special_names: &str, operand: &str) -> Option<i64> {
        let statement = format!("write r after advancing {operand}.");
        let printer = file("select f assign 'f'.", "fd f. 01 r pic x.").data("78 gap value 2.");
        let code = Sample { special_names, ..printer.doing(&statement) }.accepted().code;
        let advancing =
            code.instructions.iter().find_map(|instruction| match &instruction.operation {
                Operation::File(file) if let FileAction::Write(_, advancing) = &file.action => {
                    advancing.as_ref()
                }
                _ => None,
            });
        advancing.unwrap().lines.as_ref().map(|lines| lines.as_integer().unwrap())
    }

    #[test]
    fn a_mnemonic_name_stands_for_its_device() {
        assert_eq!(advances("c01 is next-sheet.", "next-sheet"), None);
        assert_eq!(advances("csp is same-line.", "same-line"), Some(0));
    }

    #[test]
    fn a_built_in_device_needs_no_mnemonic_name() {
        assert_eq!(advances("", "csp"), Some(0));
    }

    #[test]
    fn an_unknown_device_leads_to_a_new_page() {
        assert_eq!(advances("channel-one is next-sheet.", "next-sheet"), None);
    }

    #[test]
    fn the_first_word_may_be_used_as_the_name() {
        assert_eq!(advances("next-sheet is channel-one.", "next-sheet"), None);
        assert_eq!(advances("same-line is csp.", "same-line"), Some(0));
    }

    #[test]
    fn an_item_keeps_its_name_from_an_unknown_device() {
        assert_eq!(advances("gap is next-sheet.", "gap"), Some(2));
    }

    #[test]
    fn a_word_that_special_names_does_not_have_is_no_device() {
        data("").doing("display 1 upon teleprinter.").refused(codes::UNKNOWN_NAME, "teleprinter");
    }

    #[test]
    fn a_switch_is_known_by_its_number() {
        let sample =
            special_names("upsi-3 is s on status is lit.").doing("set s to on. if lit continue.");
        let code = sample.accepted().code;
        assert!(
            code.instructions
                .iter()
                .any(|it| matches!(it.operation, Operation::SetSwitch { switch: 3, is_on: true }))
        );
    }
}
