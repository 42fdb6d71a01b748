* Needs no flag: a missing clue closes the file and stops the run.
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

 procedure division.
     open input hunt-file.
     move 1 to next-slot.
     perform follow-clue until next-slot = 0.
     display 'Treasure found'.
     perform finish.

 follow-clue.
     move next-slot to slot.
     read hunt-file into clue
         invalid key
             display 'Clue ' slot ' is missing'
             perform finish.
     display clue-text.

 finish.
     close hunt-file.
     stop run.
