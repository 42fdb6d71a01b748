*> BINARY-LONG has 32 bits and BINARY-DOUBLE 64.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a binary-long value 2147483647.
01  b binary-double value 9223372036854775807.
01  e pic -(19)9.
procedure division.
    add 1 to a on size error display "32 bits".
    add 1 to b on size error display "64 bits".
    compute b = - b - 1.
    move b to e.
    display e.

*> output: 32 bits
*> output: 64 bits
*> output: -9223372036854775808
