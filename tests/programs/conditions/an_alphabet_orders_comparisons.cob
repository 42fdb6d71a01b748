*> PROGRAM COLLATING SEQUENCE orders comparisons of text. A CLASS names a set of characters.
identification division.
program-id. test-program.
environment division.
configuration section.
object-computer. any-computer program collating sequence is backwards.
special-names.
    alphabet backwards is "z" thru "a" class vowel is "aeiou".
data division.
working-storage section.
01  s pic x value "a".
procedure division.
    if s > "b"
        display "a after b".
    if s is vowel
        display "vowel".

*> output: a after b
*> output: vowel
