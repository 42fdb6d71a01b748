//! Themes, settings, the screen's panes, and leaving.

use super::invocation::{Answers, CommandResult, Invocation};
use crate::cobol::diagnostic::nearest;
use crate::workstation::documents::{Document, Documents};
use crate::workstation::outbox::{Outbox, UiEvent, View};
use crate::workstation::pages::columns;
use crate::workstation::preferences::{Preferences, Setting};
use crate::workstation::tutorial::Tutorial;
use crate::workstation::view::{Choice, Choices};

pub fn theme(
    preferences: &mut Preferences,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    if let Some(name) = call.name() {
        return Ok(preferences.set(Setting::Theme, name, outbox)?);
    }
    let names = preferences.values_of(Setting::Theme);
    let selected = names.iter().position(|name| *name == preferences.theme().name);
    let rows = names.iter().enumerate().map(|(index, name)| {
        let mark = if selected == Some(index) { '>' } else { ' ' };
        Choice::new(format!("{mark} {name}"), format!("theme {name}"))
    });
    outbox.offer("Themes, for `theme NAME`", rows.collect(), selected.unwrap_or(0));
    Ok(())
}

/// A setting with no value goes to its next one, which is what picking it in the list does.
pub fn set(preferences: &mut Preferences, outbox: &mut Outbox, call: &Invocation) -> CommandResult {
    let operands = call.operands.replace('=', " ").replace('_', "-").to_lowercase();
    let mut words = operands.split_whitespace();
    let Some(name) = words.next() else {
        outbox.emit(UiEvent::Choices(list_settings(preferences, 0)));
        return Ok(());
    };
    let setting = Setting::named(name).ok_or_else(|| {
        match nearest(name, Setting::all().map(Setting::name)) {
            Some(near) => format!("there is no setting `{name}`. Did you mean `{near}`?"),
            None => format!("there is no setting `{name}`. `set` lists them"),
        }
    })?;
    if let Some(value) = words.next() {
        return Ok(preferences.set(setting, value, outbox)?);
    }
    let values = preferences.values_of(setting);
    let now = preferences.value_of(setting).to_owned();
    let next = values.iter().skip_while(|value| **value != now).nth(1).or(values.first());
    preferences.set(setting, next.unwrap_or(&now), outbox)?;
    let row = Setting::all().position(|it| it.name() == name).unwrap_or(0);
    outbox.emit(UiEvent::ChoicesUpdated(list_settings(preferences, row)));
    Ok(())
}

pub fn menu(outbox: &mut Outbox) -> CommandResult {
    outbox.show(View::Menu);
    Ok(())
}

pub fn pane(outbox: &mut Outbox) -> CommandResult {
    outbox.emit(UiEvent::NextPane);
    Ok(())
}

pub fn zoom(outbox: &mut Outbox) -> CommandResult {
    outbox.emit(UiEvent::Zoom);
    Ok(())
}

/// Goes on only if every text is saved, or the user gives up those that are not.
pub fn confirm_leaving(
    documents: &mut Documents,
    tutorial: &mut Tutorial,
    outbox: &mut Outbox,
    call: &Invocation,
) -> CommandResult {
    tutorial.save_texts(documents, outbox);
    // "Save first" saves the current text, so the first unsaved one becomes that.
    if !call.is_agreed && documents.select_first(Document::has_unsaved_text) {
        let unsaved = documents.iter().filter(|document| document.has_unsaved_text());
        let names: Vec<String> = unsaved.map(Document::title).collect();
        let verb = if names.len() == 1 { "has" } else { "have" };
        let question = format!("{} {verb} unsaved changes. Leave anyway?", names.join(", "));
        call.confirm_with(Answers::YesNoOrSave, question)?;
    }
    // What the user has given up must not be kept for recovery.
    documents.iter_mut().for_each(|document| document.editor.mark_saved());
    Ok(())
}

fn list_settings(preferences: &Preferences, selected: usize) -> Choices {
    let cells = |setting: Setting| {
        [setting.name(), preferences.value_of(setting), setting.meaning()].map(String::from).into()
    };
    let labels = columns(&Setting::all().map(cells).collect::<Vec<_>>());
    let row = |(label, setting): (&String, Setting)| {
        Choice::new(label, format!("set {}", setting.name()))
    };
    let rows = labels.iter().zip(Setting::all()).map(row).collect();
    Choices { title: "Settings, for `set NAME VALUE`".to_owned(), rows, selected, passed: None }
}
