//! lesson.md, cut into steps.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Parser, Tag};

use super::fault::{CourseError, Document};
use super::light::Light;
use super::manifest::check_file_name;
use super::transcript::Transcript;
use crate::text::{printable, printable_line};

#[derive(Clone, Debug)]
pub struct LessonStep {
    pub heading: String,
    /// What stands below the heading, less the comments.
    pub markdown: String,
    pub(super) line: usize,
    pub(super) lights: Vec<Light>,
    pub(super) claims: Vec<Claim>,
}

/// A block that `course check` proves.
#[derive(Clone, Debug)]
pub struct Claim {
    pub subject: Subject,
    pub shown: Transcript,
    pub line: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    /// A run of the example, or of the solution.
    Run,
    /// A run of this program on the lesson's disk.
    RunOf(String),
    File(String),
}

impl LessonStep {
    /// The numbers, from 1 and in order, of the lines of `program` that the step talks about.
    pub fn lit_lines(&self, program: &str) -> Vec<usize> {
        let mut lines: Vec<_> = self.lights.iter().flat_map(|light| light.find(program)).collect();
        lines.sort_unstable();
        lines.dedup();
        lines
    }

    fn add(&mut self, block: &Block, document: &Document) -> Result<(), CourseError> {
        let line = document.line_at(block.range.start);
        let source = &document.text[block.range.clone()];
        let fault = |why: String| CourseError::at(&document.name, line, why);
        match &block.tag {
            Tag::HtmlBlock if source.trim_start().starts_with("<!--") => {
                self.lights.extend(light(source, line).map_err(fault)?);
                return Ok(());
            }
            Tag::CodeBlock(CodeBlockKind::Fenced(fence)) => {
                self.claims.extend(claim(fence, &block.text, line).map_err(fault)?);
            }
            _ => {}
        }
        if !self.markdown.is_empty() {
            self.markdown.push_str("\n\n");
        }
        self.markdown.push_str(&printable(source.trim_end().as_bytes()).replace('\x0C', " "));
        Ok(())
    }
}

pub fn title(markdown: &str) -> Option<String> {
    let title = markdown.lines().find_map(|line| line.strip_prefix("# "))?;
    Some(printable_line(title.trim()).replace('`', ""))
}

/// The steps of the walk-through, and those of the exercise.
pub fn parse(document: &Document) -> Result<(Vec<LessonStep>, Vec<LessonStep>), CourseError> {
    if title(&document.text).is_none() {
        return Err(document.fault(0, "a lesson starts with its title, as `# Title`"));
    }
    let mut steps: Vec<LessonStep> = Vec::new();
    for block in blocks(&document.text) {
        match (&block.tag, steps.last_mut()) {
            (Tag::Heading { level: HeadingLevel::H2, .. }, _) => steps.push(LessonStep {
                heading: printable_line(&block.text).into(),
                markdown: String::new(),
                line: document.line_at(block.range.start),
                lights: Vec::new(),
                claims: Vec::new(),
            }),
            (_, Some(step)) => step.add(&block, document)?,
            (Tag::Heading { level: HeadingLevel::H1, .. } | Tag::HtmlBlock, None) => {}
            (_, None) => {
                let why = "this is in no step: put a `## Heading` above it";
                return Err(document.fault(block.range.start, why));
            }
        }
    }
    match steps.iter().position(|step| step.heading.starts_with("Exercise")) {
        None => {
            Err(CourseError::new(&document.name, "no step has a heading that starts `## Exercise`"))
        }
        Some(0) => {
            Err(CourseError::at(&document.name, steps[0].line, "no step comes before the exercise"))
        }
        Some(first) => {
            let task = steps.split_off(first);
            Ok((steps, task))
        }
    }
}

/// A paragraph, heading, list, comment or fenced block that is inside no other.
struct Block<'a> {
    tag: Tag<'a>,
    range: Range<usize>,
    text: String,
}

fn blocks(markdown: &str) -> Vec<Block<'_>> {
    let mut blocks: Vec<Block> = Vec::new();
    for (event, range) in Parser::new(markdown).into_offset_iter() {
        let around = blocks.last_mut().filter(|block| range.start < block.range.end);
        match (event, around) {
            (Event::Start(tag), None) => blocks.push(Block { tag, range, text: String::new() }),
            (Event::Text(text) | Event::Code(text), Some(block)) => block.text.push_str(&text),
            _ => {}
        }
    }
    blocks
}

fn light(comment: &str, line: usize) -> Result<Option<Light>, String> {
    let inside = comment.trim().strip_prefix("<!--").and_then(|it| it.strip_suffix("-->"));
    let inside =
        inside.ok_or("a comment must end with `-->`, and nothing may follow on its line")?;
    match inside.trim().strip_prefix("light:") {
        Some("") => Err("the light quotes nothing".into()),
        quoted => Ok(quoted.map(|quoted| Light::parse(quoted, line))),
    }
}

fn claim(fence: &str, text: &str, line: usize) -> Result<Option<Claim>, String> {
    let (kind, name) = fence.split_once(' ').unwrap_or((fence, ""));
    let name = name.trim();
    let named = || check_file_name(name).map(|()| name.to_owned());
    let (subject, shown) = match (kind, name) {
        ("run", "") => (Subject::Run, Transcript::parse(text)),
        ("run", _) => (Subject::RunOf(named()?), Transcript::parse(text)),
        ("file", "") => return Err("name the file after the fence, as ```file NAME".into()),
        ("file", _) => (Subject::File(named()?), Transcript::of_text(text)),
        _ => return Ok(None),
    };
    Ok(Some(Claim { subject, shown, line }))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_step_keeps_its_text_and_gives_up_its_comments() {
        let text = "# T\n## One `a`\n<!-- light: b -->\n<!-- light: a -->\nSome\ntext.\n\
                    <!-- a note -->\n```file out\n## no step\n```\n## Exercise\nDo.\n## More\n";
        let (walk, task) = parse(&Document::new("t", text)).unwrap();
        assert_eq!((walk.len(), task.len()), (1, 2));
        assert_eq!(walk[0].heading, "One a");
        assert_eq!(walk[0].markdown, "Some\ntext.\n\n```file out\n## no step\n```");
        assert_eq!(walk[0].lit_lines("a\nc\nab\nb"), [1, 4]);
        assert_eq!(walk[0].claims[0].subject, Subject::File("out".into()));
    }

    #[test]
    fn faults_name_their_line() {
        for (text, start) in [
            ("## A", "t:1: a lesson starts with its title"),
            ("# T\n\nLoose.\n## A", "t:3: this is in no step"),
            ("# T\n## A", "t: no step has a heading"),
            ("# T\n## Exercise", "t:2: no step comes before"),
            ("# T\n## A\n<!-- light: a\n## Exercise", "t:3: a comment must end"),
            ("# T\n## A\n<!-- light: -->", "t:3: the light quotes nothing"),
            ("# T\n## A\n```file ../a\n```", "t:3: `../a` is not the plain name"),
        ] {
            let fault = parse(&Document::new("t", text)).unwrap_err().to_string();
            assert!(fault.starts_with(start), "{fault}");
        }
    }

    proptest! {
        #[test]
        fn no_control_character_reaches_a_step(body in "[-a é<!>`#*\x1B\x07\x0C\t\n]{0,60}") {
            let text = format!("# T\n## A{body}\n## Exercise\n");
            for step in parse(&Document::new("t", &text)).into_iter().flat_map(|(walk, _)| walk) {
                let shown = step.heading + &step.markdown;
                prop_assert!(shown.chars().all(|c| c == '\n' || !c.is_control()));
            }
        }
    }
}
