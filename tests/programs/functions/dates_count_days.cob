*> Integer dates count days, leap days among them. TEST-DATE-YYYYMMDD gives 3 for a wrong day.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9(8).
procedure division.
    compute n = function date-of-integer (function integer-of-date (20240228) + 2).
    display n.
    compute n = function test-date-yyyymmdd (20230229).
    display n.

*> output: 20240301
*> output: 00000003
