* Picks characters out by position, and describes no fields.
* refused: pic
 identification division.
 program-id. shelf-mark.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  mark pic xxxxxxx.

 procedure division.
     display 'Shelf mark?'.
     move spaces to mark.
     accept mark.
     display 'Floor ' mark (1:1).
     display 'Subject ' mark (2:3).
     display 'Writer ' mark (5:3).
     stop run.
