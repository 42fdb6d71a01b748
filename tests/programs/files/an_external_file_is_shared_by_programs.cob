*> An EXTERNAL file is one file, with one position and record, in all the programs that describe it.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.txt" organization line sequential.
data division.
file section.
fd  f is external.
01  r pic x(3).
procedure division.
    open input f.
    read f.
    call "apart".
    display r.
    close f.
    stop run.
end program test-program.
identification division.
program-id. apart.
environment division.
input-output section.
file-control.
    select f assign to "f.txt" organization line sequential.
data division.
file section.
fd  f is external.
01  r pic x(3).
procedure division.
    display r.
    read f.
end program apart.

*> file f.txt: one
*> file f.txt: two
*> output: one
*> output: two
