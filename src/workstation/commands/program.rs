//! Running, checking, mending and laying out the program.

use std::rc::Rc;

use super::lines::{echo, existing};
use super::{Call, Halt, Outcome};
use crate::cobol::check::Checked;
use crate::cobol::debug::ResumeMode;
use crate::cobol::diagnostic::{Diagnostic, Fix};
use crate::cobol::dialect::Dialect;
use crate::cobol::source::Format;
use crate::cobol::span::Sources;
use crate::workstation::Workstation;
use crate::workstation::document::{Contents, Document};
use crate::workstation::editor::Edit;
use crate::workstation::report::{self, Ink};
use crate::workstation::view::{Block, Line, Place, Tone};

pub fn run(workstation: &mut Workstation, call: &Call) -> Outcome {
    if start(workstation, call)? {
        workstation.resume(ResumeMode::Continue);
    }
    Ok(())
}

/// Whether the program was accepted. It then stands before its first statement.
pub fn start(workstation: &mut Workstation, call: &Call) -> Result<bool, Halt> {
    if workstation.program().editor.is_empty() {
        return Err(Halt::empty_text());
    }
    // From a data file, it is the open program that is meant.
    if workstation.program().contents == Contents::Plain && workstation.check_now().is_refused() {
        let is_program = |it: &Document| {
            it.contents == Contents::Cobol && !it.is_copybook() && !it.editor.is_empty()
        };
        let last_run = workstation.last_run.and_then(|id| workstation.index_of(id));
        let mut indexes = last_run.into_iter().chain(0..workstation.documents.len());
        let program = indexes.find(|&index| is_program(&workstation.documents[index]));
        workstation.current = program.unwrap_or(workstation.current);
    }
    Ok(workstation.start_run(arguments(&call.operands)))
}

pub fn check(workstation: &mut Workstation, _: &Call) -> Outcome {
    let checked = checked(workstation)?;
    let Checked { diagnostics, sources, .. } = &*checked;
    let summary = format!("{}: {}.", workstation.program().title(), report::tally(diagnostics));
    let Some(first) = diagnostics.iter().find(|it| it.is_error()).or(diagnostics.first()) else {
        workstation.say(Tone::Success, summary);
        return Ok(());
    };
    workstation.reveal(sources, first.span);
    let mut blocks: Vec<Block> = diagnostics.iter().map(|it| in_full(it, sources)).collect();
    blocks.push(Block::lines([&summary]));
    workstation.page(summary, blocks);
    Ok(())
}

pub fn problem(workstation: &mut Workstation, _: &Call) -> Outcome {
    let checked = checked(workstation)?;
    let Checked { diagnostics, sources, .. } = &*checked;
    let here = workstation.cursor_in(&checked).map(|cursor| (cursor.file, cursor.offset));
    let place = |it: &&Diagnostic| Some((it.span.file, it.span.range().start));
    let later = diagnostics.iter().filter(|it| place(it) > here).min_by_key(place);
    let Some(next) = later.or_else(|| diagnostics.iter().min_by_key(place)) else {
        workstation.say(Tone::Success, "There are no errors or warnings.");
        return Ok(());
    };
    workstation.reveal(sources, next.span);
    workstation.show(Place::Text);
    let offer = if next.fix.is_some() { " `fix` does that." } else { "" };
    workstation.say(tone_of(next), report::brief(next, sources) + offer);
    Ok(())
}

pub fn fix(workstation: &mut Workstation, _: &Call) -> Outcome {
    let checked = checked(workstation)?;
    let (cursor, line) = (workstation.cursor_in(&checked), workstation.document().current_line());
    let cursor = cursor.ok_or("this text is no part of the program")?;
    let on_line = checked.diagnostics.iter().filter(|it| {
        it.span.file == cursor.file
            && checked.sources.line_number(it.span) == line
            && it.fix.is_some()
    });
    let nearest = on_line.min_by_key(|it| it.span.range().start.abs_diff(cursor.offset));
    let fix = nearest.and_then(|it| it.fix.clone());
    let fix =
        fix.ok_or("no problem on this line has a fix to offer. `problem` goes to the next")?;
    apply(workstation, &checked.sources, std::slice::from_ref(&fix))?;
    workstation.reveal(&checked.sources, fix.span);
    echo(workstation, [workstation.editor().cursor().row]);
    workstation.say(Tone::Success, "Fixed. `undo` takes it back.");
    Ok(())
}

/// Makes edits in the program's files, all or none, as one step for `undo`. Gives the indexes of the
/// documents that changed.
pub fn apply(
    workstation: &mut Workstation,
    sources: &Sources,
    fixes: &[Fix],
) -> Result<Vec<usize>, Halt> {
    let mut fixes = fixes.to_vec();
    fixes.sort_by_key(|fix| fix.span);
    fixes.dedup();
    let current = workstation.document().id;
    let rewrite = |fixes: &[Fix]| {
        let file = sources.file(fixes[0].span.file);
        workstation.reveal_file(file);
        let document = workstation.document();
        let title = document.title();
        if document.editor.text().lines().ne(file.text.lines()) {
            return Err(format!("{title} has changed on the disk: `reload` it first"));
        }
        let edit =
            |fix: &Fix| Edit { range: fix.span.range(), replacement: fix.replacement.clone() };
        let text =
            document.editor.rewritten(&Vec::from_iter(fixes.iter().map(edit)), document.syntax());
        Ok((workstation.current, text.map_err(|why| format!("in {title}, {why}"))?))
    };
    let texts: Result<Vec<_>, String> =
        fixes.chunk_by(|one, next| one.span.file == next.span.file).map(rewrite).collect();
    workstation.current = workstation.index_of(current).unwrap_or(workstation.current);
    let mut changed = Vec::new();
    for (index, text) in texts? {
        let editor = &mut workstation.documents[index].editor;
        let revision = editor.revision();
        editor.revise(&text);
        changed.extend((editor.revision() != revision).then_some(index));
    }
    let ids: Vec<_> = changed.iter().map(|&index| workstation.documents[index].id).collect();
    workstation.join_latest_steps(&ids);
    Ok(changed)
}

pub fn format(workstation: &mut Workstation, call: &Call) -> Outcome {
    existing(workstation, None)?;
    let target = call.name().map(|name| named(name, &Format::ALL, Format::name)).transpose()?;
    let (document, library) = (workstation.document(), workstation.library());
    let text =
        crate::cobol::format::format(&document.source(), document.options.format, target, &library)
            .map_err(|why| format!("the program is left as it is: {why}"))?;
    if text == workstation.editor().text() {
        workstation.say(Tone::Info, "The program is already laid out.");
        return Ok(());
    }
    let document = workstation.document_mut();
    document.editor.set_text(&text);
    document.options.format = document.options.format.and(target).or(document.options.format);
    let format = workstation.check_now().format.name();
    workstation
        .say(Tone::Success, format!("Laid out in the {format} format. `undo` takes it back."));
    Ok(())
}

pub fn dialect(workstation: &mut Workstation, call: &Call) -> Outcome {
    if let Some(name) = call.name() {
        let is_automatic = name.eq_ignore_ascii_case("auto");
        let chosen = (!is_automatic).then(|| named(name, &Dialect::ALL, Dialect::name));
        workstation.document_mut().options.dialect = chosen.transpose()?;
    }
    describe_reading(workstation)
}

pub fn margins(workstation: &mut Workstation, call: &Call) -> Outcome {
    let document = workstation.document_mut();
    match call.name().map(str::to_lowercase).as_deref() {
        None => {}
        Some("none") => document.contents = Contents::Plain,
        Some(name) => {
            let chosen = (name != "auto").then(|| named(name, &Format::ALL, Format::name));
            document.options.format = chosen.transpose()?;
            document.contents = Contents::Cobol;
        }
    }
    describe_reading(workstation)
}

/// A fresh check of a program that is not empty.
pub fn checked(workstation: &mut Workstation) -> Result<Rc<Checked>, Halt> {
    if workstation.program().editor.is_empty() {
        return Err(Halt::empty_text());
    }
    Ok(workstation.check_now())
}

pub fn in_full(diagnostic: &Diagnostic, sources: &Sources) -> Block {
    let report = report::render(diagnostic, sources, Ink::Plain);
    let line = |(index, text)| match index {
        0 => Line::toned(tone_of(diagnostic), text),
        _ => Line::plain(text),
    };
    Block::Lines(report.lines().enumerate().map(line).collect())
}

fn tone_of(diagnostic: &Diagnostic) -> Tone {
    if diagnostic.is_error() { Tone::Error } else { Tone::Warning }
}

fn describe_reading(workstation: &mut Workstation) -> Outcome {
    if workstation.document().contents == Contents::Plain {
        workstation.say(Tone::Info, "This is plain text. `margins auto` takes it for COBOL.");
        return Ok(());
    }
    workstation.check_now();
    let document = workstation.document();
    let how = |is_chosen| if is_chosen { "chosen" } else { "detected" };
    let text = format!(
        "The dialect is {} ({}), and the format is {} ({}).",
        document.dialect().name(),
        how(document.options.dialect.is_some()),
        document.format().name(),
        how(document.options.format.is_some()),
    );
    workstation.say(Tone::Info, text);
    Ok(())
}

fn named<T: Copy>(name: &str, all: &[T], name_of: fn(T) -> &'static str) -> Result<T, Halt> {
    all.iter().copied().find(|&it| name_of(it).eq_ignore_ascii_case(name)).ok_or_else(|| {
        let names: Vec<&str> = all.iter().copied().map(name_of).collect();
        format!("`{name}` is not one of {}", names.join(", ")).into()
    })
}

/// Words, of which those in double quotes may hold blanks.
fn arguments(operands: &str) -> Vec<String> {
    let parts = operands.split('"').enumerate();
    let words = parts.flat_map(|(index, part)| match index % 2 {
        0 => part.split_whitespace().collect(),
        _ => vec![part],
    });
    words.map(str::to_owned).collect()
}
