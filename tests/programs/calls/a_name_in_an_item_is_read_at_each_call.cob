*> CALL and CANCEL of an item use the name that it holds, without its trailing blanks.
identification division.
program-id. test-program.
data division.
working-storage section.
01  who pic x(8) value "tick".
procedure division.
    call who not on exception display "called" end-call.
    call who.
    cancel who.
    call who.
    move "absent" to who.
    cancel who.
    call who on overflow display "no such program".
    stop run.
identification division.
program-id. tick.
data division.
working-storage section.
01  n pic 9 value 0.
procedure division.
    add 1 to n.
    display n.
end program tick.
end program test-program.

*> output: 1
*> output: called
*> output: 2
*> output: 1
*> output: no such program
