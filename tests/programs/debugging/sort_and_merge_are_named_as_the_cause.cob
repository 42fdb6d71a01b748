*> For the procedures of a SORT or MERGE, DEBUG-CONTENTS is SORT INPUT, SORT OUTPUT or MERGE OUTPUT.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
input-output section.
file-control.
    select work assign to "work".
    select a assign to "a.txt" organization line sequential.
    select b assign to "b.txt" organization line sequential.
data division.
file section.
sd  work.
01  w pic x.
fd  a.
01  ra pic x.
fd  b.
01  rb pic x.
procedure division.
declaratives.
watch section.
    use for debugging on feed take.
    display debug-name (1:5) debug-contents (1:12).
end declaratives.
main section.
begin.
    sort work ascending w input procedure feed output procedure take.
    merge work ascending w using a b output procedure take.
    stop run.
feed section.
    release w from "x".
take section.
    return work at end continue.

*> environment: COB_SET_DEBUG=Y
*> file a.txt: 1
*> file b.txt: 2
*> output: FEED SORT INPUT
*> output: TAKE SORT OUTPUT
*> output: TAKE MERGE OUTPUT
