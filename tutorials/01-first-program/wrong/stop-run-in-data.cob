* Puts the statement above the procedure division.
* refused: cannot run
 identification division.
 program-id. mend-me.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 data division.
     stop run.
 procedure division.
