* Has a table, but only clears it.
* refused: is idle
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
 01  tab.
     02 el pic 9(4) occurs 5.
 01  basket.
     02 tree-row       pic 9.
     02 kilos          pic 999.
 01  totals.
     02 t1 pic 9(4).
     02 t2 pic 9(4).
     02 t3 pic 9(4).
     02 t4 pic 9(4).
     02 t5 pic 9(4).
 01  n pic 9.

 procedure division.
     move zeros to totals tab.
     open input basket-file.
     perform read-basket.
     perform weigh-basket until basket = high-values.
     close basket-file.
     display 'Row 1: ' t1 ' kg'.
     display 'Row 2: ' t2 ' kg'.
     display 'Row 3: ' t3 ' kg'.
     display 'Row 4: ' t4 ' kg'.
     display 'Row 5: ' t5 ' kg'.
     stop run.

 weigh-basket.
     if tree-row = 1 add kilos to t1.
     if tree-row = 2 add kilos to t2.
     if tree-row = 3 add kilos to t3.
     if tree-row = 4 add kilos to t4.
     if tree-row = 5 add kilos to t5.
     perform read-basket.

 read-basket.
     read basket-file into basket
         at end move high-values to basket.

