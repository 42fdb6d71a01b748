*> A contained program sees GLOBAL items with their parts, conditions and indexes, unless it
*> declares the name itself.
identification division.
program-id. test-program.
data division.
working-storage section.
01  word pic x(5) global value "outer".
01  t global value "abc".
    05  c pic x occurs 3 indexed by i.
        88  is-b value "b".
procedure division.
    set i to 2.
    call "inner".
    stop run.
identification division.
program-id. inner.
data division.
working-storage section.
01  word pic x(5) value "inner".
procedure division.
    if is-b (i) display word " " c (i + 1).
end program inner.
end program test-program.

*> output: inner c
