*> The end of a file runs the AT END phrase if there is one, and otherwise the USE procedure.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" file status st.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  st pic xx.
procedure division.
declaratives.
trouble section.
    use after error procedure on f.
    display "use " st.
end declaratives.
main section.
begin.
    open output f.
    close f.
    open input f.
    read f at end display "phrase " st.
    close f.
    open input f.
    read f not at end display "a record".
    read f at end display "phrase " st.
    close f.

*> output: phrase 10
*> output: use 10
*> output: use 46
