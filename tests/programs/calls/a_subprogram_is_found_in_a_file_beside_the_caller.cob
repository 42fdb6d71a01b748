*> CALL finds a program in a file of its name. The parameters pair with the arguments by position.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic x value "a".
01  b pic x value "b".
procedure division.
    call "show" using b a.

*> file show.cob: identification division. program-id. show.
*> file show.cob: data division. linkage section.
*> file show.cob: 01 a pic x. 01 b pic x.
*> file show.cob: procedure division using a b.
*> file show.cob:     display a b.
*> output: ba
