*> A sum starts again at its control break unless RESET puts that off, and rolls into the sum above.
*> GROUP INDICATE prints again on a new page.
identification division.
program-id. test-program.
environment division.
input-output section.
file-control.
    select f assign to display.
data division.
file section.
fd  f report is sales.
working-storage section.
01  town pic x(4).
01  n    pic 99.
report section.
rd  sales controls final town page 7 heading 1 first detail 3 last detail 5 footing 6.
01  type ph line 1.
    05  column 1          pic x(4) value "Page".
    05  column 6          pic 9 source page-counter.
01  sale type detail line plus 1.
    05  column 1          pic x(4) source town group indicate.
    05  column 6          pic zz9 source n.
01  type cf town line plus 1.
    05  subtotal column 6 pic zz9 sum n.
    05  column 10         pic zz9 sum n reset on final.
01  type cf final line plus 1.
    05  column 1          pic x(3) value "All".
    05  column 6          pic zz9 sum subtotal.
01  type pf line 7.
    05  column 1          pic x(4) value "----".
procedure division.
    open output f.
    initiate sales.
    move "Bath" to town.
    perform varying n from 1 by 1 until n > 4
        generate sale
    end-perform.
    move "York" to town.
    generate sale.
    terminate sales.
    close f.

*> output: Page 1
*> output:
*> output: Bath   1
*> output:        2
*> output:        3
*> output:
*> output: ----
*> output: Page 2
*> output:
*> output: Bath   4
*> output:       10  10
*> output: York   5
*> output:        5  15
*> output: ----
*> output: Page 3
*> output:
*> output: All   15
*> output:
*> output:
*> output:
*> output: ----
