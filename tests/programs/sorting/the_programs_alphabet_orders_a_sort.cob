*> With no COLLATING SEQUENCE phrase, SORT uses the program's collating sequence.
identification division.
program-id. test-program.
environment division.
configuration section.
object-computer. any-computer program collating sequence is backwards.
special-names.
    alphabet backwards is "z" thru "a".
data division.
working-storage section.
01  t value "bca".
    05  c pic x occurs 3.
procedure division.
    sort c ascending c.
    display t.

*> output: cba
