*> A section USEd FOR DEBUGGING ON ALL PROCEDURES runs before each procedure. DEBUG-CONTENTS says
*> how control came there, and is blank after a GO TO.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
procedure division.
declaratives.
watch section.
    use for debugging on all procedures.
    display debug-name (1:8) debug-contents (1:13).
end declaratives.
main section.
    perform helper.
    go to leap.
helper.
    continue.
leap.
    continue.
finish.
    stop run.

*> environment: COB_SET_DEBUG=Y
*> output: MAIN    START PROGRAM
*> output: HELPER  PERFORM LOOP
*> output: LEAP
*> output: FINISH  FALL THROUGH
