//! Themes, settings, and leaving.

use super::{Call, Halt, Outcome};
use crate::cobol::diagnostic::nearest;
use crate::workstation::Workstation;
use crate::workstation::markdown::columns;
use crate::workstation::settings::{self, Colours, SWITCHES};
use crate::workstation::view::{Choice, Event, Place, Tone};

pub fn theme(workstation: &mut Workstation, call: &Call) -> Outcome {
    if let Some(name) = call.name() {
        return change(workstation, "theme", name);
    }
    let names = workstation.themes.names();
    let selected = names.iter().position(|name| *name == workstation.theme.name);
    let rows = names.iter().enumerate().map(|(index, name)| {
        let mark = if selected == Some(index) { '>' } else { ' ' };
        Choice::new(format!("{mark} {name}"), format!("theme {name}"))
    });
    workstation.offer("Themes, for `theme NAME`", rows.collect(), selected.unwrap_or(0));
    Ok(())
}

/// A setting with no value goes to its next one, which is what picking it in the list does.
pub fn set(workstation: &mut Workstation, call: &Call) -> Outcome {
    let operands = call.operands.replace('=', " ").replace('_', "-").to_lowercase();
    let mut words = operands.split_whitespace();
    let Some(name) = words.next() else { return list(workstation, 0) };
    let values =
        values_of(workstation, name).ok_or_else(|| match nearest(name, setting_names()) {
            Some(near) => format!("there is no setting `{name}`. Did you mean `{near}`?"),
            None => format!("there is no setting `{name}`. `set` lists them"),
        })?;
    if let Some(value) = words.next() {
        return change(workstation, name, value);
    }
    let now = value_of(workstation, name);
    let next = values.iter().skip_while(|value| **value != now).nth(1).or(values.first());
    change(workstation, name, next.unwrap_or(&now))?;
    if workstation.is_teletype() {
        return Ok(());
    }
    list(workstation, setting_names().position(|it| it == name).unwrap_or(0))
}

pub fn menu(workstation: &mut Workstation, _: &Call) -> Outcome {
    workstation.show(Place::Menu);
    Ok(())
}

pub fn pane(workstation: &mut Workstation, _: &Call) -> Outcome {
    on_screen(workstation, Event::NextPane)
}

pub fn zoom(workstation: &mut Workstation, _: &Call) -> Outcome {
    on_screen(workstation, Event::Zoom)
}

pub fn bye(workstation: &mut Workstation, call: &Call) -> Outcome {
    workstation.keep_exercise();
    let unsaved =
        || workstation.documents.iter().enumerate().filter(|(_, it)| it.has_unsaved_text());
    if let Some((index, _)) = unsaved().next().filter(|_| !call.is_agreed) {
        let names: Vec<String> = unsaved().map(|(_, document)| document.title()).collect();
        let verb = if names.len() == 1 { "has" } else { "have" };
        workstation.current = index;
        return Err(Halt::AskUnsaved(format!(
            "{} {verb} unsaved changes. Leave anyway?",
            names.join(", ")
        )));
    }
    workstation.documents.iter_mut().for_each(|document| document.editor.mark_saved());
    workstation.shut_down();
    if workstation.launch.is_lab {
        workstation.hand_over(None);
    } else {
        workstation.emit(Event::Leave);
    }
    Ok(())
}

pub fn setting_names() -> impl Iterator<Item = &'static str> {
    ["theme", "colours"].into_iter().chain(SWITCHES.iter().map(|switch| switch.name))
}

/// `None` if there is no such setting.
pub fn values_of(workstation: &Workstation, name: &str) -> Option<Vec<String>> {
    match name {
        "theme" => Some(workstation.themes.names().into_iter().collect()),
        "colours" => Some(Colours::NAMED.iter().map(|&(name, _)| name.to_owned()).collect()),
        _ => SWITCHES.iter().any(|it| it.name == name).then(|| vec!["on".into(), "off".into()]),
    }
}

fn value_of(workstation: &Workstation, name: &str) -> String {
    let mut settings = workstation.settings.clone();
    match SWITCHES.iter().find(|switch| switch.name == name) {
        Some(switch) => if *(switch.value)(&mut settings) { "on" } else { "off" }.to_owned(),
        None if name == "theme" => workstation.theme.name.clone(),
        None => {
            Colours::NAMED.iter().filter(|it| it.1 == settings.colours).map(|it| it.0).collect()
        }
    }
}

fn list(workstation: &mut Workstation, selected: usize) -> Outcome {
    let meanings =
        ["the colours of the screen", "how many the terminal has: auto, true, 256, 8, none"];
    let meanings = meanings.into_iter().chain(SWITCHES.iter().map(|switch| switch.meaning));
    let cells = setting_names().zip(meanings).map(|(name, meaning)| {
        vec![name.to_owned(), value_of(workstation, name), meaning.to_owned()]
    });
    let labels = columns(&cells.collect::<Vec<_>>());
    let rows = labels
        .iter()
        .zip(setting_names())
        .map(|(label, name)| Choice::new(label, format!("set {name}")));
    workstation.offer("Settings, for `set NAME VALUE`", rows.collect(), selected);
    Ok(())
}

fn change(workstation: &mut Workstation, name: &str, value: &str) -> Outcome {
    let settings = &mut workstation.settings;
    let stored: toml_edit::Value = if let Some(switch) = SWITCHES.iter().find(|it| it.name == name)
    {
        let is_on = match value {
            "on" | "yes" | "true" => true,
            "off" | "no" | "false" => false,
            _ => return Err(format!("`{name}` is either on or off").into()),
        };
        *(switch.value)(settings) = is_on;
        is_on.into()
    } else if name == "theme" {
        workstation.theme = workstation.themes.find(value)?;
        settings.theme = workstation.theme.name.clone();
        settings.theme.as_str().into()
    } else {
        let found = Colours::NAMED.iter().find(|(name, _)| *name == value);
        settings.colours = found.ok_or("`colours` is one of auto, true, 256, 8 and none")?.1;
        value.into()
    };
    let report = format!("`{name}` is now {}", value_of(workstation, name));
    match settings::keep(&workstation.home.settings(), name, stored) {
        Ok(()) => workstation.say(Tone::Success, report + "."),
        Err(why) => workstation.say(Tone::Warning, format!("{report}, until you leave: {why}")),
    }
    Ok(())
}

fn on_screen(workstation: &mut Workstation, event: Event) -> Outcome {
    if workstation.is_teletype() {
        return Err("a teletype has no panes".into());
    }
    workstation.emit(event);
    Ok(())
}
