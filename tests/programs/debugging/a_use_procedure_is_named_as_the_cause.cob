*> When an error runs a watched USE procedure, DEBUG-CONTENTS is USE PROCEDURE.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
input-output section.
file-control.
    select f assign to "absent.dat".
data division.
file section.
fd  f.
01  r pic x.
procedure division.
declaratives.
watch section.
    use for debugging on trouble.
    display debug-name (1:8) debug-contents (1:13).
trouble section.
    use after error procedure on f.
    display "handled".
end declaratives.
main section.
begin.
    open input f.

*> environment: COB_SET_DEBUG=Y
*> output: TROUBLE USE PROCEDURE
*> output: handled
