*> A USE GLOBAL procedure runs for an error in a program that it contains, which then goes on.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "absent.dat" file status st.
data division.
file section.
fd  f is global.
01  r pic x.
working-storage section.
01  st pic xx is global.
procedure division.
declaratives.
trouble section.
    use global after standard error procedure on f.
    display "outer " st.
end declaratives.
main section.
begin.
    call "inner".
    display "back".
    stop run.
identification division.
program-id. inner.
procedure division.
    open input f.
    display "inner goes on".
end program inner.
end program test-program.

*> output: outer 35
*> output: inner goes on
*> output: back
