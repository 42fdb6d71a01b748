*> EXAMINE REPLACING changes the first match, every match, or all that comes before the first.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s pic x(6) value "abcabc".
procedure division.
    examine s replacing first "b" by "1".
    display s.
    examine s replacing all "c" by "2".
    display s.
    examine s replacing until first "b" by "*".
    display s.

*> output: a1cabc
*> output: a12ab2
*> output: ****b2
