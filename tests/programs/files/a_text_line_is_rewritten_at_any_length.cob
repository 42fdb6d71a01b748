*> In a LINE SEQUENTIAL file that is open I-O, REWRITE may give a line any length.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.txt" organization line sequential.
data division.
file section.
fd  f.
01  r pic x(8).
procedure division.
    open i-o f.
    read f.
    rewrite r from "longer".
    read f.
    read f.
    rewrite r from "x".
    close f.

*> file f.txt: a
*> file f.txt: kept
*> file f.txt: shorter
*> wrote f.txt: longer
*> wrote f.txt: kept
*> wrote f.txt: x
