*> In Unisys COBOL, FOR gives the number of characters that STRING takes, or UNSTRING gives. @hex@
*> is a literal.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(6) value all ".".
01  a pic xxx.
01  b pic xxx.
01  n pic 9 value 2.
procedure division.
    string "abcd" for n @4142@ for 1 into s.
    display s.
    unstring s into a for 1 b for n.
    display a "|" b "|".

*> output: abA...
*> output: a  |bA |
