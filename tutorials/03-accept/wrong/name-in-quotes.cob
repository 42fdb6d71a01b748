* Shows the name of the item, not what it holds.
* refused: cabin B214
 identification division.
 program-id. luggage.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  port-code picture xxx.
 01  cabin     picture xxxx.

 procedure division.
     display 'Which port? (3 letters)'.
     accept port-code.
     display 'Which cabin? (4 characters)'.
     accept cabin.
     display 'Cabin ' 'cabin' ' to ' port-code.
     stop run.
