*> ACCEPT FROM ENVIRONMENT finds no variable of the host.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(8).
procedure division.
    accept s from environment "COLOUR" on exception display "none".

*> environment: COLOUR=red
*> output: none
