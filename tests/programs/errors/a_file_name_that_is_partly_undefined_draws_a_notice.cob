*> On the SuperPET, ACCEPT of a short line leaves the rest of the item undefined. A file is still
*> opened by that name, with a notice.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. CBM-SuperPET.
input-output section.
file-control.
    select f assign to file-name.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  file-name pic x(4).
procedure division.
    accept file-name.
    open output f. *> notice: never-given-a-value
    close f.
*> input: ab
