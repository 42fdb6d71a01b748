* The sign at the head of the pier.
 identification division.
 program-id. pier-sign.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 data division.

 procedure division.
     display 'TERN ISLAND FERRY'.
     display '  Boats leave on the hour'.
     display ' '.
* Dogs used to pay half fare.
     display "Dogs travel free, by the skipper's order".
     stop run.
