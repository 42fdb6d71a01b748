*> VALUE OF FILE-ID gives the name on the disk. LABEL, BLOCK and DATA RECORDS change nothing.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to disk organization line sequential.
data division.
file section.
fd  f label records are standard block contains 1 to 4 records
    value of file-id is "named.txt" data record is r.
01  r pic x(4).
procedure division.
    open output f.
    write r from "here".
    close f.

*> wrote named.txt: here
