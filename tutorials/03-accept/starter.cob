* Print a luggage label.
 identification division.
 program-id. luggage.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  port-code picture xxx.
* Describe an item for the cabin here.

 procedure division.
     display 'Which port? (3 letters)'.
     accept port-code.
     display 'Which cabin? (4 characters)'.
* Accept the cabin, then display the label.
     stop run.
