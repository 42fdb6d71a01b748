*> Where keys are equal, MERGE gives all the records of one USING file before those of the next.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select work assign to "work".
    select a assign to "a.txt" organization line sequential.
    select b assign to "b.txt" organization line sequential.
    select c assign to "c.dat".
data division.
file section.
sd  work.
01  w.
    05  k      pic 9.
    05  filler pic x.
fd  a.
01  ra pic xx.
fd  b.
01  rb pic xx.
fd  c.
01  rc pic xx.
procedure division.
    merge work descending k using b a giving c.

*> file a.txt: 5a
*> file a.txt: 2a
*> file b.txt: 5b
*> file b.txt: 5c
*> file b.txt: 1b
*> wrote c.dat: 5b5c5a2a1b
