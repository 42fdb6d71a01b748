*> Statements within a debugging section cause no debugging section to run.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
data division.
working-storage section.
01  n pic 9 value 0.
procedure division.
declaratives.
watch section.
    use for debugging on all references of n.
    add 1 to n.
    display "n is now " n.
end declaratives.
main section.
begin.
    move 5 to n.

*> environment: COB_SET_DEBUG=Y
*> output: n is now 6
