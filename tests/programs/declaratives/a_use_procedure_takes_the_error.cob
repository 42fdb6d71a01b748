*> A USE procedure runs with the file status set, and the run then goes on after the failed
*> statement.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "absent.dat" file status st.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  st pic xx.
procedure division.
declaratives.
trouble section.
    use after error procedure on input.
    display "status " st.
end declaratives.
main section.
    open input f.
    display "on we go".

*> output: status 35
*> output: on we go
