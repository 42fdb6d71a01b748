*> READ NEXT gives the records in order of key, whatever the order of writing, and READ PREVIOUS in
*> reverse.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed access dynamic record key r.
data division.
file section.
fd  f.
01  r pic x.
procedure division.
    open output f.
    write r from "m".
    write r from "z".
    write r from "a".
    close f.
    open input f.
    perform 3 times
        read f next
        display r
    end-perform.
    perform 3 times
        read f previous at end display "start" not at end display r
        end-read
    end-perform.
    close f.

*> output: a
*> output: m
*> output: z
*> output: m
*> output: a
*> output: start
