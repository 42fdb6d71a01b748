*> The first key decides, and each later one only among equals, in its own direction.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select work assign to "work".
    select a assign to "a.txt" organization line sequential.
    select b assign to "b.txt" organization line sequential.
data division.
file section.
sd  work.
01  w.
    05  major pic x.
    05  minor pic 9.
fd  a.
01  ra pic xx.
fd  b.
01  rb pic xx.
procedure division.
    sort work on descending key major on ascending key minor using a giving b.

*> file a.txt: a2
*> file a.txt: b7
*> file a.txt: a1
*> file a.txt: b3
*> wrote b.txt: b3
*> wrote b.txt: b7
*> wrote b.txt: a1
*> wrote b.txt: a2
