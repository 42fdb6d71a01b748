*> An apostrophe ends a literal early. The words after it are not reported as unknown names.
identification division.
program-id. test-program.
procedure division.
    display 'Don't let them dry out'. *> refused: unclosed-literal
