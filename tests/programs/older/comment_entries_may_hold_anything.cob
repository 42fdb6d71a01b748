*> The text of AUTHOR and its kin is a comment.
identification division.
program-id. test-program.
author. O'Neil and (others.
date-written. 1 April 1981.
remarks. Prints a word.
procedure division.
    display "word".

*> output: word
