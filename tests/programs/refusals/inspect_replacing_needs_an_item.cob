*> The result of a function cannot have its characters replaced.
identification division.
program-id. test-program.
procedure division.
    inspect function upper-case ("a") replacing all "A" by "B". *> refused: wrong-kind
