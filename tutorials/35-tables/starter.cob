* Total the apples picked from each row of an orchard.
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
* Describe a table of five totals, and a subscript.

 procedure division.
* Clear the table.
     open input basket-file.
     perform read-basket.
     perform weigh-basket until basket = high-values.
     close basket-file.
* Show the five totals.
     stop run.

 weigh-basket.
* Add this basket to its row, if there is such a row.
     perform read-basket.

 read-basket.
     read basket-file into basket
         at end move high-values to basket.

* Put any paragraphs of your own here.
