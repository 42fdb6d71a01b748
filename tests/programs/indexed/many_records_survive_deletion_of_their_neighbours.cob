*> However large the file, reading in either direction gives just the records that were not deleted.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "f.dat" organization indexed access dynamic record key k.
data division.
file section.
fd  f.
01  r.
    05  k      pic 999.
    05  filler pic x(400).
working-storage section.
01  n     pic 999.
01  total pic 9(5) value 0.
procedure division.
    open output f.
    perform varying n from 1 by 1 until n > 100
        compute k = function mod (n * 37, 101)
        write r
    end-perform.
    close f.
    open i-o f.
    perform varying k from 11 by 1 until k > 90
        delete f
    end-perform.
    close f.
    open input f.
    perform 20 times
        read f next
        add k to total
    end-perform.
    display total.
    perform 10 times
        read f previous
    end-perform.
    display k.
    close f.

*> output: 01010
*> output: 010
