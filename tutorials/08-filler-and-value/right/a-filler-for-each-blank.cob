* A filler for each blank, and a group for the date.
 identification division.
 program-id. best-before.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  batch.
     02  best-year  pic xxxx.
     02  best-month pic xx.
     02  fruit      pic xxxxxxxxxx.

 01  jar-label.
     02  out-fruit  pic xxxxxx.
     02  filler     pic x   value space.
     02  filler     pic xxx value 'use'.
     02  filler     pic x   value space.
     02  use-by.
         03  out-month pic xx.
         03  filler    pic x value '/'.
         03  out-year  pic xxxx.

 procedure division.
     display 'Year, month and fruit?'.
     move spaces to batch.
     accept batch.
     move fruit to out-fruit.
     move best-month to out-month.
     move best-year to out-year.
     display jar-label.
     stop run.
