*> The value of a constant may be an expression of literals, other constants and lengths.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r pic x(4).
78  side value 3.
01  square constant as side * side - (- 1).
78  room value length of r + 1.
01  t pic x(square).
procedure division.
    display function length (t) " " room " " function length (side).

*> output: 10 5 1
