*> BY CONTENT passes a copy, and BY REFERENCE the item itself. ON EXCEPTION runs for a missing
*> program.
identification division.
program-id. test-program.
data division.
working-storage section.
01  a pic 9 value 1.
01  b pic 9 value 1.
procedure division.
    call "bump" using by content a by reference b.
    display a b.
    call "nowhere"
        on exception
            display "missing"
    end-call.
program-id. bump.
data division.
linkage section.
01  p pic 9.
01  q pic 9.
procedure division using p q.
    add 1 to p q.
end program bump.
end program test-program.

*> output: 12
*> output: missing
