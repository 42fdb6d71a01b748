*> ARGUMENT-VALUE gives the next argument, and an exception when none is left.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(8).
01  n pic 9.
procedure division.
    accept s from command-line.
    accept n from argument-number.
    display s n.
    perform 3 times
        accept s from argument-value
            on exception display "no more"
            not on exception display s
        end-accept
    end-perform.

*> arguments: -- one two
*> output: one two 2
*> output: one
*> output: two
*> output: no more
