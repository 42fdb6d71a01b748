*> An item in the UNTIL phrase of a PERFORM is reported after each evaluation.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
data division.
working-storage section.
01  pair.
    05  n pic 9 value 0.
01  alias redefines pair pic 9.
procedure division.
declaratives.
watch section.
    use for debugging on all references of n.
    display "tested " debug-contents (1:1).
end declaratives.
main section.
begin.
    perform step until n = 2.
    stop run.
step.
    add 1 to alias.

*> environment: COB_SET_DEBUG=Y
*> output: tested 0
*> output: tested 1
*> output: tested 2
