*> NUMVAL takes blanks and a sign before or after the number. With DECIMAL-POINT IS COMMA the point
*> is a comma.
identification division.
program-id. test-program.
environment division.
configuration section.
special-names.
    decimal-point is comma.
data division.
working-storage section.
01  n pic s9(4)v99.
procedure division.
    compute n = function numval (" - 12,5 ").
    display n.
    compute n = function numval (",25+").
    display n.
    compute n = function numval-c ("EUR 1.234,50 DB" "EUR").
    display n.

*> output: -0012,50
*> output: +0000,25
*> output: -1234,50
