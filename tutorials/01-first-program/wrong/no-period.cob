* Leaves the period off the new sentence.
* refused: period
 identification division.
 program-id. mend-me.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 data division.
 procedure division.
     stop run
