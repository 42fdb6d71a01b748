*> TERMINATE prints no group if there was no GENERATE. A second INITIATE starts the sums from zero.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "r.txt".
data division.
file section.
fd  f report is list.
working-storage section.
01  n pic 9 value 3.
report section.
rd  list control final.
01  item type de line plus 1 column 1 pic 9 source n.
01  type cf final line plus 1 column 2 pic 9 sum n.
procedure division.
    open output f.
    initiate list.
    terminate list.
    perform 2 times
        initiate list
        generate item
        terminate list
    end-perform.
    close f.

*> wrote r.txt: 3
*> wrote r.txt:  3
*> wrote r.txt: 3
*> wrote r.txt:  3
