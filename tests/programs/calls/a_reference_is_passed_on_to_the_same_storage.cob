*> An argument BY REFERENCE is the caller's own storage, however many calls it goes through and
*> however it is described.
identification division.
program-id. test-program.
data division.
working-storage section.
01  t value "aabbcc".
    05  pair pic xx occurs 3.
procedure division.
    call "middle" using pair (2).
    display t.
    stop run.
end program test-program.
identification division.
program-id. middle.
data division.
linkage section.
01  both.
    05  left-one  pic x.
    05  right-one pic x.
procedure division using both.
    call "inner" using right-one by content "Z".
end program middle.
identification division.
program-id. inner.
data division.
linkage section.
01  target pic x.
01  letter pic x.
procedure division using target letter.
    move letter to target.
end program inner.

*> output: aabZcc
