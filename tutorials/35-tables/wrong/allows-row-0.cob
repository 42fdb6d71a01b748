* Tests only the top of the range.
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
 01  row-table.
     02 row-kilos      pic 9(4) occurs 5 times.
 01  n                 pic 9.

 procedure division.
     move zeros to row-table.
     open input basket-file.
     perform read-basket.
     perform weigh-basket until basket = high-values.
     close basket-file.
     move 1 to n.
     perform show-row 5 times.
     stop run.

 weigh-basket.
     if tree-row < 6
         add kilos to row-kilos(tree-row).
     perform read-basket.

 show-row.
     display 'Row ' n ': ' row-kilos(n) ' kg'.
     add 1 to n.

 read-basket.
     read basket-file into basket
         at end move high-values to basket.
