*> Further files after the main program hold its subprograms, and -I names a folder of copybooks.
identification division.
program-id. test-program.
procedure division.
    call "greet".
    copy farewell.

*> arguments: extra.cob -I books
*> file extra.cob: identification division. program-id. greet.
*> file extra.cob: procedure division. display "hello".
*> file books/farewell.cpy: display "goodbye".
*> output: hello
*> output: goodbye
