*> A USE procedure for a mode covers files that are open, or being opened, in that mode.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat".
data division.
file section.
fd  f.
01  r pic x.
procedure division.
declaratives.
for-output section.
    use after error procedure on output.
    display "output".
for-update section.
    use after error procedure on i-o.
    display "i-o".
for-extend section.
    use after error procedure on extend.
    display "extend".
end declaratives.
main section.
begin.
    open i-o f.
    open extend f.
    open output f.
    read f.
    close f.

*> output: i-o
*> output: extend
*> output: output
