*> DEBUG-LINE identifies the PERFORM or GO TO, or the last statement before a fall through.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
procedure division.
declaratives.
watch section.
    use for debugging on a b c.
    display debug-name (1:2) function numval (debug-line).
end declaratives.
main section.
begin.
    perform a.
    go to b.
a.
    continue.
b.
    continue.
c.
    stop run.

*> environment: COB_SET_DEBUG=Y
*> output: A 15
*> output: B 16
*> output: C 20
