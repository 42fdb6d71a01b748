*> The failing program's own USE procedure is chosen first, even if it names only a mode and the
*> GLOBAL one names the file.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "absent.dat".
data division.
file section.
fd  f is global.
01  r pic x.
procedure division.
declaratives.
trouble section.
    use global after error procedure on f.
    display "outer".
end declaratives.
main section.
begin.
    call "inner".
    stop run.
identification division.
program-id. inner.
procedure division.
declaratives.
trouble section.
    use after error procedure on input.
    display "inner".
end declaratives.
main section.
begin.
    open input f.
end program inner.
end program test-program.

*> output: inner
