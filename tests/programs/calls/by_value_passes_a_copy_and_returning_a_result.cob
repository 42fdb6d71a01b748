*> BY VALUE passes a copy of the value, and RETURNING stores the subprogram's result in the caller's
*> item.
identification division.
program-id. test-program.
data division.
working-storage section.
01  n      pic s9(4) binary value 21.
01  result pic 9(4).
procedure division.
    call "twice" using by value n returning result.
    display n " " result.
    stop run.
end program test-program.
identification division.
program-id. twice.
data division.
linkage section.
01  m       pic s9(4) binary.
01  doubled pic 9(4).
procedure division using by value m returning doubled.
    add m to m.
    move m to doubled.
    goback.
end program twice.

*> output: +0021 0042
