*> WRITE reports its record after the move of the FROM phrase, and before the writing.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
input-output section.
file-control.
    select f assign to "out.dat" file status st.
data division.
file section.
fd  f.
01  r pic x(4).
working-storage section.
01  st   pic xx.
01  word pic x(4) value "plum".
procedure division.
declaratives.
watch section.
    use for debugging on r.
    display debug-name (1:2) debug-contents (1:5) st.
end declaratives.
main section.
begin.
    open output f.
    move "--" to st.
    write r from word.
    display st.
    close f.

*> environment: COB_SET_DEBUG=Y
*> output: R plum --
*> output: 00
