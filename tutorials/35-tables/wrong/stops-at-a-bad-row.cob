* Stops at a basket from no row, where it should skip it.
* refused: rows that do not exist
 identification division.
 program-id. orchard.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select basket-file assign to 'baskets'.

 data division.
 file section.
 fd  basket-file
     label records are standard.
 01  basket-record     pic x(4).

 working-storage section.
 01  basket.
     02 tree-row       pic 9.
     02 kilos          pic 999.
 01  totals.
     02 row-total pic 9(4) occurs 5 times.
 01  n pic 9.

 procedure division.
     move zeros to totals.
     open input basket-file.
     perform read-basket.
     perform weigh-basket until basket = high-values or tree-row > 5.
     close basket-file.
     move 1 to n.
     perform show-row 5 times.
     stop run.

 weigh-basket.
     if tree-row > 0 and tree-row < 6
         add kilos to row-total(tree-row).
     perform read-basket.

 read-basket.
     read basket-file into basket
         at end move high-values to basket.

 show-row.
     display 'Row ' n ': ' row-total(n) ' kg'.
     add 1 to n.
