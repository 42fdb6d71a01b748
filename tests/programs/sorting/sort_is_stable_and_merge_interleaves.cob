*> WITH DUPLICATES keeps equal keys in the order of their release. MERGE interleaves ordered files.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select w assign to "w".
    select a assign to "a.txt" line sequential.
    select b assign to "b.txt" line sequential.
data division.
file section.
sd  w.
01  wr.
    05  k pic 9.
    05  v pic x.
fd  a.
01  ar    pic xx.
fd  b.
01  br    pic xx.
procedure division.
    sort w ascending k with duplicates input procedure feed giving a.
    open output b.
    write br from "2z".
    close b.
    merge w ascending k using a b output procedure show.
    stop run.
feed.
    release wr from "3a".
    release wr from "1b".
    release wr from "3c".
show.
    perform 4 times
        return w
            at end
                continue
        end-return
        display wr
    end-perform.

*> output: 1b
*> output: 2z
*> output: 3a
*> output: 3c
