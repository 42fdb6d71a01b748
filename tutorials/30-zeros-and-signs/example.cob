* Show heights above the sea in four ways.
 identification division.
 program-id. heights.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  height            pic s9(4)v9.
 01  table-line.
     02 place          pic x(12).
     02 with-nines     pic 9999.9.
     02 filler         pic xxx value spaces.
     02 with-zeds      pic zzz9.9.
     02 filler         pic xxx value spaces.
     02 with-minus     pic ----9.9.
     02 filler         pic xxx value spaces.
     02 with-plus      pic ++++9.9.

 procedure division.
     display '            9999.9   zzz9.9   ----9.9   ++++9.9'.
     move 'Everest' to place.
     move 8848.9 to height.
     perform show-place.
     move 'Maldives' to place.
     move 0.8 to height.
     perform show-place.
     move 'Baku' to place.
     move -28 to height.
     perform show-place.
     move 'Dead Sea' to place.
     move -430.5 to height.
     perform show-place.
     stop run.

 show-place.
     move height to with-nines with-zeds with-minus with-plus.
     display table-line.
