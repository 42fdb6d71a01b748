*> SORT takes the records of all its USING files, and writes every record to each GIVING file.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select work assign to "work".
    select a assign to "a.txt" organization line sequential.
    select b assign to "b.txt" organization line sequential.
    select c assign to "c.txt" organization line sequential.
    select d assign to "d.dat".
data division.
file section.
sd  work.
01  w pic x.
fd  a.
01  ra pic x.
fd  b.
01  rb pic x.
fd  c.
01  rc pic x.
fd  d.
01  rdd pic x.
procedure division.
    sort work ascending w using a b giving c d.

*> file a.txt: 2
*> file b.txt: 1
*> wrote c.txt: 1
*> wrote c.txt: 2
*> wrote d.dat: 12
