*> Each record of a large relative file is read from its own slot, whatever the order of writing.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "r.dat" relative access dynamic relative key k.
data division.
file section.
fd  f.
01  r.
    05  own    pic 9(5).
    05  filler pic x(95).
working-storage section.
01  k          pic 9(5).
01  n          pic 9(5).
01  right-ones pic 9(5) value 0.
procedure division.
    open output f.
    perform varying n from 1 by 1 until n > 20010
        compute k = function mod (n * 7919, 20011)
        move k to own
        write r
    end-perform.
    close f.
    open input f.
    perform 20010 times
        read f next
        if own = k
            add 1 to right-ones
        end-if
    end-perform.
    close f.
    display right-ones.

*> output: 20010
