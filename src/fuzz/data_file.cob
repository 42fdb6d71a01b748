*> Reads or updates f.dat in every organization, as its argument says.
program-id. data-file.
environment division.
input-output section.
file-control.
    select keyed assign to "f.dat" organization indexed access dynamic
        record key code-1 alternate key code-2 with duplicates status st.
    select slots assign to "f.dat" organization relative access dynamic
        relative key slot status st.
    select varied assign to "f.dat" organization sequential status st.
    select even assign to "f.dat" organization sequential status st.
    select lined assign to "f.dat" organization line sequential status st.
data division.
file section.
fd keyed.
01 keyed-record.
    05 code-1 pic xx.
    05 code-2 pic xxx.
fd slots.
01 slots-record pic x(5).
fd varied record varying from 1 to 9 depending on used.
01 varied-record pic x(9).
fd even.
01 even-record.
    05 filler pic xx.
    05 amount pic s9(5) comp-3.
fd lined.
01 lined-record pic x(5).
working-storage section.
01 task pic x(6).
01 st pic xx.
    88 succeeded value "00" thru "09".
01 slot pic 9(9).
01 used pic 99.
procedure division.
main.
    accept task from command-line
    if task = "read" perform read-all else perform update-all end-if
    stop run.
read-all.
    open input keyed
    perform until not succeeded read keyed next end-perform
    move high-values to code-2
    start keyed key < code-2
    perform until not succeeded read keyed previous end-perform
    close keyed
    open input slots
    perform until not succeeded read slots next end-perform
    close slots
    open input varied
    perform until not succeeded read varied end-perform
    close varied
    open input even
    perform until not succeeded read even end-perform
    close even
    open input lined
    perform until not succeeded read lined end-perform
    close lined.
update-all.
    open i-o keyed
    read keyed next
    move "new" to code-2
    rewrite keyed-record
    perform until not succeeded
        read keyed next
        if succeeded delete keyed end-if
    end-perform
    write keyed-record from "50red"
    close keyed
    open i-o slots
    read slots next
    delete slots
    move 7 to slot
    write slots-record from "seven"
    close slots
    open i-o varied
    read varied
    if succeeded rewrite varied-record end-if
    close varied
    open i-o even
    read even
    rewrite even-record
    close even
    open extend lined
    write lined-record from "last"
    close lined.
