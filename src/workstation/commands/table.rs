//! The one table of commands, which feeds dispatch, completion, help and `docs/commands.md`.

use super::{Call, Outcome, course, debug, disk, documents, help, inspect, lines};
use super::{navigate, program, recovering, renaming, saving, search, setup, viewing};
use crate::workstation::Workstation;

pub struct Group {
    pub title: &'static str,
    pub commands: &'static [Command],
}

pub struct Command {
    pub name: &'static str,
    /// The name may be cut down to this.
    pub short: &'static str,
    pub aliases: &'static [&'static str],
    /// How an address before it is written in help, if it takes one.
    pub address: &'static str,
    /// How what follows it is written in help. Brackets mean that it may be left out.
    pub operands: &'static str,
    pub summary: &'static str,
    pub completion: Completion,
    /// It may ask a question, which `!` answers.
    pub asks: bool,
    /// A `?` after its name makes it ask before each change.
    pub can_ask_at_each: bool,
    pub handler: Handler,
}

pub type Handler = fn(&mut Workstation, &Call) -> Outcome;

/// What Tab offers after the command's name.
#[derive(Clone, Copy)]
pub enum Completion {
    Nothing,
    Files,
    Names,
    Topics,
    Themes,
    Settings,
    Words(&'static [&'static str]),
}

use Completion::{Files, Names, Settings, Themes, Topics, Words};

pub fn all() -> impl Iterator<Item = &'static Command> {
    GROUPS.iter().flat_map(|group| group.commands)
}

#[rustfmt::skip]
pub static GROUPS: [Group; 7] = [
    Group { title: "Files", commands: &[
        command("get", "NAME", documents::get).short("g").after("[LINE]").completes(Files).asks()
            .does("loads a file in place of the text, or inserts it after LINE"),
        command("put", "[NAME]", saving::put).short("p").or(&["save"]).after("[LINES]").completes(Files).asks()
            .does("saves the text, or only LINES; `save all` saves every open file, and `put printer` prints"),
        command("new", "[NAME]", documents::new).asks()
            .does("starts from the program skeleton, or from nothing if NAME is a data file's"),
        command("name", "NAME", documents::name).completes(Files)
            .does("names the text, for the next `save`"),
        command("open", "NAME", documents::open).completes(Files)
            .does("opens a file, new or old, beside those that are open"),
        command("files", "[N]", documents::files)
            .does("lists the open files, or goes to the Nth"),
        command("close", "", documents::close).asks()
            .does("closes the current file"),
        command("reload", "", saving::reload).asks()
            .does("reads the file again, as another program has left it"),
        command("revert", "", saving::revert).asks()
            .does("brings back the version before the last save"),
        command("recover", "[discard]", recovering::recover).completes(Words(&["discard"])).asks()
            .does("brings back text that was left unsaved, or throws it away"),
    ]},
    Group { title: "The disk", commands: &[
        command("directory", "[DRIVE]", disk::directory).short("di").or(&["disk"]).completes(Files)
            .does("lists a drive or a folder, with sizes"),
        command("type", "NAME [as RECORD]", viewing::type_out).completes(Files)
            .does("shows a file; with a RECORD of the open program, as a table of its fields"),
        command("dump", "NAME [from OFFSET]", viewing::dump).completes(Files)
            .does("shows a file's bytes, in hexadecimal"),
        command("copy", "A to B", disk::copy).completes(Files).asks()
            .does("copies a file"),
        command("rename", "[A] to B", renaming::rename).completes(Files).asks()
            .does("renames a file, or else a name throughout the program"),
        command("scratch", "NAME", disk::scratch).completes(Files)
            .does("removes a file, which `unscratch` can bring back"),
        command("unscratch", "[NAME]", disk::unscratch).asks()
            .does("brings back a scratched file, or lists them"),
        command("mount", "DIR-OR-IMAGE", disk::mount).completes(Files)
            .does("makes a host folder drive 0, or a D64, D80 or D82 image drive 2"),
        command("printer", "", disk::printer)
            .does("shows what has been printed, as fan-fold paper"),
    ]},
    Group { title: "Editing", commands: &[
        command("edit", "[NAME]", documents::edit).completes(Files)
            .does("goes to the text, or opens a file"),
        command("list", "", lines::list).short("l").after("[LINES]")
            .does("shows the text, or LINES, with line numbers"),
        command("input", "", lines::input).short("i").after("[LINE]")
            .does("adds the lines that you type after LINE, until a lone `.`"),
        command("delete", "", lines::delete).short("d").after("[LINES]")
            .does("deletes lines"),
        command("change", "/OLD/NEW/", search::change).short("c").after("[LINES]")
            .does("changes the first OLD on each line; `c*/OLD/NEW/` changes every one"),
        command("move", "LINE", lines::move_lines).after("[LINES]").completes(Words(&["up", "down"]))
            .does("moves lines to after LINE, where 0 is the top, or one line `up` or `down`"),
        command("undo", "", lines::undo).short("u").asks()
            .does("takes back the last change"),
        command("redo", "", lines::redo).asks()
            .does("makes a change again after `undo`"),
        command("find", "[TEXT]", search::find).completes(Names)
            .does("goes to the next TEXT, in any letter case"),
        command("find-previous", "[TEXT]", search::find_previous).short("find-p").completes(Names)
            .does("goes to the TEXT before"),
        command("replace", "OLD with NEW", search::replace).after("[LINES]").completes(Names).can_ask_at_each()
            .does("replaces every OLD in the text, or in LINES; `replace?` asks at each"),
        command("replace-word", "OLD with NEW", search::replace_word).short("replace-w").after("[LINES]").completes(Names).can_ask_at_each()
            .does("replaces OLD only where it is a whole word; `replace-word?` asks at each"),
        command("comment", "", lines::comment).after("[LINES]")
            .does("makes lines comments, or code again"),
        command("indent", "", lines::indent).after("[LINES]")
            .does("moves lines one stop to the right"),
        command("outdent", "", lines::outdent).after("[LINES]")
            .does("moves lines one stop to the left"),
    ]},
    Group { title: "The program", commands: &[
        command("run", "[ARGUMENTS]", program::run)
            .does("runs the text, saved or not"),
        command("check", "", program::check)
            .does("shows every error and warning, without running"),
        command("problem", "", program::problem)
            .does("goes to the next error or warning"),
        command("fix", "", program::fix)
            .does("makes the change that the problem on this line suggests"),
        command("format", "[FORMAT]", program::format).or(&["fmt"]).completes(Words(&["waterloo", "fixed", "free"]))
            .does("lays the program out, or converts it to waterloo, fixed or free"),
        command("dialect", "[DIALECT]", program::dialect).completes(Words(&["waterloo", "standard", "microsoft", "auto"]))
            .does("shows the dialect, or takes waterloo, standard, microsoft or auto"),
        command("margins", "[FORMAT]", program::margins).completes(Words(&["waterloo", "fixed", "free", "auto", "none"]))
            .does("shows the format that the text is read in, or overrides it; `none` is plain text"),
        command("definition", "[NAME]", navigate::definition).short("def").completes(Names)
            .does("goes to where NAME, or the name at the cursor, is declared"),
        command("return", "", navigate::go_back)
            .does("goes back to where you were before `definition`"),
        command("uses", "[NAME]", navigate::uses).completes(Names)
            .does("lists every line that mentions a name"),
        command("outline", "", navigate::outline)
            .does("lists the records, sections and paragraphs"),
        command("about", "[NAME]", navigate::about).completes(Names)
            .does("gives an item's picture, size and offset"),
        command("complete", "[WORD]", navigate::complete)
            .does("lists the words that fit at the cursor, or puts one in"),
        command("go", "LINE[:COLUMN] [FILE]", navigate::go)
            .does("goes to a place in the program or in one of its copybooks"),
        command("layout", "RECORD", inspect::layout).completes(Names)
            .does("draws a record as a map of its bytes"),
        command("pic", "PICTURE [VALUE]", inspect::pic).or(&["picture"])
            .does("shows what a picture makes of a value, and explains each symbol"),
    ]},
    Group { title: "Debugging", commands: &[
        command("debug", "[ARGUMENTS]", debug::debug)
            .does("starts a run, paused on its first statement"),
        command("break", "[N] [if CONDITION]", debug::set_break).completes(Names)
            .does("sets or clears a breakpoint on line or paragraph N; `break off` clears all"),
        command("watch", "ITEM", debug::watch).completes(Names)
            .does("pauses whenever the item changes; `watch off` clears all"),
        command("breaks", "", debug::breaks).or(&["watches"])
            .does("lists the breakpoints and watches"),
        command("continue", "", debug::go_on).short("co")
            .does("goes on with a paused run; there, `c` is short for it"),
        command("step", "", debug::step).short("s")
            .does("runs one statement"),
        command("next", "", debug::next).short("n")
            .does("runs one statement with all it performs; in a lesson, the next step"),
        command("back", "[N]", debug::back)
            .does("goes back one statement, or N; in a lesson, one step"),
        command("where", "", inspect::where_am_i).short("w")
            .does("shows the chain of PERFORMs and CALLs that led here"),
        command("show", "ITEM", inspect::show).completes(Names)
            .does("shows the value of an item, a record or a table"),
        command("data", "", inspect::data)
            .does("shows all the data, and marks what the last statement changed"),
        command("why", "ITEM", inspect::why).completes(Names)
            .does("shows the statement that last changed an item, with both values"),
        command("execute", "STATEMENT", debug::execute).short("e").completes(Names)
            .does("runs a COBOL statement against the paused program"),
        command("quit", "", debug::quit).short("q").or(&["stop"])
            .does("gives up the run, and closes its files"),
    ]},
    Group { title: "The course", commands: &[
        command("tutorial", "", course::tutorial)
            .does("opens the course where you left it"),
        command("lessons", "", course::lessons)
            .does("lists the lessons, with your progress"),
        command("lesson", "[N]", course::lesson).completes(Words(&["next"])).asks()
            .does("opens lesson N, or `next`; alone, shows the step again"),
        command("forward", "", course::forward)
            .does("goes to the next step of the lesson"),
        command("previous", "", course::previous)
            .does("goes to the step before"),
        command("example", "", course::example)
            .does("goes to the lesson's example and its walk-through"),
        command("exercise", "", course::exercise)
            .does("goes to the lesson's exercise; your work on it is kept"),
        command("submit", "", course::submit)
            .does("tries your answer to the exercise on several inputs"),
        command("hint", "", course::hint)
            .does("gives one more hint"),
        command("solution", "", course::solution)
            .does("shows a solution, and leaves your work as it is"),
        command("reset", "", course::reset).asks()
            .does("starts the exercise, or the example, afresh"),
    ]},
    Group { title: "The workstation", commands: &[
        command("help", "[TOPIC]", help::help).short("h").completes(Topics)
            .does("explains a command, a COBOL word or a message code"),
        command("theme", "[NAME]", setup::theme).or(&["themes"]).completes(Themes)
            .does("switches the colours, or lists the themes"),
        command("set", "[SETTING] [VALUE]", setup::set).or(&["setup"]).completes(Settings)
            .does("lists the settings, or changes one"),
        command("menu", "", setup::menu)
            .does("shows the menu"),
        command("pane", "", setup::pane)
            .does("goes to the next pane of the screen"),
        command("zoom", "", setup::zoom)
            .does("lets the current pane fill the screen, or share it again"),
        command("bye", "", setup::bye).or(&["exit"]).asks()
            .does("leaves the workstation"),
    ]},
];

impl Command {
    /// `word` is in lower case.
    pub fn answers_to(&self, word: &str) -> bool {
        (self.name.starts_with(word) && word.starts_with(self.short))
            || self.aliases.contains(&word)
    }

    pub fn usage(&self) -> String {
        [self.address, self.name, self.operands].join(" ").trim().to_owned()
    }

    const fn short(self, short: &'static str) -> Self {
        Self { short, ..self }
    }

    const fn or(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    const fn after(self, address: &'static str) -> Self {
        Self { address, ..self }
    }

    const fn completes(self, completion: Completion) -> Self {
        Self { completion, ..self }
    }

    const fn asks(self) -> Self {
        Self { asks: true, ..self }
    }

    const fn can_ask_at_each(self) -> Self {
        Self { can_ask_at_each: true, ..self }
    }

    const fn does(self, summary: &'static str) -> Self {
        Self { summary, ..self }
    }
}

const fn command(name: &'static str, operands: &'static str, handler: Handler) -> Command {
    Command {
        name,
        short: name,
        aliases: &[],
        address: "",
        operands,
        summary: "",
        completion: Completion::Nothing,
        asks: false,
        can_ask_at_each: false,
        handler,
    }
}
