*> HIGH-VALUE is the last character of the program's collating sequence, and CHAR counts in that
*> sequence.
identification division.
program-id. test-program.
environment division.
configuration section.
object-computer. any-computer program collating sequence is mine.
special-names.
    alphabet mine is "c" "b" "a" high-value space.
data division.
working-storage section.
01  s pic x.
procedure division.
    display function char (1) function char (3).
    move high-value to s.
    if s > "z" and s > x"FF" and s = x"FE" display "last unlisted".

*> output: ca
*> output: last unlisted
