//! lesson.md, cut into steps at its `##` headings.
//!
//! A step keeps its Markdown for the front end to render. Two things are read from it here: the
//! comments, which light lines of the program and say where and when a passage is shown, and the
//! fenced blocks that claim what a run shows.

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
    pub passages: Vec<Passage>,
    /// The index of the first passage that is hidden until the learner has made a prediction.
    pub reveal: Option<usize>,
    /// Where lesson.md has its heading.
    pub(super) line: usize,
    pub(super) highlights: Vec<Highlight>,
    pub(super) claims: Vec<Claim>,
}

/// A paragraph, list, note or fenced block of a step.
#[derive(Clone, Debug)]
pub struct Passage {
    pub markdown: String,
    /// `None` if both show it.
    pub only_in: Option<FrontEnd>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FrontEnd {
    FullScreen,
    LineMode,
}

/// What a comment in a step asks for.
enum Directive {
    Light(Highlight),
    Reveal,
    OnlyIn(FrontEnd),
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

    /// All that `front_end` shows of the step, once nothing is hidden.
    pub(super) fn markdown(&self, front_end: FrontEnd) -> String {
        let shown = self.passages.iter().filter(|it| it.only_in.is_none_or(|it| it == front_end));
        shown.map(|passage| passage.markdown.as_str()).collect::<Vec<_>>().join("\n\n")
    }

    /// `body` is the blocks from below `heading` up to the next step.
    fn parse(
        heading: &MarkdownBlock,
        body: &[MarkdownBlock],
        file: &CourseFile,
    ) -> Result<Self, CourseError> {
        let mut step = Self {
            heading: printable_line(&heading.text).into(),
            passages: Vec::new(),
            reveal: None,
            line: file.line_at(heading.range.start),
            highlights: Vec::new(),
            claims: Vec::new(),
        };
        let mut only_in = None;
        for block in body {
            let line = file.line_at(block.range.start);
            let source = &file.text[block.range.clone()];
            let error = |why: String| CourseError::at(&file.name, line, why);
            if block.tag == Tag::HtmlBlock && source.trim_start().starts_with("<!--") {
                match parse_directive(source, line).map_err(error)? {
                    Some(Directive::Light(highlight)) => step.highlights.push(highlight),
                    Some(Directive::Reveal) if step.reveal.is_some() => {
                        return Err(error("a step can reveal only once".into()));
                    }
                    Some(Directive::Reveal) => step.reveal = Some(step.passages.len()),
                    Some(Directive::OnlyIn(front_end)) => only_in = Some(front_end),
                    None => {}
                }
                continue;
            }
            if let Tag::CodeBlock(CodeBlockKind::Fenced(fence)) = &block.tag {
                step.claims.extend(parse_claim(fence, &block.text, line).map_err(error)?);
            }
            let markdown = printable_lines(source.trim_end());
            step.passages.push(Passage { markdown, only_in: only_in.take() });
        }
        if only_in.is_some() || step.reveal == Some(step.passages.len()) {
            let why = "the step ends with a comment about what follows, and nothing follows";
            return Err(CourseError::at(&file.name, step.line, why));
        }
        Ok(step)
    }
}

/// The passages of a hint, which heeds only the comments that name a front end.
pub fn hint_passages(markdown: &str) -> Vec<Passage> {
    let mut passages = Vec::new();
    let mut only_in = None;
    for block in top_level_blocks(markdown) {
        let source = markdown[block.range].trim_end();
        if block.tag != Tag::HtmlBlock {
            passages.push(Passage { markdown: source.into(), only_in: only_in.take() });
        } else if let Ok(Some(Directive::OnlyIn(front_end))) = parse_directive(source, 0) {
            only_in = Some(front_end);
        }
    }
    passages
}

pub fn title(markdown: &str) -> Option<String> {
    let title = markdown.lines().find_map(|line| line.strip_prefix("# "))?;
    Some(printable_line(title.trim()).replace('`', ""))
}

pub fn parse(file: &CourseFile) -> Result<Steps, CourseError> {
    if title(&file.text).is_none() {
        return Err(file.error_at(0, "a lesson starts with its title, as `# Title`"));
    }
    let blocks = top_level_blocks(&file.text);
    let mut steps = Vec::new();
    for section in blocks.chunk_by(|_, next| !next.starts_step()) {
        match section {
            [heading, body @ ..] if heading.starts_step() => {
                steps.push(LessonStep::parse(heading, body, file)?);
            }
            preamble => check_preamble(preamble, file)?,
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
            if let Some(step) = task.iter().find(|step| step.reveal.is_some()) {
                let why = "a task is shown whole, so it has nothing to reveal";
                return Err(CourseError::at(&file.name, step.line, why));
            }
            Ok(Steps { walk: steps, task })
        }
    }
}

/// Before the first step stand only the title and comments.
fn check_preamble(blocks: &[MarkdownBlock], file: &CourseFile) -> Result<(), CourseError> {
    let is_loose = |block: &&MarkdownBlock| {
        !matches!(block.tag, Tag::Heading { level: HeadingLevel::H1, .. } | Tag::HtmlBlock)
    };
    blocks.iter().find(is_loose).map_or(Ok(()), |block| {
        Err(file.error_at(block.range.start, "this is in no step: put a `## Heading` above it"))
    })
}

/// A paragraph, heading, list, comment or fenced block that is inside no other.
struct MarkdownBlock<'a> {
    tag: Tag<'a>,
    range: Range<usize>,
    text: String,
}

impl MarkdownBlock<'_> {
    fn starts_step(&self) -> bool {
        matches!(self.tag, Tag::Heading { level: HeadingLevel::H2, .. })
    }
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

/// `None` for a comment that asks for nothing.
fn parse_directive(comment: &str, line: usize) -> Result<Option<Directive>, String> {
    let inside = comment.trim().strip_prefix("<!--").and_then(|it| it.strip_suffix("-->"));
    let inside =
        inside.ok_or("a comment must end with `-->`, and nothing may follow on its line")?;
    Ok(match inside.trim() {
        "reveal" => Some(Directive::Reveal),
        "line mode" => Some(Directive::OnlyIn(FrontEnd::LineMode)),
        "full screen" => Some(Directive::OnlyIn(FrontEnd::FullScreen)),
        "light:" => return Err("the light quotes nothing".into()),
        other => (other.strip_prefix("light:"))
            .map(|quoted| Directive::Light(Highlight::parse(quoted, line))),
    })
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
        assert_eq!(
            walk[0].markdown(FrontEnd::LineMode),
            "Some\ntext.\n\n```file out\n## no step\n```"
        );
        assert_eq!(walk[0].lit_lines("a\nc\nab\nb"), [1, 4]);
        assert_eq!(walk[0].claims[0].subject, ClaimSubject::File("out".into()));
    }

    #[test]
    fn comments_say_where_and_when_a_passage_is_shown() {
        let text = "# T\n## A\n<!-- line mode -->\nType.\n<!-- full screen -->\n- Press.\n\n\
                    Guess.\n<!-- reveal -->\nSee.\n## Exercise\n";
        let step = parse(&CourseFile::new("t", text)).unwrap().walk.remove(0);
        assert_eq!(step.markdown(FrontEnd::LineMode), "Type.\n\nGuess.\n\nSee.");
        assert_eq!(step.markdown(FrontEnd::FullScreen), "- Press.\n\nGuess.\n\nSee.");
        assert_eq!(step.reveal, Some(3));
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
            ("# T\n## A\n<!-- reveal -->\na\n<!-- reveal -->", "t:5: a step can reveal only once"),
            ("# T\n## A\na\n<!-- line mode -->", "t:2: the step ends with a comment"),
            ("# T\n## A\n## Exercise\n<!-- reveal -->\na", "t:3: a task is shown whole"),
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
                let shown = step.markdown(FrontEnd::FullScreen) + &step.heading;
                prop_assert!(shown.chars().all(|c| c == '\n' || !c.is_control()));
            }
        }
    }
}
