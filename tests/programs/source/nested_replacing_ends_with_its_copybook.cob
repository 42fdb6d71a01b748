*> The REPLACING of a COPY applies only to the text that it copies.
identification division.
program-id. test-program.
procedure division.
    copy outer replacing "a" by "A".
    display "a" "b".

*> file outer.cpy: copy inner replacing "b" by "B".
*> file outer.cpy: display "a" "b".
*> file inner.cpy: display "b".
*> output: B
*> output: Ab
*> output: ab
