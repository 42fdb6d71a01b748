*> DELETE reports a watched file after it has run, whether or not the key was valid.
identification division.
program-id. test-program.
environment division.
configuration section.
source-computer. any-computer with debugging mode.
input-output section.
file-control.
    select f assign to "f.dat" organization relative
        access random relative key k.
data division.
file section.
fd  f.
01  r pic x.
working-storage section.
01  k       pic 9 value 1.
01  reports-made pic 9 value 0.
procedure division.
declaratives.
watch section.
    use for debugging on f.
    add 1 to reports-made.
end declaratives.
main section.
begin.
    open output f.
    write r.
    close f.
    open i-o f.
    move 0 to reports-made.
    delete f invalid key display "too soon".
    delete f invalid key display "gone".
    display reports-made.
    close f.

*> environment: COB_SET_DEBUG=Y
*> output: gone
*> output: 2
