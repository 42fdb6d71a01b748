*> STRING and INSPECT see only the current part of a group with a DEPENDING table.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9 value 5.
01  t.
    05  c pic x occurs 1 to 5 depending on n.
01  s pic x(6) value all ".".
procedure division.
    move "aaaaa" to t.
    move 2 to n.
    inspect t replacing all "a" by "b".
    string t "|" delimited by size into s.
    move 5 to n.
    display t " " s.

*> output: bbaaa bb|...
