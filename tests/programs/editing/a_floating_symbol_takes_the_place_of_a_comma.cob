*> A floating symbol goes just before the first digit, even where the picture has a comma.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic $$,$$$.99.
01  b pic --,--9.
procedure division.
    move 123 to a.
    move -123 to b.
    display "[" a "][" b "]".
    move 1234 to a b.
    display "[" a "][" b "]".

*> output: [  $123.00][  -123]
*> output: [$1,234.00][ 1,234]
