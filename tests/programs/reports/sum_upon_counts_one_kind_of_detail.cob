*> SUM UPON adds only when the named detail is generated. A sum of sums in the same group adds
*> across.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "r.txt".
data division.
file section.
fd  f report is ledger.
working-storage section.
01  n pic 9.
report section.
rd  ledger control final.
01  cash type detail line plus 1 column 1 pic 9 source n.
01  card type detail line plus 1 column 4 pic 9 source n.
01  type control footing final line plus 1.
    05  all-cash column 1 pic 99 sum n upon cash.
    05  all-card column 4 pic 99 sum n upon card.
    05  column 7 pic 99 sum all-cash all-card.
procedure division.
    open output f.
    initiate ledger.
    move 5 to n.
    generate cash.
    generate card.
    move 2 to n.
    generate cash.
    terminate ledger.
    close f.

*> wrote r.txt: 5
*> wrote r.txt:    5
*> wrote r.txt: 2
*> wrote r.txt: 07 05 12
