* Puts the two blanks outside the quotes.
* refused: the four lines of the packet
 identification division.
 program-id. seed-packet.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 data division.

 procedure division.
     display 'RUNNER BEAN'.
     display ' '.
     display   'Sow in May'.
     display "  Don't let them dry out".
     stop run.
