*> DEBUG-NAME holds the name with its qualifiers, as the statement wrote them.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
data division.
working-storage section.
01  a.
    05  n pic 9.
01  b.
    05  n pic 9.
procedure division.
declaratives.
watch section.
    use for debugging on n of b.
    display debug-name.
end declaratives.
main section.
begin.
    move 1 to n of a.
    move 2 to n of b.

*> environment: COB_SET_DEBUG=Y
*> output: N OF B
