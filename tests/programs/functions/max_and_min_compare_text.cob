*> MAX and MIN of texts go by the collating sequence. ORD-MAX gives the first of equals.
identification division.
program-id. test-program.
procedure division.
    display function max ("pear" "plum" "fig") function min ("pear" "plum" "fig").
    display function ord-max ("a" "c" "c") function ord-min ("b" "a" "a").

*> output: plumfig
*> output: 22
