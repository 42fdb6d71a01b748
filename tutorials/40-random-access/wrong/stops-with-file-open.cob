* Stops at a missing clue without closing the file.
* refused: close
 identification division.
 program-id. hunt.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select hunt-file assign to 'hunt,rel'
         organization is relative
         access is random
         relative key is slot.

 data division.
 file section.
 fd  hunt-file
     label records are standard.
 01  hunt-record       pic x(32).

 working-storage section.
 01  clue.
     02 clue-text      pic x(30).
     02 next-slot      pic 99.
 01  slot              pic 99.
 01  found             pic x.

 procedure division.
     open input hunt-file.
     move 1 to slot.
     move 'y' to found.
     perform follow-clue until slot = 0 or found = 'n'.
     if found = 'y'
         display 'Treasure found'
     else
         display 'Clue ' slot ' is missing'.
     close hunt-file.
     stop run.

 follow-clue.
     read hunt-file into clue
         invalid key
             display 'Clue ' slot ' is missing'
             stop run.
     if found = 'y'
         display clue-text
         move next-slot to slot.
