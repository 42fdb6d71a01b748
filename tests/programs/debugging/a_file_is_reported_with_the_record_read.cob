*> A file is reported after OPEN, CLOSE and a READ that gets a record, which DEBUG-CONTENTS then
*> holds. A READ that is AT END is not reported.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
input-output section.
file-control.
    select f assign to "in.txt" organization line sequential.
data division.
file section.
fd  f.
01  r pic x(4).
procedure division.
declaratives.
watch section.
    use for debugging on f.
    display debug-name (1:2) "[" debug-contents (1:4) "]".
end declaratives.
main section.
begin.
    open input f.
    read f at end display "too soon".
    read f at end display "at end".
    close f.

*> environment: COB_SET_DEBUG=Y
*> file in.txt: pear
*> output: F [    ]
*> output: F [pear]
*> output: at end
*> output: F [    ]
