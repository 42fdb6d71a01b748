*> ADD a TO b GIVING c adds both and leaves b as it was.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic 9 value 2.
01  b pic 9 value 3.
01  c pic 99.
procedure division.
    add a 4 to b giving c.
    display b " " c.

*> output: 3 09
