* Print the label for a jar of jam.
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
* Describe the rest of the label here.

 procedure division.
     display 'Year, month and fruit?'.
     move spaces to batch.
     accept batch.
* Fill the label here.
     display jar-label.
     stop run.
