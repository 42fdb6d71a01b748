*> A name has no blanks, even if its second word is a type in other languages.
identification division.
program-id. test-program.
data division.
working-storage section.
01  cabin number picture xxxx. *> refused: bad-name
procedure division.
    stop run.
