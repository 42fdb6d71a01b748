*> SUPPRESS in a USE BEFORE REPORTING section leaves the group out that once. Its values are still
*> summed.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to "r.txt".
data division.
file section.
fd  f report is sales.
working-storage section.
01  n pic 9.
report section.
rd  sales control final.
01  sale type detail line plus 1 column 1 pic 9 source n.
01  type control footing final line plus 1 column 1 pic 99 sum n.
procedure division.
declaratives.
sift section.
    use before reporting sale.
    if n = 2 suppress printing.
end declaratives.
main section.
begin.
    open output f.
    initiate sales.
    perform varying n from 1 by 1 until n > 3
        generate sale
    end-perform.
    terminate sales.
    close f.

*> wrote r.txt: 1
*> wrote r.txt: 3
*> wrote r.txt: 06
