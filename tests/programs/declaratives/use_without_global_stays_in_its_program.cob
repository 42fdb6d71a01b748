*> A USE procedure that is not GLOBAL does not run for an error in a contained program.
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
    use after error procedure on f.
    display "outer".
end declaratives.
main section.
begin.
    call "inner".
    open input f.
    stop run.
identification division.
program-id. inner.
procedure division.
    open input f.
    display "inner " st.
end program inner.
end program test-program.

*> output: inner 35
*> output: outer
