* Copy the clues of the treasure hunt into a relative file.
 identification division.
 program-id. hide.
 environment division.
 configuration section.
 source-computer. CBM-SuperPET.
 object-computer. CBM-SuperPET.
 input-output section.
 file-control.
     select clue-list assign to 'clues'.
     select hunt-file assign to 'hunt,rel'
         organization is relative
         access is sequential.

 data division.
 file section.
 fd  clue-list
     label records are standard.
 01  list-record       pic x(32).
 fd  hunt-file
     label records are standard.
 01  hunt-record       pic x(32).

 working-storage section.
 01  clue              pic x(32).

 procedure division.
     open input clue-list
          output hunt-file.
     perform read-clue.
     perform hide-clue until clue = high-values.
     close clue-list hunt-file.
     stop run.

 hide-clue.
     write hunt-record from clue.
     perform read-clue.

 read-clue.
     read clue-list into clue
         at end move high-values to clue.
