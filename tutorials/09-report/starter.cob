* Print the result card for a runner.
 identification division.
 program-id. race-card.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  result.
     02  race-time   pic x(5).
     02  runner      pic x(15).

* Describe the three lines of the card here.

 procedure division.
     display 'Time and runner?'.
     move spaces to result.
     accept result.
* Fill and show the lines here.
     stop run.
