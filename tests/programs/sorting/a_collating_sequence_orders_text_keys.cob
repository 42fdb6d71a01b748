*> COLLATING SEQUENCE orders the keys by that alphabet. In EBCDIC small letters come before
*> capitals, and digits last.
identification division.
program-id. test-program.
environment division.
configuration section.
special-names.
    alphabet mainframe is ebcdic.
input-output section.
file-control.
    select work assign to "work".
    select a assign to "a.txt" organization line sequential.
data division.
file section.
sd  work.
01  w pic x.
fd  a.
01  ra pic x.
procedure division.
    sort work ascending w collating sequence is mainframe using a giving a.

*> file a.txt: 1
*> file a.txt: A
*> file a.txt: a
*> wrote a.txt: a
*> wrote a.txt: A
*> wrote a.txt: 1
