*> Day 1 is 1 January 1601. 1900 has no 29 February, and 2000 has.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n pic 9(8).
procedure division.
    compute n = function date-of-integer (1).
    display n.
    compute n = function date-of-integer (function integer-of-date (19000228) + 1).
    display n.
    compute n = function day-of-integer (function integer-of-date (20001231)).
    display n.

*> output: 16010101
*> output: 19000301
*> output: 02000366
