//! Whether a program has the words that its exercise is about.

/// The words and signs of a program in lower case, less its comments and literals.
pub fn of(program: &str) -> Vec<String> {
    let is_comment = |line: &&str| {
        line.trim_start_matches(|c: char| c.is_ascii_digit() || c.is_whitespace()).starts_with('*')
    };
    program.lines().filter(|line| !is_comment(line)).flat_map(words_of_line).collect()
}

/// `phrase` is words in a row, or several such parted by `|`.
pub fn contain(words: &[String], phrase: &str) -> bool {
    let mut choices = phrase.split('|').map(words_of_line);
    choices.any(|wanted| wanted.is_empty() || words.windows(wanted.len()).any(|run| run == wanted))
}

fn words_of_line(line: &str) -> Vec<String> {
    let is_in_word = |c: char| c.is_alphanumeric() || matches!(c, '-' | '_');
    let mut words = Vec::new();
    let mut rest = line.trim_start();
    while let Some(first) = rest.chars().next().filter(|_| !rest.starts_with("*>")) {
        if matches!(first, '"' | '\'') {
            rest = rest[1..].split_once(first).map_or("", |(_, after)| after).trim_start();
            continue;
        }
        let length = rest.find(|c| !is_in_word(c)).unwrap_or(rest.len()).max(first.len_utf8());
        words.push(rest[..length].to_lowercase());
        rest = rest[length..].trim_start();
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_literals_and_parts_of_names_do_not_count() {
        let words = of("* until\n     display 'until' wait-until. *> until\n     STOP\n     run.");
        assert!(!contain(&words, "until"));
        assert!(contain(&words, "stop run"));
        assert!(contain(&words, "goback|stop run"));
        assert!(!contain(&words, "display stop"));
    }
}
