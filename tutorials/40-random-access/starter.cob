* Follow a trail of clues to the treasure.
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
* Say how the file is accessed, with no period.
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
* Describe any other items here.

 procedure division.
     open input hunt-file.
* Follow the trail from slot 1.
     close hunt-file.
     stop run.

* Put any paragraphs of your own here.
