//! Stand-ins for the characters that a terminal cannot show.

/// What the terminal can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Charset {
    Unicode,
    /// The Linux console's font has lines and blocks, but few symbols.
    Console,
    Ascii,
}

impl Charset {
    pub fn detect(variable: impl Fn(&str) -> String) -> Self {
        let names = ["LC_ALL", "LC_CTYPE", "LANG"];
        let locale = names.map(&variable).into_iter().find(|value| !value.is_empty());
        let is_utf8 = locale.map_or(cfg!(windows), |locale| {
            locale.to_ascii_lowercase().replace('-', "").contains("utf8")
        });
        match is_utf8 {
            false => Self::Ascii,
            true if variable("TERM") == "linux" => Self::Console,
            true => Self::Unicode,
        }
    }

    /// What to show for a character. No control character gets past this.
    pub fn shown(self, character: char) -> char {
        match (self, character) {
            _ if character.is_control() => '?',
            (Self::Unicode, _) | (_, ' '..='~') => character,
            (_, '✗') => 'x',
            (_, '✓') => '+',
            (_, '▶' | '▸' | '›') => '>',
            (_, '‹') => '<',
            (_, '▲') => '!',
            (_, '●') => '*',
            (_, '▌' | '┊') => '|',
            (_, '…') => '~',
            (_, '╌' | '—' | '–') => '-',
            (Self::Console, _) => character,
            (_, '─' | '═') => '-',
            (_, '│' | '║') => '|',
            (_, '┌'..='╬') => '+',
            (_, '█' | '▀' | '▄' | '▓') => '#',
            (_, '·' | '░' | '▒') => '.',
            (_, '•') => '*',
            (_, '○') => 'o',
            (_, '×') => 'x',
            (_, '→') => '>',
            (_, '←') => '<',
            (_, '↑') => '^',
            (_, '↓') => 'v',
            (_, '‘' | '’') => '\'',
            (_, '“' | '”') => '"',
            (_, '\u{a0}') => ' ',
            _ => '?',
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_locale_that_is_set_decides() {
        let detect = |all: &str, lang: &str| {
            Charset::detect(|name| match name {
                "LC_ALL" => all.to_owned(),
                "LANG" => lang.to_owned(),
                _ => String::new(),
            })
        };
        assert_eq!(detect("", "en_CA.UTF-8"), Charset::Unicode);
        assert_eq!(detect("C.utf8", "C"), Charset::Unicode);
        assert_eq!(detect("C", "en_CA.UTF-8"), Charset::Ascii);
    }

    #[test]
    fn nothing_but_plain_ascii_reaches_an_ascii_terminal() {
        for character in '\0'..='\u{3000}' {
            assert!(matches!(Charset::Ascii.shown(character), ' '..='~'));
            assert!(!Charset::Unicode.shown(character).is_control());
        }
    }
}
