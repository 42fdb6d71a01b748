*> Moving an edited item to a numeric one recovers its value: CR and DB are negative, and all blanks
*> is zero.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic $**9.9cr.
01  b pic zz9db.
01  c pic zzz.
01  n pic s999v9.
procedure division.
    move -4.5 to a b.
    move 0 to c.
    move a to n.
    display n.
    move b to n.
    display n.
    move c to n.
    display n.

*> output: -004.5
*> output: -004.0
*> output: +000.0
