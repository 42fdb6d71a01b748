*> A USE procedure that names the file is chosen over one that names its open mode.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "absent.dat".
    select g assign to "absent.dat".
data division.
file section.
fd  f.
01  r pic x.
fd  g.
01  s pic x.
procedure division.
declaratives.
by-mode section.
    use after error procedure on input.
    display "mode".
by-file section.
    use after error procedure on f.
    display "file".
end declaratives.
main section.
begin.
    open input f.
    open input g.

*> output: file
*> output: mode
