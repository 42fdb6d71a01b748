*> B, 0 and / each put their character into the item, in numbers and in text.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic 99b99/99.
01  b pic 99000.
01  c pic x0x/xbx.
procedure division.
    move 123456 to a.
    move 12 to b.
    move "abcd" to c.
    display a "|" b "|" c.

*> output: 12 34/56|12000|a0b/c d
