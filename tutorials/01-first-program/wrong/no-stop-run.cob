* Mends the spelling, and forgets the statement.
* refused: stop run
 identification division.
 program-id. mend-me.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 data division.
 procedure division.
