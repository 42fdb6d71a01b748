* Keeps five totals by name.
* refused: occurs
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
     02 row-1          pic 9(4).
     02 row-2          pic 9(4).
     02 row-3          pic 9(4).
     02 row-4          pic 9(4).
     02 row-5          pic 9(4).

 procedure division.
     move zeros to row-table.
     open input basket-file.
     perform read-basket.
     perform weigh-basket until basket = high-values.
     close basket-file.
     display 'Row 1: ' row-1 ' kg'.
     display 'Row 2: ' row-2 ' kg'.
     display 'Row 3: ' row-3 ' kg'.
     display 'Row 4: ' row-4 ' kg'.
     display 'Row 5: ' row-5 ' kg'.
     stop run.

 weigh-basket.
     if tree-row = 1 add kilos to row-1.
     if tree-row = 2 add kilos to row-2.
     if tree-row = 3 add kilos to row-3.
     if tree-row = 4 add kilos to row-4.
     if tree-row = 5 add kilos to row-5.
     perform read-basket.

 read-basket.
     read basket-file into basket
         at end move high-values to basket.
