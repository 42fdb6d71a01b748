*> WITH DEBUGGING MODE makes debugging lines part of the program, whatever the object-time switch.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
procedure division.
>>D display "debugging line".
    display "plain line".

*> output: debugging line
*> output: plain line
