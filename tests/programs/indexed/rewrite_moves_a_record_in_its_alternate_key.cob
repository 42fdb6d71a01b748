*> A record whose alternate key is rewritten comes last among its new duplicates. READ gives 02
*> while the next has the same key.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed access dynamic record key k
        alternate record key team with duplicates file status st.
data division.
file section.
fd  f.
01  r.
    05  k    pic x.
    05  team pic x.
working-storage section.
01  st pic xx.
procedure division.
    open output f.
    write r from "1a".
    write r from "2b".
    close f.
    open i-o f.
    rewrite r from "1b".
    display st.
    read f key team.
    display r " " st.
    read f next.
    display r " " st.
    move "a" to team.
    read f key team invalid key display "no a".
    close f.

*> output: 02
*> output: 2b 02
*> output: 1b 00
*> output: no a
