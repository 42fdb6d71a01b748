*> The SuperPET's printer leaves out the first character of each record, and 'terminal' is a device.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. SuperPET.
input-output section.
file-control.
    select p assign to 'printer'.
    select t assign to 'terminal'.
data division.
file section.
fd  p.
01  rp pic x(5).
fd  t.
01  rt pic x(5).
procedure division.
    open output p t.
    write rp from "#page".
    write rt from "shown".
    close p t.

*> output: shown
*> wrote printer.txt: page
