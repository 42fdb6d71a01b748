*> Without ALL REFERENCES, an item is reported after a statement that changes it, with its new
*> contents, and not after one that only reads it.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
data division.
working-storage section.
01  n pic 99 value 0.
01  m pic 99 value 0.
procedure division.
declaratives.
watch section.
    use for debugging on n.
    display debug-name (1:2) debug-contents (1:2).
end declaratives.
main section.
begin.
    move 7 to n.
    move n to m.
    add 5 to n.
    compute m = n + 1.
    display "end".

*> environment: COB_SET_DEBUG=Y
*> output: N 07
*> output: N 12
*> output: end
