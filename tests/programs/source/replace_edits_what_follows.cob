*> REPLACE changes the words that follow it, until REPLACE OFF.
identification division.
program-id. test-program.
procedure division.
    replace ==greeting== by =="hello"==.
    display greeting.
    replace off.
    display "greeting".

*> output: hello
*> output: greeting
