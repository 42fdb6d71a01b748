*> DEBUG-ITEM is filled with blanks before each report, so nothing is left of the last one.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
data division.
working-storage section.
01  long-word pic x(6).
01  c         pic x.
procedure division.
declaratives.
watch section.
    use for debugging on long-word c.
    display debug-name (1:10) debug-contents (1:6) "|".
end declaratives.
main section.
begin.
    move "abcdef" to long-word.
    move "z" to c.

*> environment: COB_SET_DEBUG=Y
*> output: LONG-WORD abcdef|
*> output: C         z     |
