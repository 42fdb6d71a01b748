//! lesson.md, cut into steps at its `##` headings.
//!
//! A step keeps its Markdown for the front end to render. Two things are read from it here: the
//! comments that highlight lines of the program, and the fenced blocks that claim what a run shows.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Parser, Tag};

use super::error::CourseError;
use super::file::CourseFile;
use super::folder::check_file_name;
use super::highlight::Highlight;
use super::transcript::Transcript;
use crate::text::{printable_line, printable_lines};

/// The first step whose heading starts with this ends the walk-through.
const EXERCISE_HEADING: &str = "Exercise";

#[derive(Debug)]
pub struct Steps {
    pub walk: Vec<LessonStep>,
    pub task: Vec<LessonStep>,
}

#[derive(Clone, Debug)]
pub struct LessonStep {
    pub heading: String,
    /// What stands below the heading, without the comments.
    pub markdown: String,
    /// Where lesson.md has its heading.
    pub(super) line: usize,
    pub(super) highlights: Vec<Highlight>,
    pub(super) claims: Vec<Claim>,
}

/// A fenced block that says what a run shows or a file holds, which `course check` proves.
#[derive(Clone, Debug)]
pub struct Claim {
    pub subject: ClaimSubject,
    pub expected: Transcript,
    pub line: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ClaimSubject {
    /// A run of the example, or of the solution.
    Run,
    /// A run of this program on the lesson's disk.
    RunOf(String),
    /// This text file, as the last run above the block left it.
    File(String),
}

impl LessonStep {
    /// The numbers, from 1 and in order, of the lines of `program` that the step talks about.
    pub fn lit_lines(&self, program: &str) -> Vec<usize> {
        let mut lines: Vec<_> =
            self.highlights.iter().flat_map(|highlight| highlight.lines_in(program)).collect();
        lines.sort_unstable();
        lines.dedup();
        lines
    }

    fn add_block(&mut self, block: &MarkdownBlock, file: &CourseFile) -> Result<(), CourseError> {
        let line = file.line_at(block.range.start);
        let source = &file.text[block.range.clone()];
        let error = |why: String| CourseError::at(&file.name, line, why);
        match &block.tag {
            Tag::HtmlBlock if source.trim_start().starts_with("<!--") => {
                self.highlights.extend(parse_highlight(source, line).map_err(error)?);
                return Ok(());
            }
            Tag::CodeBlock(CodeBlockKind::Fenced(fence)) => {
                self.claims.extend(parse_claim(fence, &block.text, line).map_err(error)?);
            }
            _ => {}
        }
        if !self.markdown.is_empty() {
            self.markdown.push_str("\n\n");
        }
        self.markdown.push_str(&printable_lines(source.trim_end()));
        Ok(())
    }
}

pub fn title(markdown: &str) -> Option<String> {
    let title = markdown.lines().find_map(|line| line.strip_prefix("# "))?;
    Some(printable_line(title.trim()).replace('`', ""))
}

pub fn parse(file: &CourseFile) -> Result<Steps, CourseError> {
    if title(&file.text).is_none() {
        return Err(file.error_at(0, "a lesson starts with its title, as `# Title`"));
    }
    let mut steps: Vec<LessonStep> = Vec::new();
    for block in top_level_blocks(&file.text) {
        match (&block.tag, steps.last_mut()) {
            (Tag::Heading { level: HeadingLevel::H2, .. }, _) => steps.push(LessonStep {
                heading: printable_line(&block.text).into(),
                markdown: String::new(),
                line: file.line_at(block.range.start),
                highlights: Vec::new(),
                claims: Vec::new(),
            }),
            (_, Some(step)) => step.add_block(&block, file)?,
            (Tag::Heading { level: HeadingLevel::H1, .. } | Tag::HtmlBlock, None) => {}
            (_, None) => {
                let why = "this is in no step: put a `## Heading` above it";
                return Err(file.error_at(block.range.start, why));
            }
        }
    }
    match steps.iter().position(|step| step.heading.starts_with(EXERCISE_HEADING)) {
        None => {
            Err(CourseError::new(&file.name, "no step has a heading that starts `## Exercise`"))
        }
        Some(0) => {
            Err(CourseError::at(&file.name, steps[0].line, "no step comes before the exercise"))
        }
        Some(first) => {
            let task = steps.split_off(first);
            Ok(Steps { walk: steps, task })
        }
    }
}

/// A paragraph, heading, list, comment or fenced block that is inside no other.
struct MarkdownBlock<'a> {
    tag: Tag<'a>,
    range: Range<usize>,
    text: String,
}

fn top_level_blocks(markdown: &str) -> Vec<MarkdownBlock<'_>> {
    let mut blocks: Vec<MarkdownBlock> = Vec::new();
    for (event, range) in Parser::new(markdown).into_offset_iter() {
        let enclosing = blocks.last_mut().filter(|block| range.start < block.range.end);
        match (event, enclosing) {
            (Event::Start(tag), None) => {
                blocks.push(MarkdownBlock { tag, range, text: String::new() })
            }
            (Event::Text(text) | Event::Code(text), Some(block)) => block.text.push_str(&text),
            _ => {}
        }
    }
    blocks
}

/// `None` for a comment that is only a note.
fn parse_highlight(comment: &str, line: usize) -> Result<Option<Highlight>, String> {
    let inside = comment.trim().strip_prefix("<!--").and_then(|it| it.strip_suffix("-->"));
    let inside =
        inside.ok_or("a comment must end with `-->`, and nothing may follow on its line")?;
    match inside.trim().strip_prefix("light:") {
        Some("") => Err("the light quotes nothing".into()),
        quoted => Ok(quoted.map(|quoted| Highlight::parse(quoted, line))),
    }
}

/// `None` for a block that is only shown.
fn parse_claim(fence: &str, text: &str, line: usize) -> Result<Option<Claim>, String> {
    let (kind, name) = fence.split_once(' ').unwrap_or((fence, ""));
    let name = name.trim();
    let named = || check_file_name(name).map(|()| name.to_owned());
    let (subject, expected) = match (kind, name) {
        ("run", "") => (ClaimSubject::Run, Transcript::parse(text)),
        ("run", _) => (ClaimSubject::RunOf(named()?), Transcript::parse(text)),
        ("file", "") => return Err("name the file after the fence, as ```file NAME".into()),
        ("file", _) => (ClaimSubject::File(named()?), Transcript::of_text(text)),
        _ => return Ok(None),
    };
    Ok(Some(Claim { subject, expected, line }))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_step_keeps_its_text_and_gives_up_its_comments() {
        let text = "# T\n## One `a`\n<!-- light: b -->\n<!-- light: a -->\nSome\ntext.\n\
                    <!-- a note -->\n```file out\n## no step\n```\n## Exercise\nDo.\n## More\n";
        let Steps { walk, task } = parse(&CourseFile::new("t", text)).unwrap();
        assert_eq!((walk.len(), task.len()), (1, 2));
        assert_eq!(walk[0].heading, "One a");
        assert_eq!(walk[0].markdown, "Some\ntext.\n\n```file out\n## no step\n```");
        assert_eq!(walk[0].lit_lines("a\nc\nab\nb"), [1, 4]);
        assert_eq!(walk[0].claims[0].subject, ClaimSubject::File("out".into()));
    }

    #[test]
    fn errors_name_their_line() {
        for (text, start) in [
            ("## A", "t:1: a lesson starts with its title"),
            ("# T\n\nLoose.\n## A", "t:3: this is in no step"),
            ("# T\n## A", "t: no step has a heading"),
            ("# T\n## Exercise", "t:2: no step comes before"),
            ("# T\n## A\n<!-- light: a\n## Exercise", "t:3: a comment must end"),
            ("# T\n## A\n<!-- light: -->", "t:3: the light quotes nothing"),
            ("# T\n## A\n```file ../a\n```", "t:3: `../a` is not the plain name"),
        ] {
            let error = parse(&CourseFile::new("t", text)).unwrap_err().to_string();
            assert!(error.starts_with(start), "{error}");
        }
    }

    proptest! {
        #[test]
        fn no_control_character_reaches_a_step(body in "[-a é<!>`#*\x1B\x07\x0C\t\n]{0,60}") {
            let text = format!("# T\n## A{body}\n## Exercise\n");
            for step in parse(&CourseFile::new("t", &text)).into_iter().flat_map(|steps| steps.walk) {
                let shown = step.heading + &step.markdown;
                prop_assert!(shown.chars().all(|c| c == '\n' || !c.is_control()));
            }
        }
    }
}
