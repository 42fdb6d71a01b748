*> CALL "x" takes the program in x.cob, whatever its PROGRAM-ID.
identification division.
program-id. test-program.
procedure division.
    call "helper".

*> file helper.cob: identification division. program-id. another-name.
*> file helper.cob: procedure division. display "found".
*> output: found
