*> DECIMAL-POINT IS COMMA exchanges comma and period, and CURRENCY SIGN replaces the dollar sign.
identification division.
program-id. test-program.
environment division.
configuration section.
special-names.
    currency sign is "F" decimal-point is comma.
data division.
working-storage section.
01  shown pic FF.FF9,99.
procedure division.
    move 1234,5 to shown.
    display shown.

*> output: F1.234,50
