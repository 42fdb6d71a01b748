*> INTEGER and MOD round down. INTEGER-PART and REM cut towards zero.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic s9.
01  b pic s9.
procedure division.
    compute a = function integer (-1.5).
    compute b = function integer-part (-1.5).
    display a b.
    compute a = function mod (-11, 5).
    compute b = function rem (-11, 5).
    display a b.
    compute a = function mod (11, -5).
    compute b = function rem (11, -5).
    display a b.

*> output: -2-1
*> output: +4-1
*> output: -4+1
