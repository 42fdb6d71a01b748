*> The item of a GO TO DEPENDING is reported before control moves, and so before the procedure that
*> it chooses.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
data division.
working-storage section.
01  n pic 9 value 2.
procedure division.
declaratives.
watch section.
    use for debugging on all references of n b.
    display debug-name (1:2) debug-contents (1:1).
end declaratives.
main section.
begin.
    go to a b depending on n.
a.
    display "in a".
b.
    display "in b".

*> environment: COB_SET_DEBUG=Y
*> output: N 2
*> output: B
*> output: in b
