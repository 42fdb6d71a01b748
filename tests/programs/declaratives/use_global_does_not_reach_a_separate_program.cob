*> A GLOBAL procedure covers contained programs, not those that are merely called.
identification division.
program-id. test-program.
procedure division.
declaratives.
trouble section.
    use global after error procedure on input.
    display "outer".
end declaratives.
main section.
begin.
    call "apart".
    stop run.
end program test-program.
identification division.
program-id. apart.
environment division.
input-output section.
file-control.
    select own assign to "absent.dat" file status st.
data division.
file section.
fd  own.
01  r pic x.
working-storage section.
01  st pic xx.
procedure division.
    open input own.
    display st.
end program apart.

*> output: 35
