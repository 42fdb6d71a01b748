*> A level 78 or CONSTANT name can stand where a literal can, in a picture and in OCCURS too.
identification division.
program-id. test-program.
data division.
working-storage section.
78  width value 3.
01  greeting constant as "hi".
01  t.
    05  e pic x(width) occurs width value greeting.
procedure division.
    display t "|" width.

*> output: hi hi hi |3
