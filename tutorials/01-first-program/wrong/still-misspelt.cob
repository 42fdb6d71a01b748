* Adds the statement, and leaves the spelling.
* refused: divison
 identification divison.
 program-id. mend-me.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 data division.
 procedure division.
     stop run.
