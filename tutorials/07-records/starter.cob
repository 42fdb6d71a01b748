* Explain the shelf mark on a library book.
 identification division.
 program-id. shelf-mark.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.

 data division.
 working-storage section.
 01  mark pic xxxxxxx.
* Make mark a group, and describe its three fields here.

 procedure division.
     display 'Shelf mark?'.
     move spaces to mark.
     accept mark.
* Show the fields here.
     stop run.
