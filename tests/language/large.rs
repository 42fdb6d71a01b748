//! Programs of any size, each of a shape on which checking could grow faster than its input.

/// Names and texts. The program is `a.cob`.
pub type Files = Vec<(String, String)>;

const COUNTER: &str = "1 n pic 9(6) value 0.";

fn program(data: &str, statements: &str) -> Files {
    let text = format!(
        "program-id. a.\ndata division.\nworking-storage section.\n{data}\nprocedure division.\n{statements}\n"
    );
    vec![("a.cob".into(), text)]
}

/// So many lines of `pattern`, each with its number for `#`.
fn lines(count: usize, pattern: &str) -> String {
    (0..count).map(|number| pattern.replace('#', &number.to_string()) + "\n").collect()
}

/// One in every 200 lines.
pub fn warnings(length: usize) -> Files {
    let part = "move 99 to n.\n".to_owned() + &"continue.\n".repeat(199);
    program("1 n pic 9.", &part.repeat(length / 200))
}

pub fn warnings_on_one_line(count: usize) -> Files {
    program("1 n pic 9.", &(format!("{:113}", "move 99 to n").repeat(count) + "."))
}

pub fn qualified_names(count: usize) -> Files {
    let statements = lines(count, "move # to x of g#.") + &format!("display x of g{}.", count - 1);
    program(&lines(count, "1 g#. 5 x pic 9(6)."), &statements)
}

pub fn keys_and_renames(count: usize) -> Files {
    let record = "1 g#. 5 x pic 9. 5 t occurs 2 ascending key k. 7 k pic 9. 66 y renames x.";
    program(&lines(count, record), "move 7 to x of g9. display y of g9.")
}

pub fn sections(count: usize) -> Files {
    let sections = lines(count, "s# section. b. go to e. e. add 1 to n.");
    program(COUNTER, &(sections + "z section. display n."))
}

pub fn redefinitions(count: usize) -> Files {
    let data = "1 a pic x.\n".to_owned() + &lines(count, "1 r# redefines a pic x.");
    program(&data, &format!("move 'z' to r{}. display a.", count - 1))
}

pub fn replace_pairs(count: usize) -> Files {
    let (pairs, uses) = (lines(count, "==:w#:== by ==n=="), lines(count, "add 1 to :w#:."));
    program(COUNTER, &format!("replace {pairs}.\n{uses}display n."))
}

pub fn replace_layers(count: usize) -> Files {
    program(COUNTER, &(lines(count, "replace also ==w#== by ==n==. add 1 to w#.") + "display n."))
}

pub fn overlapping_ranges(count: usize) -> Files {
    let (performs, paragraphs) = (lines(count, "perform p# thru z"), lines(count, "p#. continue."));
    program(
        COUNTER,
        &format!("if n = 1\n{performs}.\ndisplay 'done' stop run.\n{paragraphs}z. exit."),
    )
}

/// None has an END PROGRAM.
pub fn programs(count: usize) -> Files {
    let called = lines(count, "program-id. p#. procedure division. display 'p#' goback.");
    program("", &format!("call 'p{}' stop run.\n{called}", count - 1))
}

pub fn misplaced_statements(count: usize) -> Files {
    program(&lines(count, "1 a# pic 9. move 1 to a#."), "")
}

/// Each copybook doubles the next.
pub fn nested_copies(depth: usize) -> Files {
    let copy = |level| format!("copy c{level} replacing ==1== by ==1 1==.\n");
    let mut files = program(COUNTER, &format!("add\n{}to n. display n.", copy(1)));
    files.extend((1..depth).map(|level| (format!("c{level}.cpy"), copy(level + 1))));
    files.push((format!("c{depth}.cpy"), "1\n".into()));
    files
}

/// A literal of a million characters, put in so many places.
pub fn huge_literal(count: usize) -> Files {
    let (literal, uses) = ("x".repeat(1_000_000), lines(count, "move huge to t."));
    program("1 t pic x.", &format!("replace ==huge== by =='{literal}'==.\n{uses}display t."))
}

/// The same, as a level 78 constant.
pub fn huge_constant(count: usize) -> Files {
    let data = format!("1 t pic x.\n78 huge value '{}'.", "x".repeat(1_000_000));
    program(&data, &(lines(count, "move huge to t.") + "display 'done'."))
}
