*> High digits that do not fit are dropped. The notice comes once for each statement.
identification division.
program-id. test-program.
data division.
working-storage section.
01  big   pic 999 value 123.
01  small pic 99.
procedure division.
    perform 2 times
        compute small = big *> notice: digits-lost
        display small
    end-perform.

*> output: 23
*> output: 23
