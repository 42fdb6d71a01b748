*> DEBUG-SUB-1 to 3 hold the occurrence numbers, each with a leading sign. Those that are not needed
*> are blank.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
data division.
working-storage section.
01  cube.
    05  plane occurs 2.
        10  row-of occurs 3.
            15  cell pic x occurs 4.
01  i pic 9 value 3.
procedure division.
declaratives.
watch section.
    use for debugging on cell plane.
    display debug-name (1:6) debug-item (39:18) "|".
end declaratives.
main section.
begin.
    move "x" to cell (2 i 4).
    move spaces to plane (1).

*> environment: COB_SET_DEBUG=Y
*> output: CELL  +0002 +0003 +0004 |
*> output: PLANE +0001             |
