*> The elements of a table within a table lie row by row.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "abcdefghijkl".
    05  plane occurs 2.
        10  strip occurs 3.
            15  cell pic x occurs 2.
01  i pic 9 value 2.
procedure division.
    display cell (1, 2, 1) cell (i, i + 1, i - 1) " " strip (2 1) " " plane (1) (3:2).

*> output: ck gh cd
