*> Without WITH DEBUGGING MODE a debugging line is a comment, and so is the text that it copies.
identification division.
program-id. test-program.
procedure division.
>>D display "debugging line".
>>D copy trace.
    display "plain line".

*> file trace.cpy: display "copied".
*> output: plain line
