*> PERFORM VARYING reports its counter after setting it and after each step.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
data division.
working-storage section.
01  n    pic 9.
01  done pic x value "n".
procedure division.
declaratives.
watch section.
    use for debugging on n.
    display "n is " debug-contents (1:1).
end declaratives.
main section.
begin.
    perform step varying n from 2 by 3 until done = "y".
    stop run.
step.
    if n = 5 move "y" to done.

*> environment: COB_SET_DEBUG=Y
*> output: n is 2
*> output: n is 5
*> output: n is 8
