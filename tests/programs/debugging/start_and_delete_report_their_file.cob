*> START and DELETE report a watched file. WRITE names a record, and does not.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed
        access dynamic record key r.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  doing pic x(6).
procedure division.
declaratives.
watch section.
    use for debugging on f.
    display doing.
end declaratives.
main section.
begin.
    move "open" to doing.
    open output f.
    move "write" to doing.
    write r from "a".
    move "reopen" to doing.
    close f.
    open i-o f.
    move "start" to doing.
    move "a" to r.
    start f key = r.
    move "delete" to doing.
    delete f.
    move "close" to doing.
    close f.

*> environment: COB_SET_DEBUG=Y
*> output: open
*> output: reopen
*> output: reopen
*> output: start
*> output: delete
*> output: close
