*> UNSTRING gives each piece's delimiter and length, and adds the number of pieces to TALLYING.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a        pic x(4).
01  b        pic x(4).
01  c        pic 999.
01  d        pic x.
01  n        pic 9.
01  t        pic 9 value 0.
01  source-1 pic x(12) value "ab,  cde;42".
procedure division.
    unstring source-1 delimited by "," or ";" or all space into a delimiter in d count in n b b c tallying in t.
    display a "|" b "|" c "|" d n t.

*> output: ab  |cde |042|,24
