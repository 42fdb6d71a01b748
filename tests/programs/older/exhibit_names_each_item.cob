*> EXHIBIT NAMED shows each item after its name.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic x value "p".
01  b pic 99 value 4.
procedure division.
    exhibit named a b.

*> output: a = p b = 04
