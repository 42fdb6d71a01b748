*> CANCEL closes the program's open files. EXTERNAL data keeps its value.
identification division.
program-id. test-program.
data division.
working-storage section.
01  calls pic 9 external.
procedure division.
    move 0 to calls.
    call "logger".
    call "logger".
    cancel "logger".
    call "logger".
    stop run.
end program test-program.
identification division.
program-id. logger.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" file status st.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  st    pic xx.
01  calls pic 9 external.
procedure division.
    add 1 to calls.
    open output f.
    display calls " " st.
end program logger.

*> output: 1 00
*> output: 2 41
*> output: 3 00
