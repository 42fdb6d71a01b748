//! The one table of commands, which feeds dispatch, completion, help and `docs/commands.md`.
//!
//! A row has the command's name, its operands as help writes them, and a closure that lends its
//! function the parts of the workstation `w` that it needs. No function sees the whole workstation.
//! The methods that follow are those of [`Command`], whose fields say what each means.

use super::command::OperandKind::{Files, Names, Settings, Themes, Topics, Words};
use super::command::{Command, Group, command};
use super::{course, debug, disk, documents, help, inspect, lines, navigate, program};
use super::{recovering, renaming, reverting, saving, search, setup, viewing};

pub fn all() -> impl Iterator<Item = &'static Command> {
    GROUPS.iter().flat_map(|group| group.commands)
}

/// `word` is in lower case. If it fits two commands, the first in the table has it.
pub fn find(word: &str) -> Option<&'static Command> {
    all().find(|command| command.answers_to(word))
}

#[rustfmt::skip]
pub static GROUPS: [Group; 7] = [
    Group { title: "Files", commands: &[
        command("get", "NAME", |w, call| documents::get(&mut w.workspace, &mut w.tutorial, &mut w.outbox, call))
            .short("g").addressed("[LINE]").completes(Files).asks()
            .does("loads a file in place of the text, or inserts it after LINE"),
        command("put", "[NAME]", |w, call| saving::put(&mut w.workspace, &mut w.tutorial, &mut w.autosave, &mut w.outbox, call))
            .short("p").aliases(&["save"]).addressed("[LINES]").completes(Files).asks()
            .does("saves the text, or only LINES; `save all` saves every open file, and `put printer` prints"),
        command("new", "[NAME]", |w, call| documents::new(&mut w.workspace, &mut w.tutorial, &mut w.outbox, call))
            .asks()
            .does("starts from the program skeleton, or from nothing if NAME is a data file's"),
        command("name", "NAME", |w, call| documents::name(&mut w.workspace, &mut w.outbox, call))
            .completes(Files)
            .does("names the text, for the next `save`"),
        command("open", "NAME", |w, call| documents::open(&mut w.workspace, &mut w.outbox, call))
            .completes(Files)
            .does("opens a file, new or old, beside those that are open"),
        command("files", "[N]", |w, call| documents::files(&mut w.workspace, &mut w.outbox, call))
            .does("lists the open files, or goes to the Nth"),
        command("close", "", |w, call| documents::close(&mut w.workspace.documents, &mut w.tutorial, &mut w.outbox, call))
            .asks()
            .does("closes the current file"),
        command("reload", "", |w, call| reverting::reload(&mut w.workspace.documents, &mut w.outbox, call))
            .asks()
            .does("reads the file again, as another program has left it"),
        command("revert", "", |w, call| reverting::revert(&mut w.workspace.documents, &mut w.outbox, call))
            .asks()
            .does("brings back the version before the last save"),
        command("recover", "[discard]", |w, call| recovering::recover(&mut w.autosave, &mut w.workspace, &mut w.tutorial, &mut w.outbox, call))
            .completes(Words(&["discard"])).asks()
            .does("brings back text that was left unsaved, or throws it away"),
    ]},
    Group { title: "The disk", commands: &[
        command("directory", "[DRIVE]", |w, call| disk::directory(&w.workspace, &mut w.outbox, call))
            .short("di").aliases(&["disk"]).completes(Files)
            .does("lists a drive or a folder, with sizes"),
        command("type", "NAME [as RECORD]", |w, call| viewing::type_out(&w.workspace, &mut w.outbox, call))
            .completes(Files)
            .does("shows a file; with a RECORD of the open program, as a table of its fields"),
        command("dump", "NAME [from OFFSET]", |w, call| viewing::dump(&w.workspace, &mut w.outbox, call))
            .completes(Files)
            .does("shows a file's bytes, in hexadecimal"),
        command("copy", "A to B", |w, call| disk::copy(&w.workspace.disks, &mut w.outbox, call))
            .completes(Files).asks()
            .does("copies a file"),
        command("rename", "[A] to B", |w, call| renaming::rename(&mut w.workspace, &mut w.outbox, call))
            .completes(Files).asks()
            .does("renames a file, or else a name throughout the program"),
        command("scratch", "NAME", |w, call| disk::scratch(w.workspace.disks.user(), &mut w.outbox, call))
            .completes(Files)
            .does("removes a file, which `unscratch` can bring back"),
        command("unscratch", "[NAME]", |w, call| disk::unscratch(w.workspace.disks.user(), &mut w.outbox, call))
            .asks()
            .does("brings back a scratched file, or lists them"),
        command("mount", "DIR-OR-IMAGE", |w, call| disk::mount(&mut w.workspace, &mut w.autosave, &mut w.outbox, call))
            .completes(Files)
            .does("makes a host folder drive 0, or a D64, D80 or D82 image drive 2"),
        command("printer", "", |w, _| disk::printer(&w.workspace, &mut w.outbox))
            .does("shows what has been printed, as fan-fold paper"),
    ]},
    Group { title: "Editing", commands: &[
        command("edit", "[NAME]", |w, call| documents::edit(&mut w.workspace, &mut w.outbox, call))
            .aliases(&["cobol"]).completes(Files)
            .does("goes to the text, or opens a file"),
        command("list", "", |w, call| lines::list(&w.workspace.documents, &mut w.outbox, call))
            .short("l").addressed("[LINES]")
            .does("shows the text, or LINES, with line numbers"),
        command("input", "", |w, call| lines::input(&mut w.command_line, &w.workspace.documents, &mut w.outbox, call))
            .short("i").addressed("[LINE]")
            .does("adds the lines that you type after LINE, until a lone `.`"),
        command("delete", "", |w, call| lines::delete(&mut w.workspace.documents, &mut w.outbox, call))
            .short("d").addressed("[LINES]")
            .does("deletes lines"),
        command("change", "/OLD/NEW/", |w, call| search::change(&mut w.workspace, &mut w.outbox, call))
            .short("c").addressed("[LINES]")
            .does("changes the first OLD on each line; `c*/OLD/NEW/` changes every one"),
        command("move", "LINE", |w, call| lines::move_lines(&mut w.workspace.documents, &mut w.outbox, call))
            .addressed("[LINES]").completes(Words(&["up", "down"]))
            .does("moves lines to after LINE, where 0 is the top, or one line `up` or `down`"),
        command("undo", "", |w, call| lines::undo(&mut w.workspace.documents, &mut w.outbox, call))
            .short("u").asks()
            .does("takes back the last change"),
        command("redo", "", |w, call| lines::redo(&mut w.workspace.documents, &mut w.outbox, call))
            .asks()
            .does("makes a change again after `undo`"),
        command("find", "[TEXT]", |w, call| search::find(&mut w.workspace.documents, &mut w.outbox, call))
            .completes(Names)
            .does("goes to the next TEXT, in any letter case"),
        command("find-previous", "[TEXT]", |w, call| search::find_previous(&mut w.workspace.documents, &mut w.outbox, call))
            .short("find-p").completes(Names)
            .does("goes to the TEXT before"),
        command("replace", "OLD with NEW", |w, call| search::replace(&mut w.workspace, &mut w.command_line, &mut w.outbox, call))
            .addressed("[LINES]").completes(Names).can_ask_at_each()
            .does("replaces every OLD in the text, or in LINES; `replace?` asks at each"),
        command("replace-word", "OLD with NEW", |w, call| search::replace_word(&mut w.workspace, &mut w.command_line, &mut w.outbox, call))
            .short("replace-w").addressed("[LINES]").completes(Names).can_ask_at_each()
            .does("replaces OLD only where it is a whole word; `replace-word?` asks at each"),
        command("comment", "", |w, call| lines::comment(&mut w.workspace, &mut w.outbox, call))
            .addressed("[LINES]")
            .does("makes lines comments, or code again"),
        command("indent", "", |w, call| lines::indent(&mut w.workspace, &mut w.outbox, call))
            .addressed("[LINES]")
            .does("moves lines one stop to the right"),
        command("outdent", "", |w, call| lines::outdent(&mut w.workspace, &mut w.outbox, call))
            .addressed("[LINES]")
            .does("moves lines one stop to the left"),
    ]},
    Group { title: "The program", commands: &[
        command("run", "[ARGUMENTS]", |w, call| debug::run(&mut w.runner, &mut w.workspace, &mut w.tutorial, w.preferences.settings(), &mut w.outbox, call))
            .does("runs the text, saved or not"),
        command("check", "", |w, _| program::check(&mut w.workspace, &mut w.outbox))
            .does("shows every error and warning, without running"),
        command("problem", "", |w, _| program::problem(&mut w.workspace, &mut w.outbox))
            .does("goes to the next error or warning"),
        command("fix", "", |w, _| program::fix(&mut w.workspace, &mut w.outbox))
            .does("makes the change that the problem on this line suggests"),
        command("format", "[FORMAT]", |w, call| program::format(&mut w.workspace, &mut w.outbox, call))
            .aliases(&["fmt"]).completes(Words(&["waterloo", "fixed", "free"]))
            .does("lays the program out, or converts it to waterloo, fixed or free"),
        command("dialect", "[DIALECT]", |w, call| program::dialect(&mut w.workspace, &mut w.outbox, call))
            .completes(Words(&["waterloo", "standard", "microsoft", "auto"]))
            .does("shows the dialect, or takes waterloo, standard, microsoft or auto"),
        command("margins", "[FORMAT]", |w, call| program::margins(&mut w.workspace, &mut w.outbox, call))
            .completes(Words(&["waterloo", "fixed", "free", "auto", "none"]))
            .does("shows the format that the text is read in, or overrides it; `none` is plain text"),
        command("definition", "[NAME]", |w, call| navigate::definition(&mut w.workspace, &mut w.outbox, call))
            .short("def").completes(Names)
            .does("goes to where NAME, or the name at the cursor, is declared"),
        command("return", "", |w, _| navigate::go_back(&mut w.workspace.documents, &mut w.outbox))
            .does("goes back to where you were before `definition`"),
        command("uses", "[NAME]", |w, call| navigate::uses(&mut w.workspace, &mut w.outbox, call))
            .completes(Names)
            .does("lists every line that mentions a name"),
        command("outline", "", |w, _| navigate::outline(&mut w.workspace, &mut w.outbox))
            .does("lists the records, sections and paragraphs"),
        command("about", "[NAME]", |w, call| navigate::about(&mut w.workspace, &mut w.outbox, call))
            .completes(Names)
            .does("gives an item's picture, size and offset"),
        command("complete", "[WORD]", |w, call| navigate::complete(&mut w.workspace, &mut w.outbox, call))
            .does("lists the words that fit at the cursor, or puts one in"),
        command("go", "LINE[:COLUMN] [FILE]", |w, call| navigate::go(&mut w.workspace, &mut w.outbox, call))
            .does("goes to a place in the program or in one of its copybooks"),
        command("layout", "RECORD", |w, call| inspect::layout(&mut w.runner, &mut w.workspace, &mut w.outbox, call))
            .completes(Names)
            .does("draws a record as a map of its bytes"),
        command("pic", "PICTURE [VALUE]", |w, call| inspect::pic(&w.workspace.documents, &mut w.outbox, call))
            .aliases(&["picture"])
            .does("shows what a picture makes of a value, and explains each symbol"),
    ]},
    Group { title: "Debugging", commands: &[
        command("debug", "[ARGUMENTS]", |w, call| debug::debug(&mut w.runner, &mut w.workspace, &mut w.tutorial, w.preferences.settings(), &mut w.outbox, call))
            .does("starts a run, paused on its first statement"),
        command("break", "[N] [if CONDITION]", |w, call| debug::set_break(&mut w.runner, &mut w.workspace, &mut w.outbox, call))
            .completes(Names)
            .does("sets or clears a breakpoint on line or paragraph N; `break off` clears all"),
        command("watch", "ITEM", |w, call| debug::watch(&mut w.runner, &mut w.workspace, &mut w.outbox, call))
            .completes(Names)
            .does("pauses whenever the item changes; `watch off` clears all"),
        command("breaks", "", |w, _| debug::breaks(&w.runner, &w.workspace.documents, &mut w.outbox))
            .aliases(&["watches"])
            .does("lists the breakpoints and watches"),
        command("continue", "", |w, _| debug::go_on(&mut w.runner, &mut w.outbox))
            .short("co")
            .does("goes on with a paused run; there, `c` is short for it"),
        command("step", "", |w, call| debug::step(&mut w.runner, &mut w.workspace, &mut w.tutorial, w.preferences.settings(), &mut w.outbox, call))
            .short("s")
            .does("runs one statement"),
        command("next", "", |w, call| debug::next(&mut w.runner, &mut w.workspace, &mut w.tutorial, w.preferences.settings(), &mut w.outbox, call))
            .short("n")
            .does("runs one statement with all it performs; in a lesson, the next step"),
        command("back", "[N]", |w, call| debug::back(&mut w.runner, &mut w.workspace, &mut w.tutorial, &mut w.outbox, call))
            .does("goes back one statement, or N; in a lesson, one step"),
        command("where", "", |w, _| inspect::where_am_i(&mut w.runner, &mut w.workspace, &mut w.outbox))
            .short("w")
            .does("shows the chain of PERFORMs and CALLs that led here"),
        command("show", "ITEM", |w, call| inspect::show(&mut w.runner, &mut w.outbox, call))
            .completes(Names)
            .does("shows the value of an item, a record or a table"),
        command("data", "", |w, _| inspect::data(&mut w.runner, &mut w.outbox))
            .does("shows all the data, and marks what the last statement changed"),
        command("why", "ITEM", |w, call| inspect::why(&mut w.runner, &mut w.workspace, &mut w.outbox, call))
            .completes(Names)
            .does("shows the statement that last changed an item, with both values"),
        command("execute", "STATEMENT", |w, call| debug::execute(&mut w.runner, &mut w.workspace, &mut w.outbox, call))
            .short("e").completes(Names)
            .does("runs a COBOL statement against the paused program"),
        command("quit", "", |w, _| debug::quit(&mut w.runner, &mut w.outbox))
            .short("q").aliases(&["stop"])
            .does("gives up the run, and closes its files"),
    ]},
    Group { title: "The course", commands: &[
        command("tutorial", "", |w, call| course::tutorial(&mut w.tutorial, &mut w.workspace, &mut w.runner, &mut w.outbox, call))
            .does("opens the course where you left it"),
        command("lessons", "", |w, _| course::lessons(&w.tutorial, &mut w.outbox))
            .does("lists the lessons, with your progress"),
        command("lesson", "[N]", |w, call| course::lesson(&mut w.tutorial, &mut w.workspace, &mut w.runner, &mut w.outbox, call))
            .completes(Words(&["next"])).asks()
            .does("opens lesson N, or `next`; alone, shows the step again"),
        command("forward", "", |w, call| course::forward(&mut w.tutorial, &mut w.workspace, &mut w.runner, &mut w.outbox, call))
            .does("goes to the next step of the lesson; after a pass, to the next lesson"),
        command("previous", "", |w, _| course::previous(&mut w.tutorial, &mut w.workspace.documents, &mut w.runner, &mut w.outbox))
            .does("goes to the step before"),
        command("example", "", |w, _| course::example(&mut w.tutorial, &mut w.workspace.documents, &mut w.runner, &mut w.outbox))
            .does("goes to the lesson's example and its walk-through"),
        command("exercise", "", |w, call| course::exercise(&mut w.tutorial, &mut w.workspace, &mut w.runner, &mut w.outbox, call))
            .aliases(&["task"])
            .does("goes to the lesson's exercise and shows its task; your work on it is kept"),
        command("submit", "", |w, _| course::submit(&mut w.tutorial, &mut w.workspace, &mut w.runner, &mut w.outbox))
            .does("tries your answer to the exercise on several inputs"),
        command("hint", "", |w, _| course::hint(&mut w.tutorial, &mut w.outbox))
            .does("gives one more hint"),
        command("solution", "", |w, _| course::solution(&mut w.tutorial, &mut w.outbox))
            .does("shows a solution, and leaves your work as it is"),
        command("reset", "", |w, call| course::reset(&mut w.tutorial, &mut w.workspace.documents, &mut w.outbox, call))
            .asks()
            .does("starts the exercise, or the example, afresh"),
    ]},
    Group { title: "The workstation", commands: &[
        command("help", "[TOPIC]", |w, call| help::help(&GROUPS, &w.workspace.documents, w.preferences.settings(), &mut w.outbox, call))
            .short("h").completes(Topics)
            .does("explains a command, a COBOL word or a message code"),
        command("theme", "[NAME]", |w, call| setup::theme(&mut w.preferences, &mut w.outbox, call))
            .aliases(&["themes"]).completes(Themes)
            .does("switches the colours, or lists the themes"),
        command("set", "[SETTING] [VALUE]", |w, call| setup::set(&mut w.preferences, &mut w.outbox, call))
            .aliases(&["setup"]).completes(Settings)
            .does("lists the settings, or changes one"),
        command("menu", "", |w, _| setup::menu(&mut w.outbox))
            .does("shows the menu"),
        command("pane", "", |w, _| setup::pane(&mut w.outbox))
            .does("goes to the next pane of the screen"),
        command("zoom", "", |w, _| setup::zoom(&mut w.outbox))
            .does("lets the current pane fill the screen, or share it again"),
        command("bye", "", |w, call| setup::confirm_leaving(&mut w.workspace.documents, &mut w.tutorial, &mut w.outbox, call).map(|()| w.leave()))
            .aliases(&["exit"]).asks()
            .does("leaves the workstation"),
    ]},
];

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/commands.md");

    /// With `UPDATE_DOCS=1` it rewrites the tables, and keeps the introduction.
    #[test]
    fn the_manual_lists_the_table() {
        let page = fs::read_to_string(PAGE).unwrap();
        let mut expected = page.split("\n## ").next().unwrap().to_owned();
        for group in &GROUPS {
            expected += &format!(
                "\n## {}\n\n| Command | Also | What it does |\n|---|---|---|\n",
                group.title
            );
            for command in group.commands {
                let usage = command.usage();
                let others = help::other_names(command);
                expected += &format!("| `{usage}` | {others} | {} |\n", command.summary);
            }
        }
        if std::env::var_os("UPDATE_DOCS").is_some() {
            fs::write(PAGE, &expected).unwrap();
        } else {
            assert_eq!(page, expected, "run this test with UPDATE_DOCS=1");
        }
    }

    #[test]
    fn every_spelling_reaches_its_own_command() {
        for command in all() {
            for word in [command.name, command.short].iter().chain(command.aliases) {
                let found = find(word).unwrap();
                assert_eq!(found.name, command.name, "{word}");
            }
        }
    }
}
