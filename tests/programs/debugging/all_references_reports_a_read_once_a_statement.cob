*> With ALL REFERENCES an item is reported after any statement that names it, once however often it
*> is named there.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
data division.
working-storage section.
01  n pic 99 value 3.
01  m pic 99.
procedure division.
declaratives.
watch section.
    use for debugging on all references of n.
    display debug-name (1:2) debug-contents (1:2) " " m.
end declaratives.
main section.
begin.
    move n to m.
    compute m = n * n + n.
    add n to n.

*> environment: COB_SET_DEBUG=Y
*> output: N 03 03
*> output: N 03 12
*> output: N 06 12
