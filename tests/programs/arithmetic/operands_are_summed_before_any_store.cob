*> ADD and SUBTRACT total their operands first, so a receiver that is also an operand does not
*> change the later results.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic 99 value 2.
01  b pic 99 value 10.
01  c pic 99 value 50.
procedure division.
    add a 1 to a b.
    display a " " b.
    subtract a b from c giving a.
    display a " " c.

*> output: 05 13
*> output: 32 50
