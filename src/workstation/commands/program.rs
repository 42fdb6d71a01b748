//! Checking the program, applying the fixes that it suggests, and formatting it.

use std::rc::Rc;

use super::invocation::{CommandError, CommandResult, Invocation};
use crate::cobol::check::Checked;
use crate::cobol::diagnostic::{Diagnostic, Fix};
use crate::cobol::dialect::Dialect;
use crate::cobol::source::Format;
use crate::cobol::span::Sources;
use crate::workstation::documents::TextKind;
use crate::workstation::editor::TextEdit;
use crate::workstation::outbox::{Outbox, View};
use crate::workstation::report::{self, Styling};
use crate::workstation::view::{Block, PageLine, Tone};
use crate::workstation::workspace::Workspace;

pub fn check(workspace: &mut Workspace, outbox: &mut Outbox) -> CommandResult {
    let checked = check_program(workspace)?;
    let Checked { diagnostics, sources, .. } = &*checked;
    let summary =
        format!("{}: {}.", workspace.documents.program().title(), report::tally(diagnostics));
    let Some(first) = diagnostics.iter().find(|it| it.is_error()).or(diagnostics.first()) else {
        outbox.success(summary);
        return Ok(());
    };
    workspace.reveal(sources, first.span);
    let mut blocks: Vec<Block> = diagnostics.iter().map(|it| in_full(it, sources)).collect();
    blocks.push(Block::lines([&summary]));
    outbox.page(summary, blocks);
    Ok(())
}

/// After the last problem it goes round to the first.
pub fn problem(workspace: &mut Workspace, outbox: &mut Outbox) -> CommandResult {
    let checked = check_program(workspace)?;
    let Checked { diagnostics, sources, .. } = &*checked;
    let cursor = workspace.documents.current().cursor_in(sources);
    let here = cursor.map(|cursor| (cursor.file, cursor.offset));
    let place = |it: &&Diagnostic| Some((it.span.file, it.span.range().start));
    let later = diagnostics.iter().filter(|it| place(it) > here).min_by_key(place);
    let Some(next) = later.or_else(|| diagnostics.iter().min_by_key(place)) else {
        outbox.success("There are no errors or warnings.");
        return Ok(());
    };
    workspace.reveal(sources, next.span);
    outbox.show(View::Text);
    let offer = if next.fix.is_some() { " `fix` does that." } else { "" };
    outbox.say(tone_of(next), report::brief(next, sources) + offer);
    Ok(())
}

pub fn fix(workspace: &mut Workspace, outbox: &mut Outbox) -> CommandResult {
    let checked = check_program(workspace)?;
    let cursor = workspace.documents.current().cursor_in(&checked.sources);
    let line = workspace.documents.current().current_line();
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
    apply_fixes(workspace, &checked.sources, std::slice::from_ref(&fix))?;
    workspace.reveal(&checked.sources, fix.span);
    outbox.reached([workspace.documents.current().editor.cursor().row]);
    outbox.success("Fixed. `undo` takes it back.");
    Ok(())
}

/// Makes edits in the program's files, all or none, as one step for `undo`. Gives the indexes of the
/// documents that changed.
pub fn apply_fixes(
    workspace: &mut Workspace,
    sources: &Sources,
    fixes: &[Fix],
) -> CommandResult<Vec<usize>> {
    let mut fixes = fixes.to_vec();
    fixes.sort_by_key(|fix| fix.span);
    fixes.dedup();
    let current = workspace.documents.current().id;
    let rewrite = |fixes: &[Fix]| {
        let file = sources.file(fixes[0].span.file);
        workspace.reveal_file(file);
        let document = workspace.documents.current();
        let title = document.title();
        if document.editor.text().lines().ne(file.text.lines()) {
            return Err(format!("{title} has changed on the disk: `reload` it first"));
        }
        let edit =
            |fix: &Fix| TextEdit { range: fix.span.range(), replacement: fix.replacement.clone() };
        let text = document
            .editor
            .text_with_edits(&Vec::from_iter(fixes.iter().map(edit)), document.syntax());
        Ok((workspace.documents.current_index(), text.map_err(|why| format!("in {title}, {why}"))?))
    };
    let texts: Result<Vec<_>, String> =
        fixes.chunk_by(|one, next| one.span.file == next.span.file).map(rewrite).collect();
    workspace.documents.select_id(current);
    let mut changed = Vec::new();
    for (index, text) in texts? {
        let editor = &mut workspace.documents[index].editor;
        let revision = editor.revision();
        editor.replace_text(&text);
        changed.extend((editor.revision() != revision).then_some(index));
    }
    let ids: Vec<_> = changed.iter().map(|&index| workspace.documents[index].id).collect();
    workspace.documents.join_latest_steps(&ids);
    Ok(changed)
}

pub fn format(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    if workspace.documents.current().editor.is_empty() {
        return Err(CommandError::empty_text());
    }
    let target = call.name().map(|name| named(name, &Format::ALL, Format::name)).transpose()?;
    let document = workspace.documents.current();
    let library = workspace.library();
    let text =
        crate::cobol::format::format(&document.source(), document.options.format, target, &library)
            .map_err(|why| format!("the program is left as it is: {why}"))?;
    if text == document.editor.text() {
        outbox.info("The program is already laid out.");
        return Ok(());
    }
    let document = workspace.documents.current_mut();
    document.editor.set_text(&text);
    // A format that was chosen and not detected would now be the wrong one.
    if document.options.format.is_some() && target.is_some() {
        document.options.format = target;
    }
    if document.options.presumed_format.is_some() && target.is_some() {
        document.options.presumed_format = target;
    }
    let format = workspace.check_now().format.name();
    outbox.success(format!("Laid out in the {format} format. `undo` takes it back."));
    Ok(())
}

pub fn dialect(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    if let Some(name) = call.name() {
        let is_automatic = name.eq_ignore_ascii_case("auto");
        let chosen = (!is_automatic).then(|| named(name, &Dialect::ALL, Dialect::name));
        workspace.documents.current_mut().options.dialect = chosen.transpose()?;
    }
    describe_dialect_and_format(workspace, outbox)
}

pub fn margins(workspace: &mut Workspace, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let document = workspace.documents.current_mut();
    match call.name().map(str::to_lowercase).as_deref() {
        None => {}
        Some("none") => document.kind = TextKind::Plain,
        Some(name) => {
            let chosen = (name != "auto").then(|| named(name, &Format::ALL, Format::name));
            document.options.format = chosen.transpose()?;
            document.kind = TextKind::Cobol;
        }
    }
    describe_dialect_and_format(workspace, outbox)
}

/// A fresh check of a program that is not empty.
pub fn check_program(workspace: &mut Workspace) -> CommandResult<Rc<Checked>> {
    if workspace.documents.program().editor.is_empty() {
        return Err(CommandError::empty_text());
    }
    Ok(workspace.check_now())
}

fn in_full(diagnostic: &Diagnostic, sources: &Sources) -> Block {
    let report = report::render(diagnostic, sources, Styling::Plain);
    let line = |(index, text)| match index {
        0 => PageLine::toned(tone_of(diagnostic), text),
        _ => PageLine::plain(text),
    };
    Block::Lines(report.lines().enumerate().map(line).collect())
}

fn tone_of(diagnostic: &Diagnostic) -> Tone {
    if diagnostic.is_error() { Tone::Error } else { Tone::Warning }
}

fn describe_dialect_and_format(workspace: &mut Workspace, outbox: &mut Outbox) -> CommandResult {
    if workspace.documents.current().kind == TextKind::Plain {
        outbox.info("This is plain text. `margins auto` takes it for COBOL.");
        return Ok(());
    }
    workspace.check_now();
    let document = workspace.documents.current();
    let how = |is_chosen| if is_chosen { "chosen" } else { "detected" };
    let mut text = format!(
        "The dialect is {} ({}), and the format is {} ({}).",
        document.dialect().name(),
        how(document.options.dialect.is_some()),
        document.format().name(),
        how(document.options.format.is_some()),
    );
    if document.options.dialect.is_some() || document.options.format.is_some() {
        text += " A choice lasts while the text is open, and is not saved with it.";
    }
    outbox.info(text);
    Ok(())
}

fn named<T: Copy>(name: &str, all: &[T], name_of: fn(T) -> &'static str) -> CommandResult<T> {
    all.iter().copied().find(|&it| name_of(it).eq_ignore_ascii_case(name)).ok_or_else(|| {
        let names: Vec<&str> = all.iter().copied().map(name_of).collect();
        format!("`{name}` is not one of {}", names.join(", ")).into()
    })
}
