*> A relative GIVING file gets the records in slots from 1, and an indexed one by their keys.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select work assign to "work".
    select a assign to "a.txt" organization line sequential.
    select f assign to "f.dat" organization relative access dynamic relative key k.
    select g assign to "g.dat" organization indexed access dynamic record key rg.
data division.
file section.
sd  work.
01  w pic x.
fd  a.
01  ra pic x.
fd  f.
01  rec-f pic x.
fd  g.
01  rg pic x.
working-storage section.
01  k pic 9.
procedure division.
    sort work ascending w using a giving f g.
    open input f g.
    move 2 to k.
    read f.
    read g next.
    display rec-f rg.
    close f g.

*> file a.txt: y
*> file a.txt: x
*> output: yx
