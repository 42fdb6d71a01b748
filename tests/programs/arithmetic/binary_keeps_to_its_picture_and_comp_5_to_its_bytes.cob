*> A BINARY item overflows at its picture's digits, and a COMP-5 item at its bytes.
identification division.
program-id. test-program.
data division.
working-storage section.
01  b pic 9(4) binary value 9999.
01  c pic 9(4) comp-5 value 9999.
01  n pic 9(5).
procedure division.
    add 1 to b on size error display "binary".
    add 55536 to c on size error display "too soon".
    move c to n.
    display n.
    add 1 to c on size error display "comp-5".

*> output: binary
*> output: 65535
*> output: comp-5
