*> GLOBAL procedures are looked for outwards, and only the first that applies runs.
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
    call "middle".
    stop run.
identification division.
program-id. middle.
procedure division.
declaratives.
trouble section.
    use global after error procedure on input.
    display "middle".
end declaratives.
main section.
begin.
    call "inner".
    exit program.
identification division.
program-id. inner.
procedure division.
    open input f.
    open i-o f.
end program inner.
end program middle.
end program test-program.

*> output: middle
*> output: outer
