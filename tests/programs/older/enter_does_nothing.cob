*> ENTER of a language does nothing, and nor does ENTER DEBUGGING outside the workstation.
identification division.
program-id. test-program.
procedure division.
    enter fortran helper.
    enter cobol.
    enter debugging.
    display "still here".

*> output: still here
