*> READ of a record that is longer or shorter than the FD allows succeeds with status 04.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select wide assign to "f.dat".
    select narrow assign to "f.dat" file status st.
data division.
file section.
fd  wide record varying from 1 to 6 depending on n.
01  r pic x(6).
fd  narrow record varying from 2 to 4.
01  s pic x(4).
01  t pic xx.
working-storage section.
01  n  pic 9.
01  st pic xx.
procedure division.
    open output wide.
    move 3 to n.
    write r from "abc".
    move 1 to n.
    write r from "d".
    move 6 to n.
    write r from "efghij".
    close wide.
    open input narrow.
    perform 3 times
        read narrow
        display st s (1:1)
    end-perform.
    close narrow.

*> output: 00a
*> output: 04d
*> output: 04e
