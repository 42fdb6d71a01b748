*> STRING starts at its POINTER, and stops with an overflow when the receiver is full.
identification division.
program-id. test-program.
data division.
working-storage section.
01  line-1 pic x(8) value all ".".
01  at-1   pic 99 value 2.
procedure division.
    string "ab cd" delimited by space "1234567" delimited by size into line-1 with pointer at-1
        on overflow
            display "full"
    end-string.
    display line-1 " " at-1.

*> output: full
*> output: .ab12345 09
