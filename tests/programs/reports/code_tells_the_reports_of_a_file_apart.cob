*> The two characters of the CODE clause start each record of that report, before its column 1.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "r.txt".
data division.
file section.
fd  f reports are one two.
report section.
rd  one code "A1".
01  x type de line plus 1 column 1 pic x value "x".
rd  two code "B2".
01  y type de line plus 1 column 2 pic x value "y".
procedure division.
    open output f.
    initiate one two.
    generate x.
    generate y of two.
    terminate one two.
    close f.

*> wrote r.txt: A1x
*> wrote r.txt: B2 y
