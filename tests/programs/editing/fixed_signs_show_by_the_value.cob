*> + shows either sign. -, CR and DB show only for a negative value, and are otherwise blanks.
identification division.
program-id. test-program.
data division.
working-storage section.
01  r.
    05  a pic +9.
    05  b pic 9-.
    05  c pic 9cr.
    05  d pic 9db.
    05  e pic 9+.
procedure division.
    move 5 to a b c d e.
    display r.
    move -5 to a b c d e.
    display r.

*> output: +55 5  5  5+
*> output: -55-5CR5DB5-
