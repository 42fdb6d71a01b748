*> RETURN works only while the output procedure of a SORT or MERGE is running.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select work assign to "work".
data division.
file section.
sd  work.
01  w pic x.
procedure division.
    sort work ascending w input procedure take output procedure take.
take.
    return work at end continue. *> error: sort-failed
