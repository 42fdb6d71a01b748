*> The patterns, replacements and bounds of INSPECT may be items, and are read each time.
identification division.
program-id. test-program.
data division.
working-storage section.
01  s    pic x(8) value "abab-bab".
01  old  pic xx value "ab".
01  new  pic xx value "XY".
01  mark pic x value "-".
procedure division.
    inspect s replacing first old by new after mark.
    display s.
    inspect s converting old to new before mark.
    display s.

*> output: abab-bXY
*> output: XYXY-bXY
