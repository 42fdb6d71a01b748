//! The help that goes under a syntax error: a short model of each statement and entry, and what
//! COBOL has in place of the words of other languages.

pub const PROGRAM: &str = "A program starts with `IDENTIFICATION DIVISION.` and `PROGRAM-ID. NAME.`, and has its statements after `PROCEDURE DIVISION.`";
pub const DATA_ENTRY: &str = "An entry has a level number, a name, a picture and perhaps a value: `01 TOTAL PIC 999 VALUE 0.`";

pub fn statement(verb: &str) -> Option<&'static str> {
    Some(match verb {
        "ACCEPT" => "Write `ACCEPT item`, with one item for each `ACCEPT`.",
        "ADD" => "Write `ADD 1 TO TOTAL`, or `ADD A B GIVING TOTAL`.",
        "ALTER" => "Write `ALTER paragraph TO PROCEED TO other-paragraph`.",
        "CALL" => "Write `CALL \"NAME\" USING item item`.",
        "CLOSE" => "Write `CLOSE file-name`.",
        "COMPUTE" => {
            "Write `COMPUTE TOTAL = (A + B) * 2`, with an operator between each two values."
        }
        "DELETE" => "Write `DELETE file-name RECORD`.",
        "DISPLAY" => {
            "Write `DISPLAY \"some text\" item`. For an empty line, write `DISPLAY SPACE`."
        }
        "DIVIDE" => {
            "Write `DIVIDE 2 INTO TOTAL`, or `DIVIDE TOTAL BY 2 GIVING HALF REMAINDER REST`."
        }
        "EVALUATE" => {
            "Write `EVALUATE item`, then `WHEN value` and its statements for each case, then `END-EVALUATE`. Each value has its own `WHEN`."
        }
        "EXAMINE" => {
            "Write `EXAMINE item TALLYING ALL \"A\"`, or `EXAMINE item REPLACING ALL \"A\" BY \"B\"`."
        }
        "EXIT" => "Write `EXIT` alone, or with `PROGRAM`, `PARAGRAPH`, `SECTION` or `PERFORM`.",
        "GO" => "Write `GO TO paragraph`, or `GO TO first second DEPENDING ON item`.",
        "IF" => {
            "Write `IF A > B`, then the statements, then `END-IF`. Join conditions with `AND` or `OR`."
        }
        "INITIALIZE" | "INITIALISE" => {
            "Write `INITIALIZE item` to clear it. To give it a value, use `MOVE`."
        }
        "INSPECT" => {
            "Write `INSPECT item TALLYING N FOR ALL \"A\"`, or `INSPECT item REPLACING ALL \"A\" BY \"B\"`."
        }
        "MERGE" => {
            "Write `MERGE work-file ON ASCENDING KEY item USING first second GIVING out-file`."
        }
        "MOVE" => "Write `MOVE value TO item`. Text needs quotes around it.",
        "MULTIPLY" => "Write `MULTIPLY 2 BY TOTAL`, or `MULTIPLY A BY B GIVING TOTAL`.",
        "OPEN" => {
            "Write `OPEN INPUT file-name` to read a file, or `OPEN OUTPUT file-name` to write it."
        }
        "PERFORM" => {
            "Write `PERFORM paragraph`, `PERFORM 3 TIMES`, `PERFORM UNTIL condition` or `PERFORM VARYING N FROM 1 BY 1 UNTIL N > 9`."
        }
        "READ" => {
            "Write `READ file-name AT END statements END-READ`. To read the keyboard, use `ACCEPT`."
        }
        "RELEASE" => "Write `RELEASE record-name`.",
        "RETURN" => {
            "`RETURN` reads from a sort: `RETURN work-file AT END statements END-RETURN`. To leave, use `GOBACK` or `EXIT PARAGRAPH`."
        }
        "REWRITE" => "Write `REWRITE record-name`.",
        "SEARCH" => {
            "Write `SEARCH table AT END statements WHEN condition statements END-SEARCH`, with no subscript on the table."
        }
        "SET" => "Write `SET condition-name TO TRUE`, `SET index TO 1` or `SET index UP BY 1`.",
        "SORT" => "Write `SORT work-file ON ASCENDING KEY item USING in-file GIVING out-file`.",
        "START" => "Write `START file-name KEY >= item`.",
        "STOP" => "Write `STOP RUN` to end the program.",
        "STRING" => "Write `STRING A DELIMITED BY SPACE B DELIMITED BY SIZE INTO item`.",
        "SUBTRACT" => "Write `SUBTRACT 1 FROM TOTAL`, or `SUBTRACT A FROM B GIVING REST`.",
        "UNSTRING" => "Write `UNSTRING item DELIMITED BY \",\" INTO first second`.",
        "WRITE" => {
            "Write `WRITE record-name`, or `WRITE record-name FROM item`. To write on the screen, use `DISPLAY`."
        }
        _ => return None,
    })
}

pub fn entry(word: &str) -> Option<&'static str> {
    Some(match word {
        "SELECT" => {
            "Write `SELECT file-name ASSIGN TO \"name.txt\" ORGANIZATION IS LINE SEQUENTIAL.`"
        }
        "FD" => "`FD file-name.` is enough. The record follows it, as a level-01 entry.",
        "RD" => "Write `RD report-name CONTROLS ARE FINAL item PAGE LIMIT 60 LINES.`",
        _ => return None,
    })
}

/// What COBOL has for a statement of another language.
pub struct ForeignVerb {
    /// The verb that does its work. Its WHEN or its terminator may follow, and is then no mistake.
    pub cobol_verb: Option<&'static str>,
    pub help: &'static str,
}

pub fn foreign_verb(word: &str) -> Option<ForeignVerb> {
    Some(match word {
        "PRINT" | "PRINTF" | "PRINTLN" | "ECHO" | "PUTS" | "WRITELN" | "OUTPUT" | "SHOW"
        | "COUT" => ForeignVerb { cobol_verb: Some("DISPLAY"), help: "Use `DISPLAY \"Hello\"`." },
        "INPUT" | "SCANF" | "READLN" | "GET" | "CIN" => {
            ForeignVerb { cobol_verb: Some("ACCEPT"), help: "Use `ACCEPT item`." }
        }
        "WHILE" | "DO" | "REPEAT" | "LOOP" | "UNTIL" => ForeignVerb {
            cobol_verb: Some("PERFORM"),
            help: "Use `PERFORM UNTIL condition`, with the condition that ends the loop, and `END-PERFORM`.",
        },
        "FOR" | "FOREACH" => ForeignVerb {
            cobol_verb: Some("PERFORM"),
            help: "Use `PERFORM VARYING N FROM 1 BY 1 UNTIL N > 10`, and `END-PERFORM`.",
        },
        "SWITCH" | "CASE" | "SELECT" | "MATCH" => ForeignVerb {
            cobol_verb: Some("EVALUATE"),
            help: "Use `EVALUATE item`, with a `WHEN` for each value.",
        },
        "LET" | "ASSIGN" => ForeignVerb {
            cobol_verb: Some("MOVE"),
            help: "Use `MOVE value TO item`, or `COMPUTE item = formula`.",
        },
        "INT" | "VAR" | "DIM" | "DECLARE" | "CONST" => ForeignVerb {
            cobol_verb: None,
            help: "Declare data in the `WORKING-STORAGE SECTION`: `01 TOTAL PIC 999.`",
        },
        "BREAK" => ForeignVerb {
            cobol_verb: None,
            help: "`EXIT PERFORM` leaves a loop. A `WHEN` needs nothing to end it.",
        },
        "GOSUB" => ForeignVerb { cobol_verb: None, help: "Use `PERFORM paragraph`." },
        "INCREMENT" | "INC" => ForeignVerb { cobol_verb: None, help: "Use `ADD 1 TO item`." },
        "DECREMENT" | "DEC" => {
            ForeignVerb { cobol_verb: None, help: "Use `SUBTRACT 1 FROM item`." }
        }
        "QUIT" | "HALT" => ForeignVerb { cobol_verb: None, help: "Use `STOP RUN`." },
        "REM" => ForeignVerb { cobol_verb: None, help: "A remark starts with `*>`." },
        _ => return None,
    })
}

pub fn foreign_type(word: &str) -> Option<&'static str> {
    Some(match word {
        "INT" | "INTEGER" | "NUMBER" | "NUMERIC" | "DECIMAL" => {
            "A picture gives the type: `PIC 999` holds three digits, and `PIC 999V99` two decimals more."
        }
        "STRING" | "CHAR" | "TEXT" | "VARCHAR" => {
            "A picture gives the type: `PIC X(20)` holds 20 characters."
        }
        "BOOL" | "BOOLEAN" => "Use `PIC X`, with a level-88 condition name under it.",
        _ => return None,
    })
}

/// Whether COBOL has a use for a symbol.
pub fn is_symbol(symbol: &str) -> bool {
    ["+", "-", "*", "/", "**", "^", "=", "<", ">", "<=", ">=", "<>", "(", ")", ":", "&"]
        .contains(&symbol)
}
