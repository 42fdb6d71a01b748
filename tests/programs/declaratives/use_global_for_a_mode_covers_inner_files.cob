*> A GLOBAL procedure for an open mode also covers a contained program's own files. It runs with the
*> data of the program that holds it.
identification division.
program-id. test-program.
data division.
working-storage section.
01  failures pic 9 value 0.
procedure division.
declaratives.
trouble section.
    use global after exception procedure on input.
    perform note-it.
counting section.
    use after error procedure on extend.
note-it.
    add 1 to failures.
end declaratives.
main section.
begin.
    call "inner".
    display failures.
    stop run.
identification division.
program-id. inner.
environment division.
input-output section.
file-control.
    select own assign to "absent.dat".
data division.
file section.
fd  own.
01  r pic x.
working-storage section.
01  failures pic 9 value 7.
procedure division.
    open input own.
    open input own.
    display failures.
end program inner.
end program test-program.

*> output: 7
*> output: 2
